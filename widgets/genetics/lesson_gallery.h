#pragma once

#include "core/lessons/lesson.h"

#include <QWidget>

namespace morpheme {

/// The shipped lessons, each with its question.
class LessonGallery : public QWidget {
    Q_OBJECT

public:
    explicit LessonGallery(QWidget* parent = nullptr);

signals:
    void chosen(const morpheme::Lesson& lesson);

protected:
    /// The lessons are read when they are first wanted.
    void showEvent(QShowEvent* event) override;
};

} // namespace morpheme
