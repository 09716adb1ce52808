#include "core/formats/library.h"

#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

namespace morpheme {
namespace {

Alphabet heartLike(char32_t model) {
    Alphabet letters;
    letters.define(U'♥', builtInAlphabet().glyph(model));
    return letters;
}

TEST(Library, AFriendsLetterReplacesNone) {
    const Scratch scratch;
    const Library library(scratch.path("not/yet/made"));
    EXPECT_EQ(library.add(heartLike(U'V')).letters, U"♥");
    EXPECT_EQ(library.add(heartLike(U'V')).clashing, U"");
    EXPECT_EQ(library.add(heartLike(U'O')).clashing, U"♥");
    EXPECT_EQ(library.letters(), heartLike(U'V'));
    library.keep(heartLike(U'O'));
    EXPECT_EQ(library.letters(), heartLike(U'O'));
    library.remove(U"♥");
    EXPECT_EQ(library.letters(), Alphabet());
}

TEST(Library, ADamagedFileIsNamedAndLeftAsItIs) {
    const Scratch scratch;
    const std::string path = scratch.write("letters.yaml", "letters: {♥: [\n");
    EXPECT_TRUE(mentions(refusalOf([&] { Library(scratch.folder()).keep(heartLike(U'V')); }),
                         "letters.yaml"));
    EXPECT_EQ(readFile(path), "letters: {♥: [\n");
}

TEST(Library, AWordIsNoPathAndTakesNoOthersName) {
    const Scratch scratch;
    const Library library(scratch.folder());
    Specimen creature = specimenFor(U"OXO");
    creature.genome.word = U"./.";
    const Library::Item first = library.keep(creature);
    EXPECT_EQ(library.keep(creature).path, first.path);
    creature.genome.choosiness = 0.25F;
    EXPECT_EQ(library.keep(creature).name, "./.-2");
    const auto items = library.items(Library::Shelf::Creatures);
    ASSERT_EQ(items.size(), 2U);
    EXPECT_EQ(std::ranges::count(items, "./.", &Library::Item::name), 1);
    EXPECT_EQ(std::get<Specimen>(readAnyFile(first.path)).glyphs, creature.glyphs);
}

TEST(Library, AMindJoinsADeskOnceUnderAFreeName) {
    const Scratch scratch;
    RuleBook rules = builtInRules();
    rules.rules.pop_back();
    const Library::Item kept = Library(scratch.folder()).keep("My shy: one", rules);
    Scenario scenario;
    addMind(scenario, "my-shy--one", builtInRules());
    EXPECT_EQ(addLibraryMind(scenario, kept), 2);
    EXPECT_EQ(addLibraryMind(scenario, kept), 2);
    EXPECT_EQ(scenario.mindName(2), "my-shy--one-2");
    EXPECT_EQ(scenario.rulesOf(2), rules);
}

} // namespace
} // namespace morpheme
