#include "core/evolve/champion_map.h"
#include "core/evolve/generations.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/formats/any_file.h"
#include "tests/support/expect.h"

namespace morpheme {
namespace {

/// Points of the unit square. Each scores its height, up to `ceiling`, and its size is its x.
MapSearch<Vec2> climbing(float ceiling) {
    MapSearch<Vec2> search{20, 60, 4, 1, {{0, 0.25F, 0.5F, 0.75F}, {"only"}}};
    search.traitsOf = [ceiling](Vec2 point) {
        return MapTraits{point.x, 0, std::min(point.y, ceiling)};
    };
    search.raise = [](const BreedingStock<Vec2>& stock, Brood<Vec2>& brood) {
        for (Vec2& member : brood.members) {
            const Vec2 parent = stock.age == 0 ? Vec2{0, 1} : stock.map.draw(brood.random);
            member = {saturate(parent.x + 0.05F * brood.random.bell()),
                      parent.y * (1 + 0.05F * brood.random.bell())};
        }
    };
    return search;
}

TEST(MapElites, ItSpreadsToEveryCellAndKeepsTheBestThatEachHasSeen) {
    MapSearch<Vec2> search = climbing(INFINITY);
    std::array<float, 4> best{};
    search.watch = [&](const Generation<Vec2>& generation, const EliteMap<Vec2>& /*map*/) {
        for (const Vec2 member : generation.members) {
            float& record = best[std::min(3, static_cast<int>(4 * member.x))];
            record = std::max(record, member.y);
        }
        return true;
    };
    Workers three(3);
    const EliteMap<Vec2> map = fillMap(search, three).map;
    ASSERT_EQ(map.elites().size(), 4);
    for (const auto& elite : map.elites()) {
        EXPECT_EQ(elite.candidate.y, best[map.axes().cellOf(elite.traits)]);
    }
    EXPECT_EQ(map.best().traits.fitness, std::ranges::max(best));
    Workers one(1);
    EXPECT_EQ(fillMap(search, one).map.meanFitness(), map.meanFitness());
}

TEST(MapElites, OnlyASearchThatStallsStartsAfreshAndItsChampionsStay) {
    Workers one(1);
    for (const auto& [ceiling, patience, restarts] :
         {std::tuple(INFINITY, 10, 0), {1.0F, 10, 5}, {1.0F, 0, 0}}) {
        MapSearch<Vec2> search = climbing(ceiling);
        search.patience = patience;
        const MapResult<Vec2> result = fillMap(search, one);
        EXPECT_EQ(result.restarts, restarts);
        EXPECT_EQ(result.map.best().generation == 1, ceiling == 1);
    }
}

TEST(MapFiles, TheShippedOnesAreWellFilledAndReadBackAsWritten) {
    for (const std::string kind : {"grammar", "swimmer"}) {
        const std::string text = readFile(":/maps/" + kind + ".yaml");
        const ChampionMap map = readCheckedMap(parseYaml(text, ""));
        EXPECT_EQ(map.kind, kind);
        EXPECT_GT(2 * std::ssize(map.champions), map.axes.cells());
        EXPECT_EQ(map.rounds.back().best, map.best()->traits.fitness);
        EXPECT_EQ(mapText(map), text);
    }
}

TEST(MapFiles, TheFirstFormatStillOpens) {
    const ChampionMap map = readCheckedMap(readYaml(SOURCE_FOLDER "/tests/fixtures/map-1.yaml"));
    EXPECT_EQ(map.champions.size(), 3);
    EXPECT_EQ(map.rounds.size(), 2);
}

TEST(MapFiles, FaultsAreNamed) {
    const std::string head = "kind: grammar\nways: [rolls]\n";
    const std::string cell =
        "{size: 5, way: rolls, fitness: 1, generation: 1, file: 'start: forward(1)'}";
    const std::string twice = "sizes: [1]\nchampions: [" + cell + ", " + cell + "]";
    for (const auto& [text, cause] :
         {std::pair<std::string, std::string>("sizes: [2, 1]\nchampions: []",
                                              "m.yaml:3: each size"),
          {"sizes: []\nchampions: []", "0 items"},
          {twice, "two champions"},
          {"sizes: [1]\nchampions: [{size: 5, way: rols, fitness: 1, generation: 1, file: x}]",
           "rolls"},
          {"sizes: [1]\nchampions: [{size: 5, way: rolls, fitness: 1, generation: 1, file: 'start: "
           "('}]",
           "m.yaml:4"}}) {
        EXPECT_TRUE(mentions(refusalOf([&, given = text] { parseAnyFile(head + given, "m.yaml"); }),
                             cause));
    }
}

TEST(Generation, ItsMeanIsNeverAboveItsBest) {
    const Generation<int> generation{.scores = {{9, 1}, {4, 0}, {2, 0}}, .best = 1};
    EXPECT_EQ(generation.meanFitness(), 3);
}

} // namespace

} // namespace morpheme
