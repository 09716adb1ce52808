#pragma once

#include "core/base/error.h"
#include "core/grammar/grammar.h"

namespace morpheme::grammar {

/// A fault, with its place in the text for an editor to mark.
class SyntaxError : public InputError {
public:
    struct Place {
        int line = 0;   ///< of the productions, from 1; 0 for the start
        int column = 0; ///< in bytes, from 0
        int length = 1;
    };

    SyntaxError(Place where, const std::string& cause) : InputError(cause), place(where) {}

    Place place;
};

/// Each line of `productions` is `NAME(PARAMETERS) : CONDITION -> SUCCESSOR`, empty, or a comment
/// after #. Throws a SyntaxError.
Grammar parseGrammar(std::string_view start, std::string_view productions = {}, int rewrites = 0);

} // namespace morpheme::grammar
