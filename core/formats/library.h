#pragma once

#include "core/formats/any_file.h"

namespace morpheme {

/// A person's own letters, minds and creatures, which outlive any desk. They are ordinary files in
/// one folder, and are read anew at each call, so that several windows can share them. Any call may
/// throw an InputError for a damaged file, which it then leaves as it is, or std::runtime_error.
class Library {
public:
    enum class Shelf : std::uint8_t { Minds, Creatures };

    struct Item {
        std::string name;
        std::string path;
    };

    /// What came of adding someone else's letters.
    struct Added {
        Word letters;
        Word clashing; ///< the library has another drawing of these, and keeps it
    };

    static constexpr std::size_t mostLetters = 2000;
    static constexpr std::size_t mostItems = 1000; ///< on a shelf

    explicit Library(std::string folder) : folder_(std::move(folder)) {}

    const std::string& folder() const { return folder_; }
    std::string lettersPath() const { return folder_ + "/letters.yaml"; }

    Alphabet letters() const;
    /// Replaces any that it has of the same characters.
    void keep(const Alphabet& letters) const;
    /// Replaces none.
    Added add(const Alphabet& letters) const;
    void remove(const Word& letters) const;

    /// In the order of their names.
    std::vector<Item> items(Shelf shelf) const;
    // These replace nothing: a name that something else has gets a number.
    Item keep(std::string_view name, const RuleBook& rules) const;
    Item keep(const Specimen& creature) const;
    static void remove(const Item& item);

    /// An alphabet's letters, rules, or a creature with its letters. Any other kind is an
    /// InputError.
    Added addFile(const std::string& path) const;

private:
    void write(const Alphabet& letters) const;
    Item shelve(Shelf shelf, const std::string& name, const std::string& text) const;

    std::string folder_;
};

/// Returns its number. It is added, under a free name, unless the scenario has it already.
int addLibraryMind(Scenario& scenario, const Library::Item& mind);

/// The letters of a creature that are not the built-in ones, as they were drawn.
Alphabet ownLettersOf(const Specimen& creature);

} // namespace morpheme
