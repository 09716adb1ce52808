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

/// Builds the body. Throws an InputError if the parts of a blueprint from a file do not fit.
RigPtr checkedRig(const Blueprint& blueprint, const Alphabet& alphabet);

} // namespace morpheme
