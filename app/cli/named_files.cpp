#include "app/cli/named_files.h"

#include "core/base/error.h"
#include "core/files/output.h"

#include <filesystem>

namespace morpheme {

void NamedFiles::add(const Option& option, const std::string& path) {
    if (option.file != Option::File::None) {
        (option.file == Option::File::Input ? inputs_ : outputs_).push_back({option.name, path});
    }
}

void NamedFiles::check(const Subcommand& command, bool json) const {
    if (json && takeStandardOutput()) {
        throw InputError("--json needs standard output to itself; name a file in place of '-'");
    }
    for (const Named& output : outputs_) {
        locating({output.option}, [&] {
            checkApart(output, command);
            checkWritable(output.path);
        });
    }
}

void NamedFiles::checkApart(const Named& output, const Subcommand& command) const {
    for (const Named& input : inputs_) {
        std::error_code ignored;
        if (std::filesystem::is_regular_file(input.path, ignored) &&
            isSameFile(input.path, output.path) &&
            (isStream(output.path) || !command.continues(output.option, input.path))) {
            throw InputError({output.path}, "this would overwrite the input " +
                                                inQuotes(input.path) + "; choose another name");
        }
    }
    for (const Named& other : std::span(outputs_.data(), &output)) {
        const bool keepsBoth = isStream(output.path) && output.path != "-" && other.path != "-";
        if (!keepsBoth && isSameFile(other.path, output.path)) {
            throw InputError({output.path}, other.option + " writes to the same file; give each "
                                                           "output a name of its own");
        }
    }
}

bool NamedFiles::takeStandardOutput() const {
    return std::ranges::count(outputs_, "-", &Named::path) > 0;
}

} // namespace morpheme
