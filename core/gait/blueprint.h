#pragma once

#include "core/base/enum_array.h"
#include "core/gait/incubator.h"

namespace morpheme {

/// How a body moves in one medium.
struct Skill {
    Gait gait;
    std::optional<Wave> wave; ///< what its children start from

    static auto fields(auto& s) { return std::tie(s.gait, s.wave); }
};

/// All that a creature inherits: with an alphabet, enough to build it and make it move.
struct Blueprint {
    Word word;
    Layout layout;
    EnumArray<Medium, Skill> skills;

    static auto fields(auto& s) { return std::tie(s.word, s.layout, s.skills); }
};

/// A blueprint with its own glyphs, so that it can go from one desk to another.
struct Specimen {
    Blueprint blueprint;
    std::vector<Glyph> glyphs; ///< one for each letter of the word

    static auto fields(auto& s) { return std::tie(s.blueprint, s.glyphs); }
};

Specimen specimenOf(Blueprint blueprint, const Alphabet& alphabet);

/// Adds the specimen's glyphs to an alphabet, and spells its blueprint in that.
Blueprint adopt(const Specimen& specimen, Alphabet& alphabet);

// These throw an InputError if parts that came from a file do not fit.
RigPtr checkedRig(const Word& word, const Layout& layout, const Alphabet& alphabet);
void checkSkill(const Skill& skill, const Rig& rig);
RigPtr checkedRig(const Blueprint& blueprint, const Alphabet& alphabet);

} // namespace morpheme
