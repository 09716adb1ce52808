#include "core/legacy/old_world_states.h"

#include "core/files/yaml_reader.h"
#include "core/legacy/frozen_schemas.h"

#include <map>

namespace morpheme::legacy {
namespace {

/// Counts spills and heaps by the rule of those versions, which wrote out every key.
Schema stateSchemaFor(int version, const Node& scenario) {
    constexpr Range anySize{0, 1e6};
    const auto scale =
        static_cast<float>(scenario.require("coffee").require("size").number(anySize));
    WorldLayout layout{version};
    const Node furniture = scenario.require("furniture");
    for (const Node& piece : furniture.items()) {
        const std::string kind = piece.require("kind").text();
        if (kind == "mug") {
            const auto [reach, width] =
                piece.require("spill").numbers<2>(anySize, "[reach, width]");
            layout.spills += std::min(reach, width) * scale >= 1 ? 1 : 0;
        }
        layout.heaps += kind == "sugar" ? 1 : 0;
    }
    return frozenSchema("world", layout);
}

} // namespace

Migration worldStateMigration(int version, const Node& scenario, const Schema& current) {
    return [version, scenario, &current,
            byRevision = std::map<std::string, Migration>()](std::string bytes) mutable {
        // From version 2 a state opens with the text of the scenario, if that has been edited.
        const std::string revision = version >= 2 ? Unpacker(bytes).next<std::string>() : "";
        Migration& migrate = byRevision[revision];
        if (!migrate) {
            const Node inForce =
                revision.empty() ? scenario : parseYaml(revision, "the edited scenario");
            migrate = migrationBetween(stateSchemaFor(version, inForce), current);
        }
        return migrate(std::move(bytes));
    };
}

} // namespace morpheme::legacy
