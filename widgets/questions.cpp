#include "widgets/questions.h"

#include <QMessageBox>
#include <QPushButton>

namespace morpheme {
namespace {

/// `choices` are for the roles of its buttons.
QMessageBox* questionBox(QWidget* window, const QString& question,
                         const QMap<QMessageBox::ButtonRole, std::function<void()>>& choices) {
    auto* const box =
        new QMessageBox(QMessageBox::Question, "Morpheme", question, QMessageBox::Cancel, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box, &QMessageBox::finished, window, [box, choices] {
        if (const auto chosen = choices.value(box->buttonRole(box->clickedButton()))) {
            chosen();
        }
    });
    return box;
}

} // namespace

void askToSave(QWidget* window, const QString& question, const std::function<void()>& save,
               const std::function<void()>& discard) {
    QMessageBox* const box =
        questionBox(window, question,
                    {{QMessageBox::AcceptRole, save}, {QMessageBox::DestructiveRole, discard}});
    box->addButton(QMessageBox::Discard);
    box->setDefaultButton(box->addButton(QMessageBox::Save));
    box->open();
}

void askToGoOn(QWidget* window, const QString& question, const QString& action,
               const std::function<void()>& then) {
    QMessageBox* const box = questionBox(window, question, {{QMessageBox::DestructiveRole, then}});
    box->addButton(action, QMessageBox::DestructiveRole);
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
}

} // namespace morpheme
