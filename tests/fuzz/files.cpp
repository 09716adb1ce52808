#include "core/ecology/life_cycle/freezer.h"
#include "core/experiment/sweep_plan.h"
#include "core/formats/any_file.h"
#include "core/gait/wave.h"
#include "core/grammar/grammar_file.h"
#include "core/spotlights/spotlights_file.h"
#include "core/swimmers/swimmer_file.h"
#include "core/swimmers/trial.h"
#include "tests/support/fuzzing.h"
#include "tests/support/small_world.h"

using namespace morpheme;

namespace {

/// What a file is accepted with must be able to run, through contacts too.
void tryOnADesk(Scenario scenario, const Specimen& specimen) {
    const TerrainSettings& terrain = scenario.terrain;
    if (terrain.size.x * terrain.size.y > 3 * usualArea || terrain.sheets > 50) {
        return; // only slow
    }
    scenario.founders.clear(); // so is teaching them to walk
    SmallWorld desk(std::move(scenario));
    carryOut(Release{specimen, 3, Vec2{10, 10}}, desk.world);
    desk.run(0.5F);
}

void use(const Scenario& scenario) {
    tryOnADesk(scenario, specimenFor(U"E"));
}
void use(const Specimen& specimen) {
    tryOnADesk(quietDesk({40, 40}), specimen);
}
void use(const FrozenSample& sample) {
    Scenario scenario = quietDesk({60, 60});
    scenario.founders = {groupFrom(sample, scenario)};
    scenario.founders.front().count = 3;
    SmallWorld(std::move(scenario)).run(0.5F);
}
void use(Run& run) {
    run.advance(pulseTicks, testExecution());
}

void use(const RuleBook& rules) {
    Scenario scenario = quietDesk({40, 40});
    scenario.rules = rules;
    use(scenario);
}

void use(const Alphabet& alphabet) {
    Word word = alphabet.letters();
    std::erase_if(word, [&](char32_t letter) {
        return builtInAlphabet().has(letter) &&
               builtInAlphabet().glyph(letter) == alphabet.glyph(letter);
    });
    word = (word + word + U"EEEE").substr(0, 4);
    Random random(1, "joins");
    const SpringModelPtr model =
        makeSpringModel(word, alphabet, layOut(word, alphabet, {}, random));
    const GaitGenes gaitGenes{expand(stockWave(Medium::Land), *model)};
    use(specimenOf({word, model->body.layout, {{{gaitGenes, gaitGenes}}}}, alphabet));
}

void use(const ExperimentFile& file) {
    const SweepPlan plan(readExperiment(file.document));
    insist(!experimentText(plan.experiment()).empty() && plan.runCount() > 0);
}

void use(const BenchFile& file) {
    if (file.kind == "spotlights") {
        const spotlights::SpotlightsFile sheet = spotlights::readSpotlightsFile(file.document);
        if (sheet.settings.prey.count + sheet.settings.predators.count <
            2000) { // more is only slow
            spotlights::SpotlightsSimulation simulation = sheet.simulation();
            simulation.step(testExecution().workers);
            insist(simulation.census().above.count + simulation.census().below.count ==
                   sheet.settings.prey.count);
        }
        return;
    }
    if (file.kind == "map") {
        insist(!mapText(readChampionMap(file.document)).empty());
        return;
    }
    if (file.kind != "grammar") {
        const swimmers::SwimmerFile sheet =
            file.kind == "swimmer"
                ? swimmers::readSwimmerFile(file.document)
                : swimmers::SwimmerFile{.genotype = {.nodes = {{}}},
                                        .path = swimmers::readPath(file.document)};
        const swimmers::PathFollower follower(develop(sheet.genotype), sheet.laws);
        insist(std::isfinite(
            follower.follow(sheet.path, sheet.network ? &*sheet.network : nullptr, {.steps = 30})
                .cost));
        return;
    }
    const grammar::GrammarFile sheet = grammar::readUnchecked(file.document);
    insist(!fileText(sheet).empty());
    grammar::readGrammarFile(file.document);
}

} // namespace

void fuzz(std::string_view input) {
    FileContents contents = parseAnyFile(input, "fuzz.yaml");
    std::visit([](auto& held) { use(held); }, contents);
}
