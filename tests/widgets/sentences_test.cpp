#include "core/mind/rule_review.h"
#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"
#include "core/runtime/frame.h"
#include "editors/gait/gait_edits.h"
#include "tests/support/expect.h"
#include "tests/support/small_world.h"
#include "widgets/rule_sentences.h"

namespace morpheme {
namespace {

Rule ruleOf(const char* text) {
    return parseRule(text, builtInRules().terms);
}

TEST(Sentences, SayWhatARuleSays) {
    for (const auto& [rule, sentence] :
         {std::pair("if thirst is very high and coffee is not known then explore",
                    "When it is very thirsty and it does not know where to find coffee."),
          {"if light is low and (drowning is low or threat is not very near) then rest",
           "When it is dark and (it is not drowning or an enemy is not very near)."},
          {"if hunger is seldom low or pregnancy is very high then idle",
           "When “hunger” is seldom low or “pregnancy” is very high."}}) {
        EXPECT_EQ(sentenceFor(ruleOf(rule).condition, builtInRules()).toStdString(), sentence);
    }
}

TEST(Sentences, NoBuiltInRuleIsReadWordForWord) {
    for (const Rule& rule : builtInRules().rules) {
        const QString sentence = sentenceFor(rule.condition, builtInRules());
        EXPECT_FALSE(sentence.contains(u'“') || sentence.contains('%')) << sentence.toStdString();
    }
}

TEST(Sentences, AReasonNamesWhatIsSoNowAndWhatComesNext) {
    Inputs inputs{};
    inputs[Need::Thirst] = inputs[Sense::Coffee] = inputs[State::Drink] = 0.95F;
    inputs[Need::Tiredness] = 0.7F;
    const Rule rule = ruleOf("if drinking is high and thirst is some and coffee is known and "
                             "carnivore is not pure then drink");
    EXPECT_EQ(reasonFor(rule, builtInRules(), inputs).toStdString(),
              "Drinking, because it is very thirsty and coffee is close.");
    EXPECT_EQ(nextChoiceOf(pullsOf(builtInRules(), {}, inputs), State::Drink).toStdString(),
              "Next it would rest.");
    inputs[Sense::Shadow] = 1;
    EXPECT_EQ(reasonFor(builtInRules().rules.front(), builtInRules(), inputs).toStdString(),
              "Fleeing, because it is under a falling sheet.");
}

TEST(Choices, TemperamentAndInertiaExplainWhatTheRulesAloneDoNot) {
    SmallWorld desk(busyDesk(3));
    int looks = 0;
    int byRules = 0;
    int byPulls = 0;
    for (int step = 0; step < 20; ++step) {
        desk.run(3);
        for (const Creature& creature : desk.world.creatures) {
            const Frame frame = frameOf(desk.world, creature.id);
            const RuleBook& book = frame.scenario->rulesOf(creature.mindRef.mind);
            ++looks;
            byRules +=
                winnerOf(book.judge(frame.selectedInputs).degrees) == creature.mind.state ? 1 : 0;
            byPulls += winnerOf(pullsOf(*frame.selectedRules, frame.selectedDisposition,
                                        frame.selectedInputs)) == creature.mind.state
                           ? 1
                           : 0;
        }
    }
    // The rest are about to change their minds.
    EXPECT_GT(byPulls, byRules);
    EXPECT_GT(byPulls, 0.85 * looks);
}

TEST(GaitEdits, ADotIsWhereItsMuscleIsLongestAndKeepsTheGenesInRange) {
    const SpringModelPtr model = found(busyDesk(1)).creatures.front().phenotype->model;
    Gait gait{std::vector<StrokeGenes>(model->strokeCount()),
              std::vector<FootGenes>(model->visible.size())};
    StrokeGenes& genes = gait.strokes[model->strokeOf[0]] = withDot({0.7F, 1, 0}, {0.6F, 5});
    EXPECT_NEAR(dotOf(genes).time, 0.6F, 1e-5F);
    EXPECT_NEAR(genes.shortest, 1 - geneReach, 1e-5F);
    const CompiledGait::Muscle muscle = compileGait(*model, gait, Medium::Land).muscles[0];
    EXPECT_NEAR(muscle.swingAt(phaseAt(24, rampTicks).hand), geneReach * model->springs[0].length,
                1e-4F);
    EXPECT_EQ(footFor(-3, 10), (FootGenes{true, 37, 7}));
    EXPECT_EQ(holdOf(footFor(5, -2)), 0);
}

} // namespace

} // namespace morpheme
