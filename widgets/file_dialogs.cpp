#include "widgets/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSettings>

namespace morpheme {
namespace {

class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(morpheme::FileDialogs)

public:
    static QFileDialog* create(QWidget* window, const QString& title, const QString& ending,
                               const PathUser& then) {
        const QString kind = ending == "yaml" ? tr("Morpheme files (*.yaml *.yml)")
                                              : tr("%1 files (*.%2)").arg(ending.toUpper(), ending);
        auto* const dialog = new QFileDialog(
            window, title, QSettings().value("folder", QDir::currentPath()).toString(),
            kind + ";;" + tr("All files (*)"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(dialog, &QFileDialog::fileSelected, window, then);
        return dialog;
    }
};

} // namespace

void askWhatToOpen(QWidget* window, const QString& title, const PathUser& then) {
    QFileDialog* const dialog = FileDialogs::create(window, title, "yaml", then);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askWhereToSave(QWidget* window, const QString& title, const QString& name,
                    const PathUser& then) {
    const QString ending = QFileInfo(name).suffix();
    QFileDialog* const dialog = FileDialogs::create(window, title, ending, then);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(ending);
    dialog->selectFile(name);
    dialog->open();
}

} // namespace morpheme
