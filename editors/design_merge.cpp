#include "editors/design_merge.h"

namespace morpheme {
namespace {

template <typename Whole, typename... Parts>
void mergeMembers(Whole& whole, const Whole& from, const Whole& to, Parts Whole::*... members) {
    ((from.*members != to.*members ? void(whole.*members = to.*members) : void()), ...);
}

template <typename Map>
void mergeMap(Map& map, const Map& from, const Map& to) {
    for (const auto& [key, value] : from) {
        if (!to.contains(key)) {
            map.erase(key);
        }
    }
    for (const auto& [key, value] : to) {
        if (!from.contains(key) || from.at(key) != value) {
            map.insert_or_assign(key, value);
        }
    }
}

void mergeLetters(Alphabet& alphabet, const Alphabet& from, const Alphabet& to) {
    for (const char32_t letter : from.letters()) {
        if (!to.has(letter)) {
            alphabet.remove(letter);
        }
    }
    for (const char32_t letter : to.letters()) {
        if (!from.has(letter) || from.glyph(letter) != to.glyph(letter)) {
            alphabet.define(letter, to.glyph(letter));
        }
    }
}

void mergeMinds(Scenario& scenario, const Scenario& from, const Scenario& to) {
    mergeMembers(scenario, from, to, &Scenario::rules);
    std::vector<NamedMind>& minds = scenario.minds;
    std::erase_if(minds, [&](const NamedMind& mind) {
        return from.mindNamed(mind.name) != 0 && to.mindNamed(mind.name) == 0;
    });
    for (std::size_t i = 0; i < to.minds.size(); ++i) {
        const NamedMind& mind = to.minds[i];
        if (std::ranges::count(from.minds, mind) > 0) {
            continue;
        }
        if (const int known = scenario.mindNamed(mind.name); known != 0) {
            minds[known - 1] = mind;
        } else if (minds.size() < mostMinds) {
            minds.insert(minds.begin() + static_cast<int>(std::min(i, minds.size())), mind);
        }
    }
}

/// The Desk changes the list, and the Rules bench only who follows which mind.
void mergeFounders(std::vector<Founders>& founders, const std::vector<Founders>& from,
                   const std::vector<Founders>& to) {
    const std::vector<Founders> before = founders;
    if (!std::ranges::equal(from, to, [](const Founders& a, const Founders& b) {
            return std::tie(a.word, a.count, a.at, a.genotypes, a.side, a.sample) ==
                   std::tie(b.word, b.count, b.at, b.genotypes, b.side, b.sample);
        })) {
        founders = to;
    }
    for (std::size_t i = 0; i < std::min({before.size(), from.size(), to.size()}); ++i) {
        if (before[i].word == to[i].word && from[i].word == to[i].word) {
            founders[i].mind = from[i].mind != to[i].mind ? to[i].mind : before[i].mind;
        }
    }
}

void supplyMind(Scenario& scenario, const Scenario& source, const std::string& name) {
    if (const int mind = source.mindNamed(name);
        mind != 0 && scenario.mindNamed(name) == 0 && scenario.minds.size() < mostMinds) {
        scenario.minds.push_back(source.minds[mind - 1]);
    }
}

/// Adds the letters and minds that the founders need, from the first source that has them.
void supplyFounders(Scenario& scenario, std::initializer_list<const Scenario*> sources) {
    for (Founders* const each : scenario.groups()) {
        Founders& group = *each;
        for (const Scenario* const source : sources) {
            for (const char32_t letter : group.word) {
                if (!scenario.alphabet.has(letter) && source->alphabet.has(letter)) {
                    scenario.alphabet.define(letter, source->alphabet.glyph(letter));
                }
            }
            supplyMind(scenario, *source, group.mind);
            for (const std::string& name : group.sampleMinds) {
                supplyMind(scenario, *source, name);
            }
        }
        if (scenario.mindNamed(group.mind) == 0) {
            group.mind.clear();
        }
    }
}

} // namespace

void mergeLettersAndRules(Scenario& scenario, const Scenario& from, const Scenario& to) {
    const Scenario before = scenario;
    mergeLetters(scenario.alphabet, from.alphabet, to.alphabet);
    mergeMinds(scenario, from, to);
    supplyFounders(scenario, {&to, &before});
}

void mergeChange(Design& design, const Design& from, const Design& to) {
    mergeMembers(design, from, to, &Design::nursery, &Design::nurserySeed, &Design::gait);
    mergeMap(design.unfinished, from.unfinished, to.unfinished);
    mergeMap(design.ruleTexts, from.ruleTexts, to.ruleTexts);
    mergeMembers(design.scenario, from.scenario, to.scenario, &Scenario::name, &Scenario::watch,
                 &Scenario::seed, &Scenario::terrain, &Scenario::life, &Scenario::furniture,
                 &Scenario::events, &Scenario::loci, &Scenario::markers, &Scenario::regions,
                 &Scenario::show);
    mergeFounders(design.scenario.founders, from.scenario.founders, to.scenario.founders);
    mergeLettersAndRules(design.scenario, from.scenario, to.scenario);
}

Scenario withLettersAndRules(const Scenario& desk, const Scenario& own) {
    Scenario scenario = desk;
    std::tie(scenario.alphabet, scenario.rules, scenario.minds) =
        std::tie(own.alphabet, own.rules, own.minds);
    supplyFounders(scenario, {&desk});
    return scenario;
}

bool isSameDesk(const Scenario& a, const Scenario& b) {
    const auto deskOf = [](const Scenario& s) {
        return std::tuple(s.name, s.watch, s.seed, s.terrain, s.life, s.founders, s.events, s.loci,
                          s.markers, s.regions, s.show, furnitureOf(s));
    };
    return deskOf(a) == deskOf(b);
}

} // namespace morpheme
