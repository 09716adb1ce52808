#include "core/history/world_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <set>

namespace morpheme {
namespace {

TEST(Lineage, EachWordComesFromAnEarlierOneAndIsSaved) {
    morpheme::Run run(found(busyDesk(5)));
    run.advance(3000, testExecution());
    const Lineage& lineage = run.history().lineage;
    ASSERT_GT(lineage.size(), 5U);
    std::set<Word> known;
    for (const WordRecord& ancestor : lineage) {
        EXPECT_EQ(known.contains(ancestor.parent), ancestor.generation > 0)
            << spelling(ancestor.word);
        EXPECT_TRUE(known.insert(ancestor.word).second);
        EXPECT_EQ(ancestor.specimen->genome.word, ancestor.word);
    }
    for (const Creature& creature : run.world().creatures) {
        EXPECT_TRUE(known.contains(creature.word()));
    }
    EXPECT_EQ(pack(parsed<morpheme::Run>(worldText(run.snapshot())).history().lineage),
              pack(lineage));

    run.approach(0);
    run.perform(SwitchLamp());
    EXPECT_EQ(lineage.size(), 2U);
}

TEST(Lineage, PastItsLimitItKeepsTheAncestorsOfTheLiving) {
    SmallWorld desk(quietDesk({100, 100}));
    desk.add(U"CAT", {50, 50});
    desk.run(1);
    Lineage lineage{{U"A"}, {U"B", U"A"}};
    for (char32_t i = 0; i < mostAncestors; ++i) {
        lineage.push_back({{U'X', i}, U"A", 0, 0, 5});
    }
    desk.world.creatures.front().parentage.motherWord = U"B";
    observe(lineage, desk.world);
    EXPECT_LT(lineage.size(), mostAncestors);
    EXPECT_EQ(lineage[1].word, U"B");
    EXPECT_EQ(lineage.back().parent, U"B");
}

TEST(Events, AnExtinctionIsNotedOnce) {
    Scenario doomed = quietDesk({100, 100});
    doomed.founders = {{U"E", 3}};
    doomed.life.thirstSeconds = doomed.life.parchSeconds = 1;
    morpheme::Run run(found(doomed));
    run.advance(900, testExecution());
    ASSERT_EQ(run.history().events.size(), 1U);
    EXPECT_EQ(run.history().events.front().kind, HistoryEvent::Kind::Extinction);
    EXPECT_EQ(run.history().events.front().word, U"E");
}

} // namespace

} // namespace morpheme
