#include "core/spotlights/spotlights_file.h"

#include "core/base/archive.h"
#include "core/base/hash.h"
#include "core/base/migration.h"
#include "core/files/binary_scalar.h"
#include "core/files/csv.h"
#include "core/files/disk.h"
#include "core/files/schema_text.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/files/yaml_writer.h"
#include "core/legacy/frozen_schemas.h"

namespace morpheme::spotlights {
namespace {

constexpr int savedVersion = 2; ///< adds `schema`; a scenario has none, and stays at version 1

bool isSound(const Organism& organism) {
    const auto within = [](const auto& values, float most) {
        return std::ranges::all_of(values, [most](float value) { return std::abs(value) <= most; });
    };
    return within(organism.place, stageEdge) && within(organism.velocity, 100) &&
           within(organism.ancestry, 1.001F) && organism.size >= 0.001F &&
           organism.size <= largestSize && organism.sight >= 0;
}

const Schema& stateSchema() {
    static const Schema schema = schemaOf<State>();
    return schema;
}

/// `schema` is empty in version 1.
State readState(const std::string& schema, const std::string& text, const std::string& checksum) {
    std::string bytes = decoded(text, 2 * largestTextFile);
    requireSound(hexText(hashOf(schema + bytes)) == checksum, "a wrong checksum");
    const Migration migrate = migrationBetween(
        schema.empty() ? legacy::frozenSchema("spotlights") : readSchema(schema), stateSchema());
    auto state = unpack<State>(migrate(std::move(bytes)));
    requireSound(state.generation >= 0 && state.step >= 0 &&
                     std::ranges::all_of(state.prey, isSound) &&
                     std::ranges::all_of(state.predators, isSound),
                 "a number out of range");
    return state;
}

} // namespace

SpotlightsFile readSpotlightsFile(const Node& document) {
    checkFormat(document, "spotlights", savedVersion);
    SpotlightsFile file;
    document.readInto(parametersOf(file.settings),
                      {"format", "name", "schema", "state", "checksum"});
    locating({document.origin().file}, [&] { check(file.settings); });
    if (const auto name = document.find("name")) {
        file.name = name->text();
    }
    // The checksum comes first in the file, so a save that is cut off does not pass for a scenario.
    if (document.find("checksum") || document.find("schema") || document.find("state")) {
        const Node state = document.require("state");
        const Node checksum = document.require("checksum");
        const std::string& text = state.text();
        const std::string& sum = checksum.text();
        const auto schema = document.find("schema");
        file.state = locating(state.origin(),
                              [&] { return readState(schema ? schema->text() : "", text, sum); });
    }
    return file;
}

SpotlightsFile loadSpotlightsFile(const std::string& nameOrPath) {
    return readSpotlightsFile(readYaml(locateShipped(nameOrPath, "spotlights", "scenario")));
}

std::string fileText(SpotlightsFile file) {
    return yamlDocument(
        "spotlights",
        [&](YamlWriter& out) {
            const std::string bytes = file.state ? pack(*file.state) : "";
            const std::string schema = file.state ? schemaText(stateSchema()) : "";
            if (file.state) {
                out.key("checksum").text(hexText(hashOf(schema + bytes)));
            }
            if (!file.name.empty()) {
                out.key("name").text(file.name);
            }
            out.settings(parametersOf(file.settings));
            if (file.state) {
                out.key("schema").text(schema).key("state").text(encoded(bytes));
            }
        },
        file.state ? savedVersion : 1);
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

constexpr FileKind spotlightsFileKind{"spotlights", [](const Node& document) {
                                          return hasAnyKey(document,
                                                           {"green", "red", "prey", "predators"});
                                      }};

} // namespace morpheme::spotlights
