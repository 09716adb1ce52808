#pragma once

#include "core/lessons/lesson.h"

#include <QWidget>

namespace morpheme {

/// The shipped lessons, each with its question.
class LessonGallery : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a button above the lessons.
    explicit LessonGallery(const QList<QAction*>& actions);

signals:
    void chosen(const morpheme::Lesson& lesson);

protected:
    /// The lessons are read when they are first wanted.
    void showEvent(QShowEvent* event) override;

private:
    QList<QAction*> actions_;
};

} // namespace morpheme
