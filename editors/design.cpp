#include "editors/design.h"

namespace morpheme {

std::string faultOf(const Glyph& glyph) {
    try {
        Alphabet().define(U'A', glyph);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

Parameters nurseryParameters(Design& design) {
    Parameters table = parametersOf(design.nursery);
    table.push_back(seedParameter(design.nurserySeed));
    return table;
}

bool isSameBody(const Specimen& a, const Specimen& b) {
    return a.glyphs == b.glyphs && a.genome.word == b.genome.word &&
           a.genome.layout == b.genome.layout;
}

Word Design::letters() const {
    Word all = scenario.alphabet.letters();
    for (const auto& [letter, glyph] : unfinished) {
        if (!scenario.alphabet.has(letter)) {
            all += letter;
        }
    }
    std::ranges::sort(all);
    return all;
}

Glyph Design::glyph(char32_t letter) const {
    if (const auto draft = unfinished.find(letter); draft != unfinished.end()) {
        return draft->second;
    }
    return scenario.alphabet.has(letter) ? scenario.alphabet.glyph(letter) : Glyph();
}

void Design::setGlyph(char32_t letter, const Glyph& glyph) {
    if (faultOf(glyph).empty()) {
        unfinished.erase(letter);
        scenario.alphabet.define(letter, glyph);
    } else {
        unfinished[letter] = glyph;
    }
}

void Design::removeLetter(char32_t letter) {
    if (builtInAlphabet().has(letter)) {
        throw InputError(phrase("a built-in letter cannot be removed; reset it instead"));
    }
    for (const Founders* const group : scenario.groups()) {
        if (group->word.find(letter) != Word::npos) {
            throw InputError(phrase("the founders %1 use this letter; remove them first",
                                    inQuotes(spelling(group->word))));
        }
    }
    unfinished.erase(letter);
    scenario.alphabet.remove(letter);
}

std::vector<Piece>& Design::furniture() {
    scenario.furniture = furnitureOf(scenario);
    return *scenario.furniture;
}

void Design::removeMind(int mind) {
    for (Founders* const group : scenario.groups()) {
        if (scenario.mindNamed(group->mind) == mind) {
            group->mind.clear();
        }
        std::ranges::replace(group->sampleMinds, scenario.minds[mind - 1].name, usualMind);
    }
    ruleTexts.erase(std::string(scenario.mindName(mind)));
    scenario.minds.erase(scenario.minds.begin() + mind - 1);
}

} // namespace morpheme
