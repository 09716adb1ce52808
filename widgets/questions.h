#pragma once

#include <QString>

#include <functional>

class QWidget;

// These block nothing. If the user cancels, nothing is called.
namespace morpheme {

/// Offers Save, Discard and Cancel.
void askToSave(QWidget* window, const QString& question, const std::function<void()>& save,
               const std::function<void()>& discard);

/// Offers `action`, which names the button, and Cancel.
void askToGoOn(QWidget* window, const QString& question, const QString& action,
               const std::function<void()>& then);

} // namespace morpheme
