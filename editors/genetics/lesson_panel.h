#pragma once

#include "editors/genetics/lesson_document.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QScrollArea;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// The open lesson, step by step: its question, the prediction, the run, the result, and what next.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(LessonDocument& document);

signals:
    void worksheetAsked();
    void handedIn(const morpheme::StudentResult& result);

private:
    QWidget* resultPart();
    QWidget* leftAnswersPart();
    void setExplained(bool explained);
    void scrollTo(const QWidget* part);
    void closeLesson();
    void showLesson();
    void showResult();
    void keepWork();
    QString local(const std::string& text) const;

    LessonDocument& document_;
    QLabel* title_;
    QLabel* question_;
    QLabel* desks_;
    QBoxLayout* choices_;
    QButtonGroup* prediction_;
    QPlainTextEdit* reason_;
    QSpinBox* seed_;
    QPushButton* run_;
    QLabel* prompt_;
    QLabel* verdict_;
    QLabel* findings_;
    QLabel* method_;
    QLabel* explanation_;
    QLabel* next_;
    QPushButton* explain_;
    QPlainTextEdit* conclusion_;
    QLineEdit* name_;
    QPushButton* handIn_;
    ErrorLabel* notice_;
    QWidget* explained_ = nullptr;
    QWidget* nextStep_ = nullptr;
    QWidget* result_ = nullptr;
    QWidget* leftAnswers_ = nullptr;
    QScrollArea* page_ = nullptr;
    bool filling_ = false;
};

} // namespace morpheme
