#pragma once

#include "core/gait/incubator.h"

namespace morpheme {

/// By the wave that runs through the body. A ripple is shorter than the body, and in a pulse the
/// whole body moves together.
inline constexpr std::array<std::string_view, 5> gaitWayNames{
    "backward_ripple", "backward_wave", "pulse", "forward_wave", "forward_ripple"};

/// Its size is the body's length. One that loses its shape has no fitness.
MapTraits traitsOf(const GaitCandidate& candidate);

/// MAP-Elites over a word's joins and gaits, with no watch yet. The form `auto` tries both rings
/// and snakes. With an `ancestor`, the founders are its mutants. The arguments must outlive the
/// search.
MapSearch<GaitCandidate> gaitMapSearch(const Word& word, const Alphabet& alphabet,
                                       const IncubatorSettings& settings, std::uint64_t seed,
                                       Simd simd, const GaitCandidate* ancestor = nullptr);

} // namespace morpheme
