#include "editors/saved_design.h"

#include "core/base/archive.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/files/yaml_reader.h"
#include "core/letters/word.h"
#include "core/runtime/gait_training_job.h"
#include "editors/design_merge.h"

namespace morpheme {
namespace {

Founders foundersOf(const Thaw& thaw, Scenario& scenario) {
    Founders group = thaw.group();
    const FrozenSample& sample = *group.sample;
    bringLoci(scenario, sample);
    // They follow the minds that they joined, with any edits since.
    for (std::size_t i = 0; i < group.sampleMinds.size(); ++i) {
        if (std::string& name = group.sampleMinds[i];
            name != usualMind && scenario.mindNamed(name) == 0) {
            name = bringMind(scenario, sample->minds[i]);
        }
    }
    if (group.sampleMinds.size() == 1) { // so that the forms show it, and can change it
        const std::string name = std::exchange(group.sampleMinds, {}).front();
        group.mind = name == usualMind ? "" : name;
    }
    return group;
}

Founders foundersOf(const Release& release, bool inDeskLetters, const Scenario& scenario) {
    const Specimen& specimen = release.specimen;
    requireSound(specimen.genome.word.size() == specimen.glyphs.size(), "a release");
    const FrozenSample sample = sampleOfOne(specimen, scenario.rules);
    Founders group{sample.commonestWord(), release.count};
    if (const int mind = scenario.mindOfWord(group.word); mind > 0) {
        group.mind = scenario.mindName(mind);
    }
    // If a letter of theirs has been redrawn since, they grow anew, as the living did.
    if (!inDeskLetters || hasLettersOf(specimen, scenario.alphabet) ||
        !std::ranges::all_of(group.word,
                             [&](char32_t letter) { return scenario.alphabet.has(letter); })) {
        group.sample = sample;
    }
    if (release.at) {
        group.at = Box{{}, scenario.terrain.size}.nearest(
            {std::round(release.at->x), std::round(release.at->y)});
    }
    return group;
}

} // namespace

Drafts draftsOf(Design design) {
    Drafts drafts{.scenario = scenarioText(design.scenario), .gait = design.gait};
    for (const auto& drawing : design.unfinished) {
        YamlWriter out;
        writeGlyph(out, drawing.second);
        drafts.unfinished.push_back({spelling({drawing.first}), out.finish()});
    }
    for (const auto& [mind, text] : design.ruleTexts) {
        drafts.ruleTexts.push_back({mind, text});
    }
    for (const Parameter& setting : nurseryParameters(design)) {
        drafts.nursery.push_back({std::string(setting.key), setting.get()});
    }
    return drafts;
}

void readDrafts(const Drafts& drafts, Design& design) {
    if (!drafts.scenario.empty()) {
        design.scenario = withLettersAndRules(design.scenario, *readRevision(drafts.scenario));
    }
    for (const auto& [letter, text] : drafts.unfinished) {
        design.unfinished[parseLetter(letter)] = readGlyph(parseYaml(text, letter), {});
    }
    for (const auto& [mind, text] : drafts.ruleTexts) {
        design.ruleTexts[mind] = text;
    }
    for (const auto& [key, value] : drafts.nursery) {
        assign(nurseryParameters(design), key, value);
    }
    if (const auto& edited = drafts.gait) {
        const SpringModelPtr model = walkerOf(edited->specimen, edited->medium).model;
        checkGaitGenes({edited->evolved}, *model);
        checkGaitGenes({edited->otherEvolved.value_or(edited->evolved)}, *model);
        design.gait = edited;
    }
}

Drafts draftsIn(const RunHistory& history) {
    Drafts drafts;
    for (const LoggedCommand& logged : history.log) {
        if (const auto* const revise = std::get_if<Revise>(&logged.command)) {
            drafts.scenario = revise->text;
        } else if (const auto* const release = std::get_if<Release>(&logged.command)) {
            drafts.released.push_back(*release);
        }
    }
    return drafts;
}

bool hasLettersOf(const Specimen& specimen, const Alphabet& alphabet) {
    return std::ranges::equal(specimen.genome.word, specimen.glyphs,
                              [&](char32_t letter, const Glyph& glyph) {
                                  letter %= variantStep;
                                  return alphabet.has(letter) && alphabet.glyph(letter) == glyph;
                              });
}

Scenario withArrivals(Scenario scenario, const Drafts& drafts) {
    for (const Thaw& thaw : drafts.thawed) {
        scenario.founders.push_back(foundersOf(thaw, scenario));
    }
    for (std::size_t i = 0; i < drafts.released.size(); ++i) {
        scenario.founders.push_back(foundersOf(
            drafts.released[i], std::ranges::count(drafts.inDeskLetters, i) > 0, scenario));
    }
    checkScenario(scenario);
    return scenario;
}

} // namespace morpheme
