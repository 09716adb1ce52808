#include "core/formats/library.h"

#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/files/text_encoding.h"

#include <QStandardPaths>

namespace morpheme {
namespace {

class LibraryListing final : public Subcommand {
public:
    Options options() override {
        return {inputOption("--add", "An alphabet, rules, or a creature with its letters", added_)};
    }

    Report run(const CommonOptions& /*common*/) override {
        const Library library(pathBytes(
            QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/library"));
        if (const Word clashing = added_ ? library.addFile(*added_).clashing : Word();
            !clashing.empty()) {
            note("the library keeps its own drawing of " + spelling(clashing));
        }
        const Word letters = library.letters().letters();
        Report report{{{"folder", library.folder().c_str()},
                       {"letters", mappedTo<QJsonArray>(letters,
                                                        [](char32_t letter) {
                                                            return QString::fromStdString(
                                                                spelling({letter}));
                                                        })}},
                      "The library is in " + library.folder() + "\n"};
        if (!letters.empty()) {
            report.text += "letters\t" + spelling(letters) + "\t" + library.lettersPath() + "\n";
        }
        for (const auto& [shelf, key] : {std::pair(Library::Shelf::Minds, "minds"),
                                         std::pair(Library::Shelf::Creatures, "creatures")}) {
            QJsonArray items;
            for (const Library::Item& item : library.items(shelf)) {
                items.append(QJsonObject{{"name", item.name.c_str()}, {"file", item.path.c_str()}});
                report.text += key + ("\t" + item.name) + "\t" + item.path + "\n";
            }
            report.json[key] = items;
        }
        return report;
    }

private:
    std::optional<std::string> added_;
};

} // namespace

std::unique_ptr<Subcommand> libraryCommand() {
    return std::make_unique<LibraryListing>();
}

} // namespace morpheme
