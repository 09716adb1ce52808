#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/gait/incubator.h"
#include "core/history/drafts.h"

namespace morpheme {

/// All that the Desk, Nursery, Letters and Rules benches change.
struct Design {
    Scenario scenario;
    /// Letters of which no body could be made yet, being empty or in pieces.
    std::map<char32_t, Glyph> unfinished;
    IncubatorSettings nursery;
    std::uint64_t nurserySeed = 1;
    /// By mind, rules as text with a line that cannot be read yet.
    std::map<std::string, std::string> ruleTexts;
    std::optional<EditedGait> gait; ///< in the Nursery

    friend bool operator==(const Design&, const Design&) = default;

    /// Finished or not, in code point order.
    Word letters() const;
    /// Empty for a letter that it does not have.
    Glyph glyph(char32_t letter) const;
    void setGlyph(char32_t letter, const Glyph& glyph);
    /// Throws an InputError for a built-in letter, or one that founders use.
    void removeLetter(char32_t letter);

    /// Lists the furniture, if it was scattered, so that it can be changed.
    std::vector<Piece>& furniture();
    /// Its founders go back to the scenario's own rules.
    void removeMind(int mind);
};

Parameters nurseryParameters(Design& design);

/// Whether a gait of one fits the other.
bool isSameBody(const Specimen& a, const Specimen& b);

/// Why no body could be made of a glyph; empty if one could.
std::string faultOf(const Glyph& glyph);

} // namespace morpheme
