#pragma once

#include "core/files/yaml_tree.h"
#include "core/grammar/breeding.h"

namespace morpheme::grammar {

/// What a grammar file holds. The text is kept as it was written, comments and faults too.
struct Sheet {
    std::string name;
    std::string madeBy; ///< the command that evolves it
    std::string start;
    std::string productions;
    int rewrites = 6;
    Laws laws;
    Breeding breeding;

    friend bool operator==(const Sheet&, const Sheet&) = default;

    /// Throws a SyntaxError.
    Grammar grammar() const;
    /// Throws an InputError.
    Body body() const;
};

/// Those of its laws and its breeding.
Parameters parametersOf(Sheet& sheet);

/// The champion of a plan after so many generations.
Sheet sheetOf(const Grammar& grammar, const Plan& plan, int generations);

/// Does not look into the start and the productions.
Sheet readDraft(const Node& document);
/// Refuses one of which no body can be built. `rewrites` takes the place of its own.
Sheet readSheet(const Node& document, std::optional<int> rewrites = {});
/// Takes a file or a shipped creature's name.
Sheet loadSheet(const std::string& nameOrPath);
std::string sheetText(Sheet sheet);

} // namespace morpheme::grammar
