#pragma once

#include "core/runtime/gait_training_job.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace morpheme {

/// Floats over the desk, and shows a word learning to walk.
class TrainingPreviewCard : public QWidget {
    Q_OBJECT

public:
    explicit TrainingPreviewCard(QWidget* parent);

    void begin(const QString& word, const QColor& ink);
    void add(const TrainingPreviewPtr& preview);

    /// An incubation is over too soon to be seen, so the card plays it at a pace of its own.
    int millisecondsLeft() const;

    void end();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString word_;
    QColor ink_;
    std::vector<TrainingPreviewPtr> previews_;
    int waiting_ = 0; ///< words begun and not ended
    QElapsedTimer clock_;
    QTimer timer_;
};

} // namespace morpheme
