#include "core/ecology/world_state.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

// The hashes are those that the last release to write version 2 gave for these files.
namespace morpheme {
namespace {

struct ReleasedWorld {
    const char* name;
    const char* hash;
    const char* laterHash; ///< 600 ticks on
    /// After a replay, where that differs. The desk's model changed between versions 1 and 2.
    const char* replayedHash = nullptr;
};

std::ostream& operator<<(std::ostream& out, const ReleasedWorld& world) {
    return out << world.name;
}

std::string hashText(const Run& run) {
    return hexText(hashOf(run.world()));
}

class ReleasedWorlds : public testing::TestWithParam<ReleasedWorld> {
protected:
    std::string path = SOURCE_FOLDER "/tests/fixtures/" + std::string(GetParam().name) + ".yaml";
    morpheme::Run run = readRun(readFile(path), path);
};

TEST_P(ReleasedWorlds, OpenAndGoOnAsTheyDid) {
    EXPECT_EQ(hashText(run), GetParam().hash);
    run.advance(600, testExecution());
    EXPECT_EQ(hashText(run), GetParam().laterHash);
}

TEST_P(ReleasedWorlds, RewindAndReplayAsTheyDid) {
    const Tick saved = run.world().tick;
    const std::size_t forks = run.history().abandoned.size();
    run.approach(0);
    ASSERT_EQ(run.world().tick, 0);
    run.advance(saved, testExecution());
    const bool parts = GetParam().replayedHash != nullptr;
    EXPECT_EQ(hashText(run), parts ? GetParam().replayedHash : GetParam().hash);
    EXPECT_EQ(run.history().abandoned.size(), forks + (parts ? 1 : 0));
}

TEST_P(ReleasedWorlds, KeepTheirWholeHistoryWhenSavedAgain) {
    const morpheme::Run again = readRun(worldText(run.snapshot()), "again");
    EXPECT_EQ(hashText(again), GetParam().hash);
    EXPECT_EQ(pack(again.history()), pack(run.history()));
}

INSTANTIATE_TEST_SUITE_P(
    Fixtures, ReleasedWorlds,
    testing::Values(ReleasedWorld{"world-1", "7278522029995570", "98283972755b6af6",
                                  "61c4cf45c1d40812"},
                    ReleasedWorld{"world-2", "de903341cdf846ba", "8f96e5e5dc950544"},
                    ReleasedWorld{"world-2-forked", "a68f5a89310a703f", "394452b2370558a8"},
                    ReleasedWorld{"world-3", "a68f5a89310a703f", "394452b2370558a8"}));

} // namespace
} // namespace morpheme
