#pragma once

#include "core/files/file_kind.h"
#include "core/grammar/evolution.h"

namespace morpheme::grammar {

/// What a grammar file holds. The text is kept as it was written, comments and faults too.
struct GrammarFile {
    std::string name;
    std::string madeBy; ///< the command that evolves it
    std::string start;
    std::string productions;
    int rewrites = 6;
    PhysicsSettings laws;
    EvolutionSettings breeding;

    friend bool operator==(const GrammarFile&, const GrammarFile&) = default;

    /// Throws a SyntaxError.
    Grammar grammar() const;
    /// Throws an InputError.
    Body body() const;
};

/// Those of its laws and its breeding.
Parameters parametersOf(GrammarFile& file);

/// The champion of a plan after so many generations.
GrammarFile fileOf(const Grammar& grammar, const SearchPlan& plan, int generations);
/// Brings `map` up to date with a plan's search.
void copyMap(const EvolutionResult& evolution, const SearchPlan& plan, ChampionMap& map);

/// Whether its text is as a search prints it, and so holds nothing that a person wrote.
bool isEvolved(const GrammarFile& file);

/// Does not look into the start and the productions.
GrammarFile readUnchecked(const Node& document);
/// Refuses one of which no body can be built. `rewrites` takes the place of its own.
GrammarFile readGrammarFile(const Node& document, std::optional<int> rewrites = {});
/// Takes a file or a shipped creature's name.
GrammarFile loadGrammarFile(const std::string& nameOrPath);
std::string fileText(GrammarFile file);

extern const FileKind grammarFileKind;

} // namespace morpheme::grammar
