#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/world_state.h"
#include "core/exports/pedigree_table.h"
#include "core/exports/tree_sequence.h"
#include "core/exports/vcf.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

#include <sstream>

namespace morpheme {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::vector<LifeRecord> livesOf(const morpheme::Run& run) {
    return run.history().pedigree.upTo(run.world());
}

morpheme::Run runWithLoci(float seconds) {
    morpheme::Run run(found(deskWithLoci(4)));
    run.advance(ticksIn(seconds), testExecution());
    return run;
}

/// Without the heading.
Rows tabbedRows(const std::string& text) {
    Rows rows;
    std::istringstream lines(text.substr(text.find('\n') + 1));
    for (std::string line; std::getline(lines, line);) {
        std::istringstream cells(line);
        rows.emplace_back(std::istream_iterator<std::string>(cells),
                          std::istream_iterator<std::string>());
    }
    return rows;
}

TEST(Pedigree, HasEveryoneAndAgreesWithTheSeriesAndWithMendel) {
    const morpheme::Run run = runWithLoci(100);
    const std::vector<LifeRecord> lives = livesOf(run);
    ASSERT_EQ(std::ssize(lives), run.world().lastId);
    for (const DeskSample& sample : run.history().series) {
        EXPECT_EQ(std::ranges::count_if(lives,
                                        [&](const LifeRecord& life) {
                                            return life.born <= sample.tick &&
                                                   (!life.died || life.died > sample.tick);
                                        }),
                  sample.population);
    }
    for (const LifeRecord& life : std::span(lives).subspan(run.world().tally.founders)) {
        for (const std::size_t locus : {0, 1}) {
            EXPECT_GT(
                std::ranges::count(lives[life.mother - 1].alleles[locus], life.alleles[locus][0]),
                0);
            EXPECT_GT(
                std::ranges::count(lives[life.father - 1].alleles[locus], life.alleles[locus][1]),
                0);
        }
    }
}

TEST(Pedigree, GivesTheKinshipThatTheWorldHasKept) {
    const morpheme::Run run = runWithLoci(100);
    const std::vector<LifeRecord> lives = livesOf(run);
    std::vector kinship(lives.size() + 1, std::vector<double>(lives.size() + 1));
    for (const LifeRecord& life : lives) {
        for (CreatureId other = 1; other < life.id; ++other) {
            kinship[life.id][other] = kinship[other][life.id] =
                (kinship[life.mother][other] + kinship[life.father][other]) / 2;
        }
        kinship[life.id][life.id] = (1 + kinship[life.mother][life.father]) / 2;
        EXPECT_NEAR(life.inbreeding, kinship[life.mother][life.father], 1e-6);
    }
    double sum = 0;
    for (const Creature& a : run.world().creatures) {
        for (const Creature& b : run.world().creatures) {
            sum += kinship[a.id][b.id];
        }
    }
    EXPECT_NEAR(meanKinship(run.world()), sum / std::pow(run.world().creatures.size(), 2), 1e-6);
}

TEST(Pedigree, SurvivesSavingRewindingAndForking) {
    const auto recordOf = [](const morpheme::Run& run) {
        return pack(hashOf(run.world()), livesOf(run), run.history().series);
    };
    morpheme::Run straight = runWithLoci(50);
    const std::string half = pack(livesOf(straight));
    morpheme::Run other = readRun(worldText(straight.snapshot()), "saved");
    const Command removal = Remove{{straight.world().creatures.back().id}};
    straight.advance(ticksIn(40), testExecution());
    other.advance(ticksIn(40), testExecution());
    EXPECT_TRUE(recordOf(other) == recordOf(straight));

    other.approach(ticksIn(50));
    other.advance(ticksIn(50) - other.world().tick, testExecution());
    EXPECT_TRUE(pack(livesOf(other)) == half);
    straight = runWithLoci(50);
    for (morpheme::Run* const run : {&straight, &other}) {
        const Command back = run->perform(removal);
        run->advance(ticksIn(10), testExecution());
        run->perform(back);
        run->advance(ticksIn(30), testExecution());
    }
    EXPECT_TRUE(recordOf(other) == recordOf(straight));
    EXPECT_EQ(std::ssize(livesOf(other)), other.world().lastId);
}

TEST(Pedigree, OfAReleasedWorldBeginsWhereItWasSaved) {
    for (const char* const name : {"world-1", "world-2", "world-2-forked", "world-3"}) {
        const std::string path = SOURCE_FOLDER "/tests/fixtures/" + std::string(name) + ".yaml";
        morpheme::Run run = readRun(readFile(path), path);
        const Tick saved = run.world().tick;
        const Tally before = run.world().tally;
        run.advance(ticksIn(40), testExecution());
        const std::vector<LifeRecord> lives = livesOf(run);
        for (const LifeRecord& life : lives) {
            EXPECT_GE(life.born, saved) << name;
            EXPECT_EQ(life.mother != 0, life.father != 0) << name;
        }
        EXPECT_EQ(std::ranges::count_if(lives, &LifeRecord::mother),
                  run.world().tally.births - before.births)
            << name;
    }
}

/// One line of descent through the even ids, each of which has a sibling who leaves nobody.
std::vector<LifeRecord> livesKeptWithin(PedigreeMemory memory, std::int64_t& forgotten) {
    World world = found(quietDesk({60, 60}));
    world.lastId = world.tick = 10'000;
    Pedigree pedigree;
    for (CreatureId id = 1; id <= world.lastId; ++id) {
        pedigree.add({.id = id, .mother = (id - 1) / 2 * 2, .died = id, .cause = Death::Age});
        pedigree.simplify(world, memory);
    }
    forgotten = pedigree.forgotten();
    return pedigree.upTo(world);
}

TEST(Pedigree, PastItsMemoryItForgetsOnlyThoseWhoLeftNobody) {
    std::int64_t forgotten = 0;
    const std::vector<LifeRecord> lives = livesKeptWithin({.recent = 200'000}, forgotten);
    EXPECT_EQ(std::ssize(lives) + forgotten, 10'000);
    EXPECT_GT(forgotten, 4000);
    EXPECT_EQ(std::ranges::count_if(lives, [](const LifeRecord& life) { return life.id % 2 == 0; }),
              5000);
    EXPECT_FALSE(lacksAncestors(lives));
}

TEST(Pedigree, WithNoRoomForItsAncestorsAChildIsStillNoFounder) {
    std::int64_t forgotten = 0;
    const std::vector<LifeRecord> lives = livesKeptWithin({200'000, 200'000}, forgotten);
    EXPECT_LT(lives.size(), 2500U);
    EXPECT_EQ(std::ssize(lives) + forgotten, 10'000);
    EXPECT_EQ(lives.front().mother, lives.front().id - 2);
    EXPECT_TRUE(lacksAncestors(lives));
}

TEST(TreeSequence, IsTheSameFromASimplifiedPedigree) {
    Scenario scenario = deskWithLoci(4);

    morpheme::Run run(found(scenario));
    run.advance(Tick{100} * ticksPerSecond, testExecution());
    RunSnapshot snapshot = run.snapshot();
    // A pedigree is simplified in blocks, which a short run does not fill.
    for (int i = 0; i < 1000; ++i) {
        snapshot.history.pedigree.add({.died = run.world().tick, .cause = Death::Age});
    }
    snapshot.history.pedigree.simplify(run.world(), {.recent = 0});
    const morpheme::Run simplified(snapshot);
    ASSERT_LT(livesOf(simplified).size(), livesOf(run).size());
    const auto tablesOf = [](const morpheme::Run& own) {
        std::string text;
        const Sink sink = [&](std::string_view rows) { text += rows; };
        EXPECT_TRUE(writeTreeSequence(own, {sink, sink, sink, sink, sink, sink}));
        return text;
    };
    ASSERT_FALSE(run.world().creatures.empty());
    EXPECT_TRUE(tablesOf(simplified) == tablesOf(run));
}

TEST(PedigreeTable, StreamsTheRowsThatTheWholePedigreeGives) {
    morpheme::Run run = runWithLoci(0);
    run.stopPedigree();
    std::string streamed;
    PedigreeTable table(run, [&](std::string_view rows) { streamed += rows; });
    run.watchEndedLives([&](const LifeRecord& life) { table.noteEnded(life); });
    for (int second = 0; second < 100; ++second) {
        run.advance(ticksPerSecond, testExecution());
        table.catchUp();
    }
    EXPECT_GT(std::ranges::count(streamed, '\n'), 20);
    table.finish();

    const morpheme::Run kept = runWithLoci(100);
    std::string whole;
    PedigreeTable(kept, [&](std::string_view rows) { whole += rows; }).finish();
    EXPECT_EQ(streamed, whole);
    EXPECT_TRUE(mentions(whole, "\n1,[none],0,"));
}

TEST(TreeSequence, LeadsFromEachSampleToItsOwnAllele) {
    const morpheme::Run run = runWithLoci(100);
    std::array<std::string, 6> texts;
    const auto into = [&](int table) {
        return [&text = texts[table]](std::string_view rows) { text += rows; };
    };
    writeTreeSequence(run, {into(0), into(1), into(2), into(3), into(4), into(5)});
    const Rows nodes = tabbedRows(texts[0]);
    std::map<std::pair<int, int>, int> parents;
    for (const auto& edge : tabbedRows(texts[1])) {
        ASSERT_GT(std::stod(nodes[std::stoi(edge[2])][2]), std::stod(nodes[std::stoi(edge[3])][2]));
        for (int site = std::stoi(edge[0]); site < std::stoi(edge[1]); ++site) {
            ASSERT_TRUE(parents.try_emplace({site, std::stoi(edge[3])}, std::stoi(edge[2])).second);
        }
    }
    std::map<std::pair<int, int>, std::string> mutations;
    for (const auto& mutation : tabbedRows(texts[3])) {
        mutations[{std::stoi(mutation[0]), std::stoi(mutation[1])}] = mutation[2];
        ASSERT_EQ(mutation[4], nodes[std::stoi(mutation[1])][2]);
    }
    const auto alleleOf = [&](int site, int node) {
        while (!mutations.contains({site, node}) && parents.contains({site, node})) {
            node = parents[{site, node}];
        }
        return mutations.contains({site, node}) ? mutations[{site, node}] : "missing";
    };
    for (int node = 0; node < 2 * std::ssize(run.world().creatures); ++node) {
        const Gamete& gamete = run.world().creatures[node / 2].genotype->copies[node % 2];
        ASSERT_EQ(std::stoi(nodes[node][5]),
                  run.world().creatures[node / 2].position().x <= 84 ? 0 : 1);
        ASSERT_EQ(std::stoi(nodes[node][6]), node / 2);
        for (int site = 0; site < 73; ++site) {
            const bool named = site < 3;
            ASSERT_EQ(alleleOf(site, node),
                      basesOf(named ? gamete.alleles[site]
                                    : static_cast<std::size_t>(bitAt(gamete.markers, site - 3)),
                              4));
        }
    }
}

} // namespace
} // namespace morpheme
