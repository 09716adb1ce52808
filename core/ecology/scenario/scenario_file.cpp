#include "core/ecology/scenario/scenario_file.h"

#include "core/base/parameter_options.h"
#include "core/ecology/scenario/event_file.h"
#include "core/ecology/scenario/founders_file.h"
#include "core/ecology/scenario/furniture_file.h"
#include "core/ecology/scenario/shrinking.h"
#include "core/files/disk.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/genetics/loci_file.h"
#include "core/letters/scripts.h"
#include "core/letters/word.h"
#include <utility>

namespace morpheme {
namespace {

constexpr int scenarioVersion = 3; ///< which adds `samples` to version 2

/// A file that has switched off every other mutation wants clones, whether or not it knew that
/// shapes and rules can mutate.
bool breedsClones(const MutationRates& rates) {
    return std::max({rates.change, rates.add, rates.drop, rates.join, rates.weight, rates.gait,
                     rates.mind, rates.choosiness}) == 0;
}

/// All but the built-in letters of scripts that its words do not use, which would treble each edit
/// that a run keeps.
Word lettersToWrite(const Scenario& scenario) {
    Word written = U"A";
    for (const Founders* const group : scenario.groups()) {
        written += group->word;
    }
    Word letters = inScriptsOf(written, scenario.alphabet.letters()) +
                   ownLettersOf(scenario.alphabet).letters();
    std::ranges::sort(letters);
    eraseRepeats(letters);
    return letters;
}

void readFollowers(const Node& words, NamedMind& mind, const Scenario& scenario) {
    constexpr std::size_t mostFollowers = 1000;
    const std::vector<Node> items = words.oneOrMore();
    if (items.size() > mostFollowers) {
        words.fail(phrase("more than the limit of %1 words", std::to_string(mostFollowers)));
    }
    mind.words.clear();
    for (const Node& item : items) {
        const std::string& typed = item.text();
        const Word word =
            locating(item.origin(), [&] { return parseAnyLetters(typed, scenario.alphabet); });
        if (scenario.mindOfWord(word) != 0) {
            item.fail(
                phrase("%1 already has a mind; list a word under one mind only", inQuotes(typed)));
        }
        mind.words.push_back(spelling(word));
    }
}

/// They add to those of the base scenario, or replace them.
void readMinds(const Node& minds, Scenario& scenario) {
    for (const Node::Entry& entry : minds.entries()) {
        const RuleBook rules = readRules(entry.value, {"words"});
        const std::string& name = entry.key.text();
        if (const int known = scenario.mindNamed(lowerCase(name)); known != 0) {
            scenario.rulesOf(known) = rules;
        } else {
            locating(entry.key.origin(), [&] { addMind(scenario, name, rules); });
        }
        if (const auto words = entry.value.find("words")) {
            readFollowers(*words, scenario.minds[scenario.mindNamed(lowerCase(trimmed(name))) - 1],
                          scenario);
        }
    }
}

/// The typos that founders begin with are events of minute 0, but each list replaces only its own
/// part of the base scenario.
void readSchedule(const Node& document, Scenario& scenario, SampleFinder& samples) {
    std::vector<ScheduledEvent>& all = scenario.events;
    if (const auto typos = document.find("typos")) {
        std::erase_if(all, [](const ScheduledEvent& event) { return event.infectsFounders(); });
        const std::vector<ScheduledEvent> own = readFoundersTypos(*typos, scenario);
        all.insert(all.begin(), own.begin(), own.end());
    }
    if (const auto events = document.find("events")) {
        std::erase_if(all, [](const ScheduledEvent& event) { return !event.infectsFounders(); });
        std::ranges::move(readEvents(*events, scenario, samples), std::back_inserter(all));
    }
}

/// All that a file and `--set` give by a key with a dot in it.
Parameters settingsToRead(Scenario& scenario) {
    Parameters table = shrinkingParametersOf(scenario);
    std::ranges::move(parametersOf(scenario.show), std::back_inserter(table));
    return table;
}

template <typename Item, typename Write, typename... More>
void writeList(YamlWriter& out, const std::vector<Item>& items, Write write, const More&... more) {
    out.list(items.empty() ? YamlWriter::Style::Flow : YamlWriter::Style::Block, [&] {
        for (const Item& item : items) {
            write(out, item, more...);
        }
    });
}

} // namespace

Scenario readScenario(const Node& document) {
    return readScenarioOver(document, {});
}

Scenario readScenarioOver(const Node& document, Scenario scenario) {
    checkFormat(document, "scenario", scenarioVersion);
    if (const auto base = document.find("base")) {
        const std::string& name = base->text();
        scenario = locating(base->origin(), [&] { return shippedScenario(name); });
    }
    MutationRates& rates = scenario.life.mutation;
    const MutationRates inherited = rates;
    rates.shape = rates.rule = -1;
    document.readInto(settingsToRead(scenario),
                      {"format", "base", "name", "watch", "seed", "creatures", "furniture",
                       "alphabet", "rules", "minds", "events", "loci", "markers", "regions",
                       "samples", "typos"});
    for (const auto rate : {&MutationRates::shape, &MutationRates::rule}) {
        if (rates.*rate < 0) {
            rates.*rate = breedsClones(rates) ? 0 : inherited.*rate;
        }
    }
    for (const auto& [key, text] :
         {std::pair("name", &scenario.name), std::pair("watch", &scenario.watch)}) {
        if (const auto value = document.find(key)) {
            *text = value->text();
        }
    }
    if (const auto seed = document.find("seed")) {
        scenario.seed = seed->seed();
    }
    if (const auto alphabet = document.find("alphabet")) {
        scenario.alphabet = readAlphabet(*alphabet);
    }
    if (const auto rules = document.find("rules")) {
        scenario.rules = readRules(*rules);
    }
    if (const auto minds = document.find("minds")) {
        readMinds(*minds, scenario);
    }
    if (const auto furniture = document.find("furniture")) {
        if (furniture->items().size() > mostPieces) {
            furniture->fail(phrase("more than the limit of %1 pieces of furniture",
                                   std::to_string(mostPieces)));
        }
        scenario.furniture.emplace();
        for (const Node& item : furniture->items()) {
            scenario.furniture->push_back(readPiece(item));
        }
    }
    if (const auto loci = document.find("loci")) {
        scenario.loci = readLoci(*loci);
    }
    if (const auto regions = document.find("regions")) {
        scenario.regions = readRegions(*regions);
    }

    SampleFinder samples(document);
    if (const auto creatures = document.find("creatures")) {
        scenario.founders = readGroups(*creatures, scenario, samples);
    }
    readSchedule(document, scenario, samples);

    // After the groups, so that it overrules the markers that a sample brings.
    if (const auto markers = document.find("markers")) {
        scenario.markers = markers->integer({0, mostMarkers});
    }
    locating({document.origin().file}, [&] { checkScenario(scenario); });
    return scenario;
}

void writeScenario(YamlWriter& out, Scenario scenario) {
    const std::vector<FrozenSample> samples = samplesOf(scenario);
    out.key("name")
        .text(scenario.name)
        .key("watch")
        .text(scenario.watch)
        .key("seed")
        .integer(scenario.seed);
    writeList(out.key("creatures"), scenario.founders, writeFounders, samples);
    if (scenario.furniture) {
        writeList(out.key("furniture"), *scenario.furniture, writePiece);
    }
    writeList(out.key("events"), scenario.events, writeEvent, samples);
    writeList(out.key("loci"), scenario.loci, writeLocus);
    out.key("markers").integer(scenario.markers);
    writeList(out.key("regions"), scenario.regions, writeRegion);
    out.settings(parametersOf(scenario.show));
    out.settings(parametersOf(scenario));
    out.key("rules").map(YamlWriter::Style::Block, [&] { writeRules(out, scenario.rules); });
    if (!scenario.minds.empty()) {
        out.key("minds").map(YamlWriter::Style::Block, [&] {
            for (const NamedMind& mind : scenario.minds) {
                out.key(mind.name).map(YamlWriter::Style::Block, [&] {
                    if (!mind.words.empty()) {
                        out.key("words").list(YamlWriter::Style::Flow, [&] {
                            for (const std::string& word : mind.words) {
                                out.text(word);
                            }
                        });
                    }
                    writeRules(out, mind.rules);
                });
            }
        });
    }
    out.key("alphabet").map(YamlWriter::Style::Block, [&] {
        writeAlphabet(out, scenario.alphabet, lettersToWrite(scenario));
    });
    writeSampleTable(out, samples);
}

std::string scenarioText(const Scenario& scenario) {
    return yamlDocument(
        "scenario", [&](YamlWriter& out) { writeScenario(out, scenario); },
        samplesOf(scenario).empty() ? scenarioVersion - 1 : scenarioVersion);
}

std::string locateScenario(const std::string& nameOrPath) {
    return locateShipped(nameOrPath, "scenarios", "scenario");
}

Scenario shippedScenario(const std::string& name) {
    return readScenario(readYaml(shippedFile(name, "scenarios", "scenario")));
}

Parameter founderWordParameter(Scenario& scenario) {
    std::vector<Founders>& founders = scenario.founders;
    return {
        .key = "word",
        .help = "The word of all the founders",
        .get =
            [&founders] {
                const bool one =
                    !founders.empty() &&
                    std::ranges::none_of(
                        founders, [](const Founders& group) { return group.sample.has_value(); }) &&
                    std::ranges::count(founders, founders.front().word, &Founders::word) ==
                        std::ssize(founders);
                return one ? spelling(founders.front().word) : std::string();
            },
        .set =
            [&scenario](std::string_view text) {
                const Word word = parseWord(text, scenario.alphabet);
                if (scenario.founders.empty()) {
                    throw InputError(phrase(
                        "this desk has no founders to take the word; list some under 'creatures'"));
                }
                for (Founders& group : scenario.founders) {
                    group.setWord(word);
                }
            }};
}

Parameter founderMindParameter(Scenario& scenario) {
    return {.key = "founder_mind",
            .help = "The mind of all the founders: one of the scenario's, or a shipped one",
            .get =
                [&scenario] {
                    const std::vector<Founders>& founders = scenario.founders;
                    const bool one = !founders.empty() &&
                                     std::ranges::count(founders, founders.front().mind,
                                                        &Founders::mind) == std::ssize(founders);
                    return one ? std::string(scenario.mindName(scenario.mindOf(founders.front())))
                               : std::string();
                },
            .set =
                [&scenario](std::string_view text) {
                    const int mind = findOrAddMind(scenario, text);
                    for (Founders& group : scenario.founders) {
                        group.mind = mind > 0 ? scenario.mindName(mind) : "";
                        group.sampleMinds.clear();
                        for (NamedMind& other : scenario.minds) {
                            std::erase(other.words, spelling(group.word));
                        }
                    }
                }};
}

void applySetting(Scenario& scenario, std::string_view assignment) {
    Parameters table = settingsToRead(scenario);
    table.push_back(seedParameter(scenario.seed));
    table.push_back(founderWordParameter(scenario));
    table.push_back(founderMindParameter(scenario));
    table.push_back(markersParameter(scenario));
    assignPair(table, assignment);
}

/// Every key of a scenario is optional, so it is whatever no other kind claims.
constexpr FileKind scenarioFileKind{"scenario", [](const Node& /*document*/) { return true; }};

} // namespace morpheme
