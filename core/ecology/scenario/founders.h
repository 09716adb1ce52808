#pragma once

#include "core/ecology/scenario/frozen_sample.h"

namespace morpheme {

inline constexpr Range sideRange{0, 100};

/// The alleles that a group's founders all have at one locus.
struct GivenGenotype {
    std::string locus;
    std::string alleles; ///< such as "A/a": the mother's, then the father's

    friend bool operator==(const GivenGenotype&, const GivenGenotype&) = default;
};

/// Some creatures of one word or from one sample, half of them female.
struct Founders {
    Word word; ///< the commonest, if they come from a sample
    int count = 1;
    std::optional<Vec2> at; ///< anywhere on the desk if empty
    std::string mind;       ///< whose rules they follow; empty for the scenario's own
    std::vector<GivenGenotype> genotypes;
    int side = 0; ///< groups of different sides never mate, nor do their descendants
    std::optional<FrozenSample> sample;
    /// The scenario's name for each of the sample's minds, unless `mind` is to replace them all.
    std::vector<std::string> sampleMinds;

    friend bool operator==(const Founders&, const Founders&) = default;

    /// They no longer come from a sample.
    void setWord(Word typed) {
        word = std::move(typed);
        sample.reset();
        sampleMinds.clear();
    }
};

} // namespace morpheme
