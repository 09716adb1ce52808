#include "core/history/world_file.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/files/binary_scalar.h"
#include "core/files/disk.h"
#include "core/files/schema_text.h"
#include "core/files/text_encoding.h"
#include "core/files/yaml_reader.h"
#include "core/history/shared_genomes.h"
#include "core/legacy/frozen_schemas.h"
#include "core/legacy/old_world_states.h"

namespace morpheme {
namespace {

constexpr int firstWithSchema = 3;
constexpr std::size_t checkpointRoom = 6'000'000;
constexpr std::string_view formatLine = "format: morpheme-world/";
constexpr std::string_view stateKey = "\nstate: !!binary ";
constexpr std::string_view historyKey = "\nhistory: !!binary ";
constexpr std::string_view checksumKey = "\nchecksum: ";

[[noreturn]] void refuseTooLarge() {
    throw std::runtime_error(phrase("the world is larger than the limit of 1 GB for a saved one"));
}

/// What `bytesOf` would refuse is never written.
std::string textOf(const std::string& bytes) {
    if (bytes.size() >= 2 * largestWorldFile) {
        refuseTooLarge();
    }
    return encoded(bytes);
}

std::string bytesOf(std::string_view text) {
    return decoded(text, 2 * largestWorldFile);
}

/// Of the two binary scalars, and of the states inside their checkpoints.
const Schema& saveSchema() {
    static const Schema schema = Schema::recordOf({{"checkpoint", schemaOf<Checkpoint>()},
                                                   {"history", schemaOf<RunHistory>()},
                                                   {"world", worldStateSchema()}});
    return schema;
}

struct SaveMigrations {
    Migration checkpoint;
    Migration history;
    Migration world;
};

SaveMigrations migrationsFor(const Node& head, int version) {
    const std::vector<Schema>& current = saveSchema().parts;
    if (version < firstWithSchema) {
        return {migrationBetween(legacy::frozenSchema("checkpoint"), current[0]),
                migrationBetween(legacy::frozenSchema("history", {version}), current[1]),
                legacy::worldStateMigration(version, head.require("scenario"), current[2])};
    }
    const auto text = head.find("schema");
    requireSound(text && text->kind() == Node::Kind::Scalar, "a part is missing");
    const Schema stored = readSchema(text->text());
    requireSound(stored.kind == Schema::Kind::Record && stored.tags == saveSchema().tags,
                 "the schema");
    return {migrationBetween(stored.parts[0], current[0]),
            migrationBetween(stored.parts[1], current[1]),
            migrationBetween(stored.parts[2], current[2])};
}

/// Every state is brought up to date here, so that nothing else need know of versions.
RunSnapshot unpackSnapshot(std::string_view state, std::string_view history,
                           const SaveMigrations& migrate) {
    RunSnapshot snapshot{unpack<RunHistory>(migrate.history(bytesOf(history))),
                         unpack<Checkpoint>(migrate.checkpoint(bytesOf(state)))};
    const auto update = [&](Checkpoint& checkpoint) {
        checkpoint.state = std::make_shared<const std::string>(migrate.world(*checkpoint.state));
    };
    update(snapshot.now);
    std::ranges::for_each(snapshot.history.checkpoints, update);
    return snapshot;
}

std::vector<std::string> genomesListedIn(const Node& scenario) {
    std::vector<std::string> genomes;
    if (const auto samples = scenario.find("samples")) {
        for (const Node::Entry& sample : samples->entries()) {
            genomes.push_back(sample.value.require("genomes").text());
        }
    }
    return genomes;
}

/// The text before the checksum, once that has been found to match.
std::string_view verified(std::string_view text, const std::string& file) {
    const std::size_t at = text.rfind(checksumKey);
    if (at == std::string_view::npos) {
        throw InputError(
            {file},
            phrase(
                "this saved world is cut off: its closing checksum is missing; use another copy"));
    }
    if (trimmed(text.substr(at + checksumKey.size())) !=
        '"' + hexText(hashOf(text.substr(0, at))) + '"') {
        throw InputError(
            {file},
            phrase("this saved world is cut off, damaged or edited: its checksum does not match; "
                   "use another copy, or save its scenario from the window to edit that"));
    }
    return text.substr(0, at);
}

} // namespace

std::string worldText(RunSnapshot snapshot) {
    RunHistory& history = snapshot.history;
    takeOutGenomes(snapshot);
    thinCheckpoints(history.checkpoints, snapshot.now.tick, checkpointRoom);
    if (history.checkpoints.size() == 2 &&
        history.checkpoints.back().state->size() > checkpointRoom / 2) {
        history.checkpoints.pop_back();
    }
    // Listed, so that the file does not depend on how a later version would scatter it.
    Scenario scenario = *history.scenario;
    scenario.furniture = furnitureOf(scenario);
    std::string text = yamlDocument(
        "world",
        [&](YamlWriter& out) {
            out.key("program")
                .text("Morpheme " MORPHEME_VERSION)
                .key("ticks")
                .integer(snapshot.now.tick);
            out.key("scenario").map(YamlWriter::Style::Block, [&] {
                writeScenario(out, scenario);
            });
            out.key("schema").text(schemaText(saveSchema()));
        },
        worldVersion);
    text.pop_back();

    text.append(stateKey)
        .append(textOf(pack(snapshot.now)))
        .append(historyKey)
        .append(textOf(pack(history)));
    const std::string checksum = hexText(hashOf(text));
    text.append(checksumKey).append('"' + checksum + "\"\n");
    if (text.size() > largestWorldFile) {
        refuseTooLarge();
    }
    return text;
}

bool startsAsWorld(std::string_view bytes) {
    std::string start(bytes.substr(0, 64));
    std::erase_if(start,
                  [](char byte) { return byte == 0 || static_cast<unsigned char>(byte) > 127; });
    return start.starts_with(formatLine);
}

RunSnapshot readWorld(std::string_view text, const std::string& file) {
    if (text.starts_with(formatLine)) {
        // Before the checksum, which a newer version may work out differently.
        checkFormat(parseYaml(text.substr(0, std::min<std::size_t>(text.find('\n'), 80)), file),
                    "world", worldVersion);
    }
    text = verified(text, file);
    // The binary scalars are cut out here: yaml-cpp would take seconds over them.
    const std::size_t state = text.rfind(stateKey);
    const std::size_t history = text.rfind(historyKey);
    locating({file},
             [&] { requireSound(state < history && history < text.size(), "a part is missing"); });
    const Node head = parseStoredYaml(text.substr(0, state), file);
    const int version = checkFormat(head, "world", worldVersion);
    head.allowOnly({"format", "program", "ticks", "scenario", "schema"});
    auto scenario = std::make_shared<const Scenario>(readScenario(head.require("scenario")));
    RunSnapshot snapshot = locating({file}, [&] {
        return unpackSnapshot(text.substr(0, history).substr(state + stateKey.size()),
                              text.substr(history + historyKey.size()),
                              migrationsFor(head, version));
    });
    snapshot.history.scenario = std::move(scenario);
    locating({file}, [&] { putBackGenomes(snapshot, genomesListedIn(head.require("scenario"))); });
    return snapshot;
}

Run readRun(std::string_view bytes, const std::string& file) {
    RunSnapshot snapshot = readWorld(decodeText(bytes, file), file);
    return locating({file}, [&] { return Run(std::move(snapshot)); });
}

std::size_t sizeLimitFor(std::string_view start) {
    return startsAsWorld(start) ? largestWorldFile : largestTextFile;
}

constexpr FileKind worldFileKind{
    "world", [](const Node& document) { return hasAnyKey(document, {"state", "checksum"}); }};

} // namespace morpheme
