#include "core/spotlights/sheet.h"

#include "core/base/archive.h"
#include "core/base/hash.h"
#include "core/files/binary.h"
#include "core/files/csv.h"
#include "core/files/disk.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"

namespace morpheme::spotlights {
namespace {

bool isSound(const Organism& organism) {
    const auto within = [](const auto& values, float most) {
        return std::ranges::all_of(values, [most](float value) { return std::abs(value) <= most; });
    };
    return within(organism.place, stageEdge) && within(organism.velocity, 100) &&
           within(organism.ancestry, 1.001F) && organism.size >= 0.001F &&
           organism.size <= largestSize && organism.sight >= 0;
}

State readState(const std::string& text, const std::string& checksum) {
    const std::string bytes = decoded(text, 2 * largestTextFile);
    requireSound(hexText(hashOf(bytes)) == checksum, "a wrong checksum");
    Unpacker unpacker(bytes);
    auto state = unpacker.next<State>();
    unpacker.finish();
    requireSound(state.generation >= 0 && state.step >= 0 &&
                     std::ranges::all_of(state.prey, isSound) &&
                     std::ranges::all_of(state.predators, isSound),
                 "a number out of range");
    return state;
}

} // namespace

Sheet readSheet(const Node& document) {
    checkFormat(document, "spotlights", 1);
    Sheet sheet;
    document.readInto(parametersOf(sheet.settings), {"format", "name", "state", "checksum"});
    locating({document.origin().file}, [&] { check(sheet.settings); });
    if (const auto name = document.find("name")) {
        sheet.name = name->text();
    }
    // The checksum comes first in the file, so a save that is cut off does not pass for a scenario.
    if (document.find("checksum") || document.find("state")) {
        const Node state = document.require("state");
        const Node checksum = document.require("checksum");
        const std::string& text = state.text();
        const std::string& sum = checksum.text();
        sheet.state = locating(state.origin(), [&] { return readState(text, sum); });
    }
    return sheet;
}

Sheet loadSheet(const std::string& nameOrPath) {
    return readSheet(readYaml(locateShipped(nameOrPath, "spotlights", "scenario")));
}

std::string sheetText(Sheet sheet) {
    return yamlDocument("spotlights", [&](YamlWriter& out) {
        const std::string bytes = sheet.state ? pack(*sheet.state) : "";
        if (sheet.state) {
            out.key("checksum").text(hexText(hashOf(bytes)));
        }
        if (!sheet.name.empty()) {
            out.key("name").text(sheet.name);
        }
        out.settings(parametersOf(sheet.settings));
        if (sheet.state) {
            out.key("state").text(encoded(bytes));
        }
    });
}

std::string csvOf(const std::vector<Census>& history) {
    Csv csv;
    for (const char* title : {"generation", "swarms", "crossed", "above", "size_above", "below",
                              "size_below", "hybrids"}) {
        csv.text(title);
    }
    csv.endRow();
    for (const Census& row : history) {
        csv.number(row.generation).number(row.swarms).number(row.crossed ? 1 : 0);
        for (const Census::Side& side : {row.above, row.below}) {
            csv.number(side.count).number(side.count > 0 ? side.meanSize : NAN);
        }
        csv.number(row.hybrids).endRow();
    }
    return csv.bytes();
}

} // namespace morpheme::spotlights
