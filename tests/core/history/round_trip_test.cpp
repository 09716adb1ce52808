#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/genetics/creature_file.h"
#include "core/history/world_file.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <set>

namespace morpheme {
namespace {

Random drawnRandom() {
    return {*rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()), "property"};
}

/// Full of what YAML treats specially.
std::string drawnText() {
    const std::vector<std::string> pieces{"a",           "Z",
                                          " ",           ": ",
                                          "#",           "'",
                                          "\"",          "\\",
                                          "\n",          "\t",
                                          "- ",          "null",
                                          "~",           "é",
                                          "😀",          "\u0085",
                                          "\u2028",      "\x7f",
                                          ",",           "[",
                                          "}",           "&",
                                          "*",           "%",
                                          "010",         "\nstate: !!binary ",
                                          "\nchecksum: "};
    std::string text;
    for (const std::string& piece :
         *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces))) {
        text += piece;
    }
    return text;
}

Condition conditionFrom(Random& random, int depth, std::size_t terms) {
    if (depth == 0 || random.chance(0.4F)) {
        Condition clause{.term = random.below(terms)};
        while (random.chance(0.5F)) {
            clause.hedges.push_back(static_cast<Hedge>(random.below(hedgeNames.size())));
        }
        return clause;
    }
    return {.kind = depth % 2 == 0 ? Condition::Kind::And : Condition::Kind::Or,
            .parts = {conditionFrom(random, depth - 1, terms),
                      conditionFrom(random, depth - 1, terms)}};
}

RuleBook rulesFrom(Random& random) {
    RuleBook book{builtInRules().terms};
    for (Term& term : book.terms) {
        std::ranges::generate(term.corners, [&] { return random.uniform(); });
        std::ranges::sort(term.corners);
    }
    for (int count = random.below(8); count > 0; --count) {
        book.rules.push_back({conditionFrom(random, random.below(4), book.terms.size()),
                              static_cast<State>(random.below(stateNames.size())),
                              random.uniform()});
    }
    return book;
}

Alphabet alphabetFrom(Random& random) {
    Alphabet alphabet = builtInAlphabet();
    for (const char32_t letter : Word(U"ENÑЖ7#:\"~")) {
        Glyph glyph = builtInAlphabet().glyph(U'A' + random.below(26));
        glyph.genes[Gene::Land] = random.uniform();
        glyph.strokes.front().stiffness = random.uniform(0.2F, 9);
        glyph.braces.back().damping = random.uniform(0.2F, 9);
        glyph.masses[random.below(gridPoints)] = random.uniform(0.2F, 9);
        alphabet.define(letter, glyph);
    }
    return alphabet;
}

std::string packed(const Alphabet& alphabet) {
    return pack(specimenOf({alphabet.letters()}, alphabet));
}

std::vector<std::string> settingsOf(Scenario& scenario) {
    std::vector<std::string> values;
    std::ranges::transform(parametersOf(scenario), std::back_inserter(values),
                           [](const Parameter& parameter) { return parameter.get(); });
    return values;
}

TEST(RoundTrip, Rules) {
    EXPECT_TRUE(rc::check([] {
        Random random = drawnRandom();
        const RuleBook book = rulesFrom(random);
        RC_ASSERT(parsed<RuleBook>(rulesText(book)) == book);
    }));
}

TEST(RoundTrip, Alphabets) {
    EXPECT_TRUE(rc::check([] {
        Random random = drawnRandom();
        const Alphabet alphabet = alphabetFrom(random);
        RC_ASSERT(packed(parsed<Alphabet>(alphabetText(alphabet))) == packed(alphabet));
    }));
}

