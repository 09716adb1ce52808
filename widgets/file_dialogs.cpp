#include "widgets/file_dialogs.h"

#include "core/files/disk.h"
#include "core/files/text_encoding.h"
#include "widgets/questions.h"

#include <QCoreApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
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

    /// The system's dialog has asked only about the name as it was typed.
    static void useWithEnding(QWidget* window, const QString& typed, const QString& ending,
                              const PathUser& then) {
        const QString path = typed + '.' + ending;
        if (QFileInfo(typed).fileName().contains('.')) {
            then(typed);
        } else if (isFile(pathBytes(path))) {
            askToGoOn(window,
                      tr("“%1” already exists. Replace it?").arg(QFileInfo(path).fileName()),
                      tr("Replace"), [then, path] { then(path); });
        } else {
            then(path);
        }
    }
};

} // namespace

void askWhatToOpen(QWidget* window, const QString& title, const PathUser& then) {
    QFileDialog* const dialog = FileDialogs::create(window, title, "yaml", then);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askForFiles(QWidget* window, const QString& title, const PathsUser& then) {
    QFileDialog* const dialog =
        FileDialogs::create(window, title, "yaml", [](const QString& /*one*/) {});
    QObject::connect(dialog, &QFileDialog::filesSelected, window, then);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->open();
}

void askForFolder(QWidget* window, const QString& title, const PathsUser& then) {
    QFileDialog* const dialog = FileDialogs::create(
        window, title, "yaml", [then](const QString& folder) { then({folder}); });
    dialog->setFileMode(QFileDialog::Directory);
    dialog->open();
}

QStringList pathsIn(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths << pathText(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toUtf8())
                                  .toStdString());
        }
    }
    return paths;
}

void askWhereToSave(QWidget* window, const QString& title, const QString& name,
                    const PathUser& then) {
    const QString ending = QFileInfo(name).suffix();
    QFileDialog* const dialog =
        FileDialogs::create(window, title, ending, [=](const QString& typed) {
            FileDialogs::useWithEnding(window, typed, ending, then);
        });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(name);
    dialog->open();
}

} // namespace morpheme
