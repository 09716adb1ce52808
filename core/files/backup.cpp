#include "core/files/backup.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/files/text_encoding.h"

#include <algorithm>
#include <filesystem>
#include <set>

namespace morpheme {
namespace {

/// A '#' inside a quoted string counts too, which at worst keeps a copy too many.
std::set<std::string_view> commentsIn(std::string_view text) {
    std::set<std::string_view> comments;
    for (std::size_t at = text.find('#'); at != std::string_view::npos;
         at = text.find('#', text.find('\n', at))) {
        comments.insert(trimmed(text.substr(at, text.find('\n', at) - at)));
    }
    return comments;
}

/// The bytes of the file at `path`, if replacing it with `text` would lose a comment.
std::optional<std::string> atRisk(const std::string& path, const std::string& text) {
    std::error_code unreachable;
    if (isStream(path) || !std::filesystem::is_regular_file(path, unreachable)) {
        return std::nullopt;
    }
    std::string bytes;
    try {
        bytes = readFile(path);
        if (std::ranges::includes(commentsIn(text), commentsIn(decodeText(bytes, path)))) {
            return std::nullopt;
        }
    } catch (const InputError&) {
        // One that is too large was not written by hand, but one in another encoding may have been.
        if (commentsIn(bytes).empty()) {
            return std::nullopt;
        }
    }
    return bytes;
}

} // namespace

std::optional<std::string> writeKeepingComments(const std::string& path, const std::string& text) {
    std::optional<std::string> backup;
    if (const auto bytes = atRisk(path, text)) {
        backup = path + ".bak";
        for (int number = 2; isFile(*backup); ++number) {
            backup = path + "." + std::to_string(number) + ".bak";
        }
        writeFile(*backup, *bytes);
    }
    writeFile(path, text);
    return backup;
}

} // namespace morpheme
