#pragma once

#include "core/lessons/lesson.h"
#include "editors/background_runs.h"
#include "editors/desk_document.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace morpheme {

class ErrorLabel;
class TreatmentRows;

/// The form in which a teacher makes a lesson of the open desk, and tries it before handing it out.
class LessonMaker : public QDialog {
    Q_OBJECT

public:
    /// Throws an InputError if the desk cannot be exported.
    LessonMaker(DeskDocument& document, QWidget* window);

    /// It asks first, if that would lose what has been typed.
    void reject() override;

private:
    QFormLayout* form();
    void watchFields();
    void offerChoices();
    void forgetTrial();
    /// Throws an InputError that says what is missing.
    Lesson lesson() const;
    void tryIt();
    void save();

    DeskDocument& document_;
    TreatmentRows* desks_;
    BackgroundRuns trial_;
    QLineEdit* name_;
    QLineEdit* question_;
    QPlainTextEdit* choices_;
    QComboBox* answer_;
    QComboBox* measure_;
    QComboBox* expected_;
    QSpinBox* minutes_;
    QSpinBox* runs_;
    QLineEdit* explanation_;
    QLineEdit* next_;
    QLabel* outcome_;
    ErrorLabel* notice_;
    QPushButton* save_;
    bool isUnsaved_ = false;
};

} // namespace morpheme
