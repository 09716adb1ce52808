#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/history/extinction.h"
#include "core/history/run.h"
#include "core/runtime/kin.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"

#include <numeric>

namespace morpheme {
namespace {

Story storyIn(const morpheme::Run& run, std::size_t index = 0) {
    return storySourceOf(run.world(), run.history().pedigree).storyOf(index);
}

TEST(Stories, CountEveryLifeOfAFamilyOnceAndFollowTheTimeline) {
    Scenario scenario = busyDesk(4);
    scenario.founders.clear();
    scenario.life.mutation.scale = 5;
    morpheme::Run run(found(scenario));
    run.perform(Release{specimenFor(U"SHEEP"), 12});
    run.advance(Tick{3} * ticksPerMinute, testExecution());

    const Story story = storyIn(run);
    const Tally& tally = run.world().tally;
    EXPECT_EQ(story.released, 12);
    EXPECT_EQ(story.born, tally.births);
    EXPECT_EQ(story.alive, std::ssize(run.world().creatures));
    EXPECT_TRUE(std::ranges::equal(story.deaths, tally.deaths));
    EXPECT_EQ(run.history().series.back().descendants, std::vector{story.alive});
    ASSERT_FALSE(story.spellings.empty());
    const std::vector<LifeRecord> lives = run.history().pedigree.upTo(run.world());
    const auto mutant =
        std::ranges::find_if(lives, [](const LifeRecord& life) { return life.word != U"SHEEP"; });
    EXPECT_EQ(story.spellings.front().first, mutant->id);
    EXPECT_EQ(story.spellings.front().born, mutant->born);

    run.approach(0);
    EXPECT_EQ(storyIn(run).alive, 12);
    EXPECT_EQ(storyIn(run).born, 0);
}

TEST(Stories, NameTheKillerWhetherItLivesOrNot) {
    Scenario scenario = quietDesk({60, 60});
    scenario.rules.rules = {{{.term = 0}, State::Fight}}; // while it is unhurt
    morpheme::Run run(found(scenario));
    run.perform(Release{specimenFor(U"E"), 1, Vec2{25, 30}});
    run.perform(Release{specimenFor(U"WOLF"), 1, Vec2{35, 30}});
    run.advance(ticksPerMinute, testExecution());
    for (const bool killerLives : {true, false}) {
        const Story story = storyIn(run);
        ASSERT_EQ(story.deaths[Death::Killed], 1);
        EXPECT_EQ(story.chiefKiller, "WOLF");
        EXPECT_EQ(story.lastDeath.value().killer, "WOLF");
        EXPECT_EQ(storySourceOf(run.world(), run.history().pedigree).endingOf(1).value().killer,
                  "WOLF");
        if (killerLives) {
            run.perform(Remove{{2}});
        }
    }
}

TEST(Stories, AnUndoneReleaseIsNoExtinctionButStarvingIs) {
    for (const bool undone : {true, false}) {
        Scenario scenario = quietDesk({100, 100});
        scenario.life.hungerSeconds = scenario.life.starveSeconds = 8;
        morpheme::Run run(found(scenario));
        const Command undo = run.perform(Release{specimenFor(U"CAT"), 10});
        run.advance(40, testExecution());
        if (undone) {
            run.perform(run.perform(run.perform(undo)));
        }
        run.advance(ticksPerMinute, testExecution());
        EXPECT_EQ(std::ranges::count(run.history().events, HistoryEvent::Kind::Extinction,
                                     &HistoryEvent::kind),
                  undone ? 0 : 1);
        EXPECT_EQ(storyIn(run).removed, undone ? 10 : 0);
        EXPECT_EQ(storyIn(run).released, 10);
    }
}

TEST(Stories, AReleasedWordsSpeciesHasTheWordsOwnColour) {
    morpheme::Run run(found(busyDesk(1)));
    run.perform(Release{specimenFor(U"SQUID"), 4});
    const World& world = run.world();
    const std::vector<int> colours = colourNumbersOf(world.species);
    EXPECT_EQ(colours[world.creatures.back().species - 1], -1);
    EXPECT_EQ(std::ranges::count(colours, -1), 1);
}

TEST(Stories, TheNearestKinIsAChildBeforeAParentBeforeASibling) {
    Frame frame = frameOf(found(busyDesk(1)));
    frame.creatures.resize(3);
    const LifeRecord life{.id = 50, .mother = frame.creatures[1].id, .father = 40};
    frame.creatures[0].mother = life.mother;
    frame.creatures[2].father = life.id;
    for (const Relation relation : {Relation::Child, Relation::Parent, Relation::HalfSibling}) {
        const Relative kin = nearestKin(life, frame).value();
        EXPECT_EQ(kin.relation, relation);
        EXPECT_EQ(kin.creature, &frame.creatures.back());
        frame.creatures.pop_back();
    }
    EXPECT_FALSE(nearestKin(life, frame));
}

TEST(Extinctions, CountTheLastDeathsAndGoBackToBeforeTheFatalEdit) {
    Scenario scenario = busyDesk(1);
    morpheme::Run run(found(scenario));
    run.advance(Tick{2} * ticksPerMinute, testExecution());
    const Tally before = run.world().tally;
    ASSERT_GT(std::reduce(before.deaths.begin(), before.deaths.end()), 0);
    const auto alive = std::ssize(run.world().creatures);
    const Tick edit = run.world().tick;
    scenario.life.thirstSeconds = scenario.life.parchSeconds = 2;
    scenario.life.drinkSeconds = 10'000;
    run.perform(Revise{revisionText(scenario)});
    run.advance(ticksPerMinute / 2, testExecution());
    ASSERT_TRUE(run.world().creatures.empty());

    const Extinction end =
        extinctionOf(sampleOf(run.world()), run.history().series, run.history().events);
    EXPECT_EQ(end.suspect.value().kind, HistoryEvent::Kind::Settings);
    EXPECT_LT(end.before, edit);
    EXPECT_GT(end.before, edit - ticksPerMinute);
    EXPECT_EQ(std::reduce(end.deaths.begin(), end.deaths.end()),
              alive + run.world().tally.births - before.births);
}

TEST(Digits, ArriveByMutationOnlyInAFamilyThatHasOne) {
    for (const char32_t* word : {U"SHEEP", U"R2D2"}) {
        Scenario scenario = busyDesk(2);
        scenario.founders = {{word, 14}};
        scenario.life.mutation.change = 0.5F;
        SmallWorld desk(scenario);
        const bool appeared = desk.runUntil(80, [&] {
            return std::ranges::any_of(desk.world.creatures, [](const Creature& one) {
                return one.word().find_first_of(U"013456789") != Word::npos;
            });
        });
        EXPECT_GT(desk.world.tally.births, 0);
        EXPECT_EQ(appeared, word == Word(U"R2D2"));
    }
}

TEST(Digits, OneThatANewcomerBroughtBeforeTheyWereBuiltInKeepsItsShape) {
    World world = found(quietDesk({100, 100}));
    const Glyph own = world.alphabet.glyph(U'Z');
    world.alphabet.define(U'7', own);
    EXPECT_EQ(unpackState(world.scenario, packState(world)).alphabet.glyph(U'7'), own);
    Scenario edited = *world.scenario;
    edited.name = "Another name";
    revise(world, revisionText(edited), testExecution());
    EXPECT_EQ(world.alphabet.glyph(U'7'), own);
}

} // namespace

} // namespace morpheme
