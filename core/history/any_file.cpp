#include "core/history/any_file.h"

#include "core/ecology/scenario_file.h"
#include "core/files/decoding.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/gait/creature_file.h"
#include "core/history/world_file.h"

#include <ranges>

namespace morpheme {
namespace {

/// Each with a key that tells it when there is no `format`.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> benchKinds{
    {{"grammar", "start"}, {"swimmer", "nodes"}, {"path", "points"}, {"spotlights", "green"}}};

std::string_view kindOf(const Node& document) {
    constexpr std::string_view prefix = "morpheme-";
    const auto has = [&](const char* key) { return document.find(key).has_value(); };
    if (const auto format = document.find("format")) {
        const std::string text = lowerCase(trimmed(format->text()));
        if (!text.starts_with(prefix)) {
            format->fail(phrase("%1 is no format of Morpheme's; they read like morpheme-scenario/1",
                                inQuotes(text)));
        }
        const std::string kind = text.substr(prefix.size(), text.find('/') - prefix.size());
        std::vector<std::string_view> kinds(fileKinds.begin(), fileKinds.end());
        std::ranges::copy(benchKinds | std::views::keys, std::back_inserter(kinds));
        return kinds[locating(format->origin(),
                              [&] { return lookUp(kind, kinds, "kind of file"); })];
    }
    if (std::ranges::any_of(std::array{"green", "red", "prey", "predators"}, has)) {
        return "spotlights";
    }
    const auto rules = document.find("rules");
    if (document.find("state") || document.find("checksum")) {
        return "world";
    }
    if (std::ranges::any_of(
            std::array{"question", "control", "treatments", "grid", "measure", "seeds"}, has)) {
        return "experiment";
    }
    for (const auto& [kind, key] : benchKinds) {
        if (document.find(key)) {
            return kind;
        }
    }
    if (document.find("word")) {
        return "creature";
    }
    if (document.find("letters")) {
        return "alphabet";
    }
    // A scenario has `rules` too, but there it is a map.
    const bool listsRules =
        rules && rules->kind() == Node::Kind::List && !document.find("creatures");
    return document.find("variables") || listsRules ? "rules" : "scenario";
}

Run readRun(std::string_view text, const std::string& file) {
    Snapshot snapshot = readWorld(text, file);
    return locating({file}, [&] { return Run(std::move(snapshot)); });
}

bool startsAsWorld(std::string_view bytes) {
    // Enough to tell, in any encoding, without decoding a file that may be huge.
    std::string start(bytes.substr(0, 64));
    std::erase_if(start,
                  [](char byte) { return byte == 0 || static_cast<unsigned char>(byte) > 127; });
    return looksLikeWorld(start);
}

} // namespace

Contents parseAnyFile(std::string_view bytes, const std::string& file) {
    if (startsAsWorld(bytes)) {
        return readRun(decodeText(bytes, file), file);
    }
    const Node document = parseYaml(bytes, file);
    const std::string_view kind = kindOf(document);
    if (kind == "world") {
        checkFormat(document, "world", archiveVersion);
        return readRun(decodeText(bytes, file), file);
    }
    if (kind == "experiment") {
        return ExperimentFile{document};
    }
    if (kind == "creature") {
        return readCreature(document);
    }
    if (kind == "alphabet") {
        return readAlphabet(document);
    }
    if (kind == "rules") {
        return readRules(document);
    }
    if (kind == "scenario") {
        return readScenario(document);
    }
    return BenchFile{kind, document};
}

Contents readAnyFile(const std::string& path) {
    const auto limitFor = [](std::string_view start) {
        return startsAsWorld(start) ? largestWorldFile : largestTextFile;
    };
    return parseAnyFile(readFile(path, limitFor), path);
}

} // namespace morpheme
