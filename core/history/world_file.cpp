#include "core/history/world_file.h"

#include "core/ecology/scenario_file.h"
#include "core/ecology/world_state.h"
#include "core/files/binary.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/history/run.h"

namespace morpheme {
namespace {

constexpr std::size_t checkpointRoom = 6'000'000;
constexpr std::string_view formatLine = "format: morpheme-world/";
constexpr std::string_view stateKey = "\nstate: !!binary ";
constexpr std::string_view historyKey = "\nhistory: !!binary ";
constexpr std::string_view checksumKey = "\nchecksum: ";

std::string bytesOf(std::string_view text) {
    return decoded(text, 2 * largestWorldFile);
}

void packCheckpoint(Packer& packer, const Checkpoint& checkpoint) {
    packer(checkpoint.tick, checkpoint.commands, *checkpoint.state);
}

Checkpoint unpackCheckpoint(Unpacker& unpacker) {
    Checkpoint checkpoint;
    unpacker(checkpoint.tick, checkpoint.commands);
    checkpoint.state = std::make_shared<const std::string>(unpacker.next<std::string>());
    return checkpoint;
}

std::string packHistory(const Record& record) {
    Packer packer;
    packer(record.horizon, record.series, record.log,
           static_cast<std::uint32_t>(record.abandoned.size()));
    for (const SeriesPtr& future : record.abandoned) {
        packer(*future);
    }
    packer(static_cast<std::uint32_t>(record.checkpoints.size()));
    for (const Checkpoint& checkpoint : record.checkpoints) {
        packCheckpoint(packer, checkpoint);
    }
    packer(record.events, record.lineage);
    return packer.take();
}

/// Packs an older version's states afresh, so that nothing else need know of versions.
void migrate(Snapshot& snapshot, int version) {
    const auto repack = [&](Checkpoint& checkpoint) {
        checkpoint.state = std::make_shared<const std::string>(
            packState(unpackState(snapshot.record.scenario, *checkpoint.state, version)));
    };
    repack(snapshot.now);
    std::ranges::for_each(snapshot.record.checkpoints, repack);
}

void unpackHistory(const std::string& bytes, int version, Record& record) {
    Unpacker unpacker(bytes, version);
    unpacker(record.horizon, record.series, record.log);
    for (auto count = unpacker.next<std::uint32_t>(); count > 0; --count) {
        record.abandoned.push_back(std::make_shared<const Series>(unpacker.next<Series>()));
    }
    for (auto count = unpacker.next<std::uint32_t>(); count > 0; --count) {
        record.checkpoints.push_back(unpackCheckpoint(unpacker));
    }
    if (version >= 2) {
        unpacker(record.events, record.lineage);
    }
    unpacker.finish();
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

std::string worldText(Snapshot snapshot) {
    Record& record = snapshot.record;
    thinCheckpoints(record.checkpoints, snapshot.now.tick, checkpointRoom);
    if (record.checkpoints.size() == 2 &&
        record.checkpoints.back().state->size() > checkpointRoom / 2) {
        record.checkpoints.pop_back();
    }
    // Listed, so that the file does not depend on how a later version would scatter it.
    Scenario scenario = *record.scenario;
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
        },
        archiveVersion);
    text.pop_back();
    Packer state;
    packCheckpoint(state, snapshot.now);
    text.append(stateKey)
        .append(encoded(state.take()))
        .append(historyKey)
        .append(encoded(packHistory(record)));
    const std::string checksum = hexText(hashOf(text));
    text.append(checksumKey).append('"' + checksum + "\"\n");
    if (text.size() > largestWorldFile) {
        throw std::runtime_error(
            phrase("the world is larger than the limit of 1 GB for a saved one"));
    }
    return text;
}

bool looksLikeWorld(std::string_view text) {
    return text.starts_with(formatLine);
}

Snapshot readWorld(std::string_view text, const std::string& file) {
    if (looksLikeWorld(text)) {
        // Before the checksum, which a newer version may work out differently.
        checkFormat(parseYaml(text.substr(0, std::min<std::size_t>(text.find('\n'), 80)), file),
                    "world", archiveVersion);
    }
    text = verified(text, file);
    // The binary scalars are cut out here: yaml-cpp would take seconds over them.
    const std::size_t state = text.rfind(stateKey);
    const std::size_t history = text.rfind(historyKey);
    locating({file}, [&] {
        requireSound(state < history && history < text.size() && state <= largestTextFile,
                     "a part is missing");
    });
    const Node head = parseYaml(text.substr(0, state), file);
    const int version = checkFormat(head, "world", archiveVersion);
    head.allowOnly({"format", "program", "ticks", "scenario"});
    Snapshot snapshot{{std::make_shared<const Scenario>(readScenario(head.require("scenario")))}};
    locating({file}, [&] {
        const std::string bytes = bytesOf(text.substr(0, history).substr(state + stateKey.size()));
        Unpacker unpacker(bytes);
        snapshot.now = unpackCheckpoint(unpacker);
        unpacker.finish();
        unpackHistory(bytesOf(text.substr(history + historyKey.size())), version, snapshot.record);
        if (version < archiveVersion) {
            migrate(snapshot, version);
        }
    });
    return snapshot;
}

} // namespace morpheme