TEST(RoundTrip, Scenarios) {
    EXPECT_TRUE(rc::check([] {
        Random random = drawnRandom();
        Scenario scenario{.name = drawnText(),
                          .watch = drawnText(),
                          .seed = random.seed(),
                          .alphabet = alphabetFrom(random),
                          .rules = rulesFrom(random)};
        for (const Parameter& parameter : parametersOf(scenario)) {
            const double value =
                std::lerp(parameter.range.low, parameter.range.high, random.uniform(0.1F, 0.9F));
            if (!parameter.choices.empty()) {
                parameter.set(parameter.choices[random.below(parameter.choices.size())]);
            } else if (refusalOf([&] { parameter.set(numberText(value)); }) != "accepted") {
                parameter.set(numberText(std::round(value)));
            }
        }
        scenario.founders = {{U"Ж7#", 3, Vec2{random.uniform(0, 40), 1}}, {U"NULL", 2}};
        scenario.furniture = scatterFurniture({300, 170}, random);
        auto read = parsed<Scenario>(scenarioText(scenario));
        RC_ASSERT(read.name == scenario.name);
        RC_ASSERT(read.watch == scenario.watch);
        RC_ASSERT(settingsOf(read) == settingsOf(scenario));
        RC_ASSERT(read.seed == scenario.seed && read.founders == scenario.founders &&
                  read.furniture == scenario.furniture);
        RC_ASSERT(read.rules == scenario.rules &&
                  packed(read.alphabet) == packed(scenario.alphabet));
    }));
}

TEST(RoundTrip, Creatures) {
    EXPECT_TRUE(rc::check([] {
        Random random = drawnRandom();
        const Alphabet alphabet = alphabetFrom(random);
        Word word(1 + random.below(longestWord), 0);
        std::ranges::generate(
            word, [&] { return alphabet.letters()[random.below(alphabet.letters().size())]; });
        const SpringModelPtr model =
            makeSpringModel(word, alphabet, layOut(word, alphabet, {}, random));
        const GaitCandidate candidate = candidateFrom(randomWave(*model, random), model);
        const Specimen specimen =
            specimenOf({word,
                        model->body.layout,
                        {{{GaitGenes{candidate.gait, candidate.wave}, GaitGenes{candidate.gait}}}}},
                       alphabet);
        // A letter that differs from the built-in one comes back as a variant of it.
        auto read = parsed<Specimen>(creatureText(specimen));
        RC_ASSERT(spelling(read.genome.word) == spelling(word));
        read.genome.word = word;
        RC_ASSERT(pack(read) == pack(specimen));
    }));
}

TEST(RoundTrip, AWorldSavedAtAnyTickGoesOnAsIfItHadNotBeen) {
    int pregnancies = 0;
    EXPECT_TRUE(rc::check([&] {
        Random random = drawnRandom();
        Scenario scenario = busyDesk(random.seed());
        scenario.name = drawnText();
        morpheme::Run run(found(scenario));
        run.advance(random.below(400), testExecution());
        run.perform(Release{specimenFor(U"STORM"), 2});
        run.perform(SwitchLamp());
        run.advance(random.below(400), testExecution());
        pregnancies += static_cast<int>(std::ranges::count_if(
            run.world().creatures, [](const Creature& one) { return one.pregnancy.has_value(); }));
        auto loaded = parsed<morpheme::Run>(worldText(run.snapshot()));
        RC_ASSERT(hashOf(loaded.world()) == hashOf(run.world()));
        run.advance(250, testExecution());
        loaded.advance(250, testExecution());
        RC_ASSERT(hashOf(loaded.world()) == hashOf(run.world()));
        RC_ASSERT(pack(loaded.history().series) == pack(run.history().series));
    }));
    EXPECT_GT(pregnancies, 0);
}

TEST(RoundTrip, ThoseWhoSharedABodyShareItAgain) {
    const World world = found(busyDesk(1));
    const auto bodiesIn = [](const World& own) {
        std::set<PhenotypePtr> bodies;
        std::ranges::transform(own.creatures, std::inserter(bodies, bodies.end()),
                               &Creature::phenotype);
        return bodies.size();
    };
    ASSERT_LT(bodiesIn(world), world.creatures.size());
    EXPECT_EQ(bodiesIn(unpackState(world.scenario, packState(world))), bodiesIn(world));
}

} // namespace
} // namespace morpheme
