#include "core/letters/alphabet_file.h"
#include "core/letters/body.h"
#include "core/letters/word.h"
#include "tests/support/fuzzing.h"

using namespace morpheme;

void fuzz(std::string_view input) {
    const Alphabet& alphabet = builtInAlphabet();
    const Word word = parseWord(input, alphabet);
    insist(parseWord(spelling(word), alphabet) == word);
    Random random(hashOf(input), "joins");
    const Body body = assemble(word, alphabet, layOut(word, alphabet, {}, random));
    insist(body.isRing() == BodyStyle().closes(word.size()));
}
