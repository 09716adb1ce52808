#pragma once

#include <QStringList>

#include <functional>

class QDropEvent;
class QWidget;

namespace morpheme {

/// These block nothing. `then` gets the chosen path, unless the user cancels.
using PathUser = std::function<void(const QString&)>;

void askWhatToOpen(QWidget* window, const QString& title, const PathUser& then);
using PathsUser = std::function<void(const QStringList&)>;
void askForFiles(QWidget* window, const QString& title, const PathsUser& then);
void askForFolder(QWidget* window, const QString& title, const PathsUser& then);
/// The files and folders of this computer that are being dragged.
QStringList pathsIn(const QDropEvent& event);

/// `name` is a suggestion, and its ending is the kind of file. A typed name that has no ending
/// gets that one. No file is replaced without a question.
void askWhereToSave(QWidget* window, const QString& title, const QString& name,
                    const PathUser& then);

} // namespace morpheme
