#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace morpheme {

/// These block nothing. `then` gets the chosen path, unless the user cancels.
using PathUser = std::function<void(const QString&)>;

void askWhatToOpen(QWidget* window, const QString& title, const PathUser& then);
/// `name` is a suggestion, and its ending is the kind of file. A typed name that has no ending
/// gets that one. No file is replaced without a question.
void askWhereToSave(QWidget* window, const QString& title, const QString& name,
                    const PathUser& then);

} // namespace morpheme
