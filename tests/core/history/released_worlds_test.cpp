#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

struct ReleasedWorld {
    const char* name;
    const char* digest; ///< as a build gives it whose state hash for the file is the release's
};

std::ostream& operator<<(std::ostream& out, const ReleasedWorld& world) {
    return out << world.name;
}

/// A degree for each of the states that every release has had.
std::string releasedPartOf(const Degrees& degrees) {
    std::string bytes;
    for (const State state : every<State>) {
        bytes += isReleased(state) ? pack(degrees[state]) : "";
    }
    return bytes;
}

std::string releasedPartOf(const MindState& mind) {
    std::string bytes = releasedPartOf(mind.temperament) + pack(mind.habits.has_value());
    const auto add = [&]<typename Member>(std::string_view /*tag*/, const Member& member) {
        if constexpr (std::is_arithmetic_v<Member>) {
            bytes += pack(member);
        } else {
            for (const Degrees& situation : member) {
                bytes += releasedPartOf(situation);
            }
        }
    };
    if (mind.habits) {
        Habits::fields(*mind.habits, add);
    }
    return bytes;
}

/// Of the fields that every release has saved. The state's own hash changes with each new field.
std::string digestOf(const World& world) {
    Packer packer;
    const Terrain::State terrain = world.terrain.state();
    packer(world.tick, static_cast<std::uint32_t>(world.carcasses.size()));
    for (const Carcass& carcass : world.carcasses) {
        packer(carcass.position, carcass.strokes, carcass.meat, carcass.fresh);
    }
    packer(world.lastId, world.arrivals, terrain.lamp,
           static_cast<std::uint32_t>(terrain.paper.sheets.size()));
    for (const PaperSheet& sheet : terrain.paper.sheets) {
        const auto add = [&](std::string_view tag, const auto& member) {
            if (tag != "scrap") {
                packer(member);
            }
        };
        PaperSheet::fields(sheet, add);
    }
    packer(terrain.paper.random, terrain.paper.aim, terrain.paper.printed, terrain.spills,
           terrain.heaps, world.territories.cells(), world.tally.births,
           world.tally.deaths[Death::Killed], world.tally.deaths[Death::Age],
           world.tally.eaten[Food::Paper]);
    for (const Species& species : world.species) {
        packer(species.parent, species.name, species.began, species.peak);
    }
    for (const Creature& one : world.creatures) {
        const Genome& genome = one.phenotype->genome;
        packer(one.id, genome.word, genome.layout.poses, genome.layout.joins, genome.layout.closure,
               genome.layout.bodySize, genome.gaits, one.genes(), one.motion.pose,
               one.motion.particles, one.motion.drift, one.motion.clock, one.needs, one.mind.state);
        for (const char byte : releasedPartOf(one.mind)) {
            packer(static_cast<std::uint8_t>(byte));
        }
        packer(one.navigation.route, one.parentage, one.age, one.flesh,
               one.pregnancy ? one.pregnancy->sire.word : Word(), one.random, one.mindRef);
    }
    return hexText(hashOf(packer.take()));
}

class ReleasedWorlds : public testing::TestWithParam<ReleasedWorld> {
protected:
    std::string path = SOURCE_FOLDER "/tests/fixtures/" + std::string(GetParam().name) + ".yaml";
    morpheme::Run run = readRun(readFile(path), path);
};

TEST_P(ReleasedWorlds, OpenWholeAndLiveOn) {
    EXPECT_EQ(digestOf(run.world()), GetParam().digest);
    const Tally before = run.world().tally;
    run.advance(ticksPerMinute, testExecution());
    EXPECT_GT(run.world().tally.births, before.births);
    EXPECT_GT(run.world().tally.eaten[Food::Paper], before.eaten[Food::Paper]);
}

TEST_P(ReleasedWorlds, RewindToEachCheckpointAndBackToWhereTheyWereSaved) {
    const Tick saved = run.world().tick;
    for (const Checkpoint& checkpoint : std::vector(run.history().checkpoints)) {
        run.approach(checkpoint.tick);
        EXPECT_EQ(run.world().tick, checkpoint.tick);
    }
    run.approach(0);
    run.approach(saved);
    EXPECT_EQ(digestOf(run.world()), GetParam().digest);
}

TEST_P(ReleasedWorlds, ReplayUnderTodaysModelAndKeepTheRecordAsAFork) {
    const Tick saved = run.world().tick;
    const std::size_t forks = run.history().abandoned.size();
    run.approach(0);
    run.advance(saved, testExecution());
    EXPECT_FALSE(run.world().creatures.empty());
    // A replay is compared with the record at each checkpoint that it passes.
    EXPECT_EQ(run.history().abandoned.size(), forks + (saved >= checkpointTicks ? 1 : 0));
}

TEST_P(ReleasedWorlds, KeepTheirWholeHistoryWhenSavedAgain) {
    const morpheme::Run again = readRun(worldText(run.snapshot()), "again");
    EXPECT_EQ(hashOf(again.world()), hashOf(run.world()));
    EXPECT_EQ(pack(again.history()), pack(run.history()));
}

INSTANTIATE_TEST_SUITE_P(Fixtures, ReleasedWorlds,
                         testing::Values(ReleasedWorld{"world-1", "3739344fd6ca4f9b"},
                                         ReleasedWorld{"world-2", "c9d80186e2d24a1f"},
                                         ReleasedWorld{"world-2-forked", "6fbb01fa544585f6"},
                                         ReleasedWorld{"world-3", "6fbb01fa544585f6"}));

} // namespace
} // namespace morpheme
