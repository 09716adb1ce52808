#include "core/formats/library.h"

#include "core/files/backup.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/files/text_encoding.h"
#include "core/files/yaml_reader.h"
#include "core/genetics/creature_file.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"

#include <QDir>
#include <QUrl>

namespace morpheme {
namespace {

QDir shelfIn(const std::string& folder, Library::Shelf shelf) {
    return {pathText(folder) + (shelf == Library::Shelf::Minds ? "/minds" : "/creatures")};
}

std::string numbered(const std::string& name, int number) {
    return number == 1 ? name : name + "-" + std::to_string(number);
}

void makeFolder(const QDir& folder) {
    if (!folder.mkpath(".")) {
        throw std::runtime_error(
            phrase("the library's folder %1 cannot be made", inQuotes(pathBytes(folder.path()))));
    }
}

/// A word may hold any character, so those that a file's name cannot have are written as in a URL.
QString fileNameFor(const std::string& name) {
    QString file;
    for (const QChar letter : QString::fromStdString(name)) {
        file +=
            letter.unicode() > 127 ? QString(letter) : QUrl::toPercentEncoding(letter, {}, ".~");
    }
    return file + ".yaml";
}

} // namespace

int addLibraryMind(Scenario& scenario, const Library::Item& mind) {
    constexpr int longestStem = 36; // bytes, which leaves room for a number
    const RuleBook rules = readRules(readYaml(mind.path));
    QString stem =
        QString::fromStdString(mind.name).simplified().replace(u' ', u'-').replace(u':', u'-');
    while (stem.toUtf8().size() > longestStem ||
           (!stem.isEmpty() && stem.back().isHighSurrogate())) {
        stem.chop(1);
    }
    for (int number = 1;; ++number) {
        const std::string name = lowerCase(numbered(stem.toStdString(), number));
        const int found = scenario.mindNamed(name);
        if (found == 0 && name != usualMind) {
            addMind(scenario, name, rules);
            return scenario.mindCount() - 1;
        }
        if (found != 0 && scenario.rulesOf(found) == rules) {
            return found;
        }
    }
}

Alphabet ownLettersOf(const Specimen& creature) {
    Alphabet letters;
    for (std::size_t i = 0; i < creature.glyphs.size(); ++i) {
        letters.define(creature.genome.word[i] % variantStep, creature.glyphs[i]);
    }
    return ownLettersOf(letters);
}

Alphabet Library::letters() const {
    return isFile(lettersPath()) ? ownLettersOf(readAlphabet(readYaml(lettersPath()))) : Alphabet();
}

void Library::write(const Alphabet& letters) const {
    if (letters.letters().size() > mostLetters) {
        throw InputError(phrase("the library has room for %1 letters; remove some first",
                                std::to_string(mostLetters)));
    }
    makeFolder(pathText(folder_));
    writeKeepingComments(lettersPath(), alphabetText(letters));
}

void Library::keep(const Alphabet& letters) const {
    Alphabet all = this->letters();
    all.defineAll(letters);
    write(all);
}

Library::Added Library::add(const Alphabet& letters) const {
    Alphabet all = this->letters();
    Added added;
    for (const char32_t letter : letters.letters()) {
        if (!all.has(letter)) {
            all.define(letter, letters.glyph(letter));
            added.letters += letter;
        } else if (all.glyph(letter) != letters.glyph(letter)) {
            added.clashing += letter;
        }
    }
    if (!added.letters.empty()) {
        write(all);
    }
    return added;
}

void Library::remove(const Word& letters) const {
    Alphabet all = this->letters();
    for (const char32_t letter : letters) {
        all.remove(letter);
    }
    write(all);
}

std::vector<Library::Item> Library::items(Shelf shelf) const {
    return mapped(shelfIn(folder_, shelf).entryInfoList({"*.yaml"}, QDir::Files, QDir::Name),
                  [](const QFileInfo& file) {
                      return Item{
                          QUrl::fromPercentEncoding(file.completeBaseName().toUtf8()).toStdString(),
                          pathBytes(file.filePath())};
                  });
}

Library::Item Library::shelve(Shelf shelf, const std::string& name, const std::string& text) const {
    const QDir folder = shelfIn(folder_, shelf);
    for (int number = 1;; ++number) {
        const std::string own = numbered(name, number);
        Item item{own, pathBytes(folder.filePath(fileNameFor(own)))};
        if (!isFile(item.path)) {
            if (items(shelf).size() >= mostItems) {
                throw InputError(phrase("the library has room for %1 minds and as many creatures; "
                                        "remove some first",
                                        std::to_string(mostItems)));
            }
            makeFolder(folder);
            writeFile(item.path, text);
            return item;
        }
        if (readFile(item.path) == text) {
            return item;
        }
    }
}

Library::Item Library::keep(std::string_view name, const RuleBook& rules) const {
    return shelve(Shelf::Minds, std::string(name), rulesText(rules));
}

Library::Item Library::keep(const Specimen& creature) const {
    return shelve(Shelf::Creatures, spelling(creature.genome.word), creatureText(creature));
}

void Library::remove(const Item& item) {
    if (QFile file(pathText(item.path)); !file.remove()) {
        throw std::runtime_error(item.path + ": " + file.errorString().toStdString());
    }
}

Library::Added Library::addFile(const std::string& path) const {
    const FileContents contents = readAnyFile(path);
    if (const auto* const alphabet = std::get_if<Alphabet>(&contents)) {
        return add(ownLettersOf(*alphabet));
    }
    if (const auto* const creature = std::get_if<Specimen>(&contents)) {
        keep(*creature);
        return add(ownLettersOf(*creature));
    }
    if (const auto* const rules = std::get_if<RuleBook>(&contents)) {
        keep(QFileInfo(pathText(path)).completeBaseName().toStdString(), *rules);
        return {};
    }
    throw InputError({path}, phrase("this file's kind is %1; give an alphabet, rules or a creature",
                                    inQuotes(kindNameOf(contents))));
}

} // namespace morpheme
