#pragma once

#include "core/base/enum_array.h"
#include "core/gait/incubator.h"

namespace morpheme {

/// How a body moves in one medium.
struct GaitGenes {
    Gait gait;
    std::optional<Wave> wave; ///< what its children start from

    static void fields(auto& s, auto& field) {
        field("gait", s.gait);
        field("wave", s.wave);
    }
};

/// All that a creature inherits: with an alphabet, enough to build it and make it move.
struct Genome {
    Word word;
    Layout layout;
    EnumArray<Medium, GaitGenes> gaits;

    static void fields(auto& s, auto& field) {
        field("word", s.word);
        field("layout", s.layout);
        field("gaits", s.gaits);
    }
};

/// A genome with its own glyphs, so that it can go from one desk to another.
struct Specimen {
    Genome genome;
    std::vector<Glyph> glyphs; ///< one for each letter of the word

    static void fields(auto& s, auto& field) {
        field("genome", s.genome);
        field("glyphs", s.glyphs);
    }
};

Specimen specimenOf(Genome genome, const Alphabet& alphabet);

/// Adds the specimen's glyphs to an alphabet, and spells its genome in that.
Genome adopt(const Specimen& specimen, Alphabet& alphabet);

// These throw an InputError if parts that came from a file do not fit.
SpringModelPtr checkedModel(const Word& word, const Layout& layout, const Alphabet& alphabet);
void checkGaitGenes(const GaitGenes& gaitGenes, const SpringModel& model);
SpringModelPtr checkedModel(const Genome& genome, const Alphabet& alphabet);

} // namespace morpheme
