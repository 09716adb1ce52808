#include "core/experiment/plan.h"
#include "core/gait/wave.h"
#include "core/grammar/sheet.h"
#include "core/history/any_file.h"
#include "core/spotlights/sheet.h"
#include "core/swimmers/sheet.h"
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
void use(Run& run) {
    run.advance(pulseTicks, testEngine());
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
    const RigPtr rig = makeRig(word, alphabet, layOut(word, alphabet, {}, random));
    const Skill skill{expand(stockWave(Medium::Land), *rig)};
    use(specimenOf({word, rig->body.layout, {{{skill, skill}}}}, alphabet));
}

void use(const ExperimentFile& file) {
    const SweepPlan plan(readExperiment(file.document));
    insist(!experimentText(plan.experiment()).empty() && plan.runCount() > 0);
}

void use(const BenchFile& file) {
    if (file.kind == "spotlights") {
        const spotlights::Sheet sheet = spotlights::readSheet(file.document);
        if (sheet.settings.prey.count + sheet.settings.predators.count <
            2000) { // more is only slow
            spotlights::Show show = sheet.show();
            show.step(testEngine().workers);
            insist(show.census().above.count + show.census().below.count ==
                   sheet.settings.prey.count);
        }
        return;
    }
    if (file.kind != "grammar") {
        const swimmers::Sheet sheet =
            file.kind == "swimmer" ? swimmers::readSheet(file.document)
                                   : swimmers::Sheet{.genotype = {.nodes = {{}}},
                                                     .path = swimmers::readPath(file.document)};
        const swimmers::Voyager voyager(develop(sheet.genotype), sheet.laws);
        insist(std::isfinite(
            voyager.follow(sheet.path, sheet.network ? &*sheet.network : nullptr, {.steps = 30})
                .cost));
        return;
    }
    const grammar::Sheet sheet = grammar::readDraft(file.document);
    insist(!sheetText(sheet).empty());
    grammar::readSheet(file.document);
}

} // namespace

void fuzz(std::string_view input) {
    Contents contents = parseAnyFile(input, "fuzz.yaml");
    std::visit([](auto& held) { use(held); }, contents);
}
