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

/// The open lesson, step by step: its question, the prediction, the run, the result, and what next.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(LessonDocument& document);

signals:
    void worksheetAsked();

private:
    QWidget* resultPart();
    QWidget* leftAnswersPart();
    void setExplained(bool explained);
    void scrollTo(const QWidget* part);
    void closeLesson();
    void showLesson();
    void showResult();
    void keepWork();

    LessonDocument& document_;
    QLabel* title_;
    QLabel* question_;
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
    QWidget* explained_ = nullptr;
    QWidget* result_ = nullptr;
    QWidget* leftAnswers_ = nullptr;
    QScrollArea* page_ = nullptr;
    bool filling_ = false;
};

} // namespace morpheme
