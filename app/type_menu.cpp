#include "app/type_menu.h"

#include "core/ecology/world/species_letters.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/true_type.h"
#include "widgets/file_dialogs.h"
#include "widgets/painting/specimen_sheet.h"

#include <QFileInfo>

namespace morpheme {

TypeMenu::TypeMenu(DeskDocument& document, QWidget* window)
    : QMenu(tr("Export a Fon&t"), window), document_(document) {
    const Format trueType = [](const Alphabet& alphabet, const QString& name) {
        return trueTypeOf(alphabet, name.left(longestFontName).toStdString());
    };
    addExport(tr("&Font of the Letters as Drawn"), "Morpheme.ttf", false, trueType);
    addExport(tr("&Specimen Sheet of the Letters as Drawn"), "Morpheme.svg", false,
              specimenSheetOf);
    addSeparator();
    addExport(tr("Font of the &Evolved Letters"), "Morpheme Evolved.ttf", true, trueType);
    addExport(tr("Specimen Sheet of the E&volved Letters"), "Morpheme Evolved.svg", true,
              specimenSheetOf);
    addExport(
        tr("&Alphabet of the Evolved Letters"), "evolved.yaml", true,
        [](const Alphabet& alphabet, const QString& /*name*/) { return alphabetText(alphabet); });
}

void TypeMenu::addExport(const QString& label, const QString& file, bool evolved, Format format) {
    const auto write = [=, this](const QString& path) {
        const QString name = QFileInfo(path).completeBaseName();
        document_.takeSnapshot([=, this, drawn = document_.design().finished().alphabet](
                                   const SnapshotPtr& snapshot) {
            document_.exportFile(path, [=] {
                return format(evolved && snapshot ? evolvedAlphabet(Run(*snapshot).world()) : drawn,
                              name);
            });
        });
    };
    addAction(label + "…", this, [=, this] {
        askWhereToSave(parentWidget(), QString(label).remove('&'), file, write);
    });
}

} // namespace morpheme
