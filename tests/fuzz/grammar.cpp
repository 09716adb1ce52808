#include "core/grammar/evolution.h"
#include "core/grammar/parser.h"
#include "core/grammar/printer.h"
#include "tests/support/fuzzing.h"

#include <cmath>

using namespace morpheme;
using namespace morpheme::grammar;

/// The first line is the start, and the rest are productions.
void fuzz(std::string_view input) {
    const std::size_t end = std::min(input.find('\n'), input.size());
    const Grammar parsed = parseGrammar(input.substr(0, end), input.substr(end), 4);
    try {
        const Grammar again = parseGrammar(startText(parsed), productionsText(parsed));
        insist(startText(again) == startText(parsed) &&
               productionsText(again) == productionsText(parsed));
    } catch (const InputError&) {
        insist(false);
    }
    const Individual individual = evaluate(parsed, {.fineness = 8}, 60);
    insist(std::isfinite(individual.result.distance) && std::isfinite(individual.result.drag));
    Grammar child = parsed;
    Random random(input.size(), "fuzz");
    mutate(child, individual.used, random);
    recombine(child, individual.used, parsed, individual.used, random);
    insist(evaluate(child, {.fineness = 8}, 20).result.fitness >= 0);
}
