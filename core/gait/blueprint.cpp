#include "core/gait/blueprint.h"

#include "core/base/error.h"

#include <algorithm>

namespace morpheme {
namespace {

void require(bool condition, const std::string& cause) {
    if (!condition) {
        throw InputError(cause);
    }
}

void checkSeam(const Seam& seam, const Outline& from, const Outline& to) {
    for (int i = 0; i < 2; ++i) {
        require(std::ranges::count(from.points, seam.from[i]) == 1 &&
                    std::ranges::count(to.points, seam.to[i]) == 1,
                phrase("a join ties a point that its letter does not have"));
    }
}

void checkLayout(const Word& word, const Layout& layout, const Alphabet& alphabet) {
    require(!word.empty() && word.size() <= longestWord, phrase("the word needs 1 to 20 letters"));
    require(std::ranges::all_of(word, [&](char32_t letter) { return alphabet.has(letter); }),
            phrase("the word has a letter with no glyph"));
    require(layout.poses.size() == word.size() && layout.joins.size() + 1 == word.size(),
            phrase("each letter needs a place, and each but the first a join"));
    require(scaleRange.holds(layout.bulk.scale) && massRange.holds(layout.bulk.mass),
            phrase("the scale or mass is out of range"));
    for (std::size_t i = 0; i < word.size(); ++i) {
        const Pose& pose = layout.poses[i];
        require(std::abs(length(pose.rotation) - 1) < 0.01F && length(pose.position) < 200,
                phrase("a letter is stretched, or far from the others"));
        if (i > 0) {
            checkSeam(layout.joins[i - 1].seam, alphabet.outline(word[i - 1]),
                      alphabet.outline(word[i]));
        }
    }
    if (layout.closure) {
        checkSeam(*layout.closure, alphabet.outline(word.back()), alphabet.outline(word.front()));
    }
}

} // namespace

RigPtr checkedRig(const Word& word, const Layout& layout, const Alphabet& alphabet) {
    checkLayout(word, layout, alphabet);
    return makeRig(word, alphabet, layout);
}

void checkSkill(const Skill& skill, const Rig& rig) {
    const Gait& gait = skill.gait;
    require(gait.strokes.size() == rig.strokeCount() && gait.feet.size() == rig.visible.size(),
            phrase("each gait of this word needs %1 strokes and %2 feet",
                   std::to_string(rig.strokeCount()), std::to_string(rig.visible.size())));
    for (const StrokeGenes& genes : gait.strokes) {
        require(genes.shortest >= 1 - strainLimit && genes.shortest <= 1 && genes.longest >= 1 &&
                    genes.longest <= 1 + strainLimit,
                phrase("a stroke's lengths must lie from 0.6 to 1 and from 1 to 1.4"));
    }
    for (const FootGenes& genes : gait.feet) {
        require(genes.plant < cycleTicks && genes.lift < cycleTicks,
                phrase("a foot's ticks must lie from 0 to 39"));
    }
    if (skill.wave) {
        require(
            std::ranges::all_of(skill.wave->amplitude, [](float a) { return a == saturate(a); }),
            phrase("a wave's amplitudes must lie from 0 to 1"));
    }
}

Specimen specimenOf(Blueprint blueprint, const Alphabet& alphabet) {
    Specimen specimen{std::move(blueprint)};
    for (const char32_t letter : specimen.blueprint.word) {
        specimen.glyphs.push_back(alphabet.glyph(letter));
    }
    return specimen;
}

Blueprint adopt(const Specimen& specimen, Alphabet& alphabet) {
    Blueprint blueprint = specimen.blueprint;
    require(specimen.glyphs.size() == blueprint.word.size(), phrase("each letter needs a glyph"));
    for (std::size_t i = 0; i < blueprint.word.size(); ++i) {
        blueprint.word[i] = alphabet.adopt(blueprint.word[i], specimen.glyphs[i]);
    }
    return blueprint;
}

RigPtr checkedRig(const Blueprint& blueprint, const Alphabet& alphabet) {
    RigPtr rig = checkedRig(blueprint.word, blueprint.layout, alphabet);
    for (const Skill& skill : blueprint.skills) {
        checkSkill(skill, *rig);
    }
    return rig;
}

} // namespace morpheme
