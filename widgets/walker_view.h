#pragma once

#include "core/runtime/gait_player.h"

#include <QWidget>

namespace morpheme {

/// Walkers in motion: in lanes, or one from close by, which can be grabbed. They rest while it is
/// hidden.
class WalkerView : public QWidget {
    Q_OBJECT

public:
    explicit WalkerView(QWidget* parent = nullptr);

    /// One trial. `reach` is how far the best of them is expected to get.
    void race(std::vector<Walker> walkers, float reach);
    /// For as long as it is watched.
    void follow(const Walker& walker);
    /// Shows a line of text and no walker.
    void showMessage(const QString& message);
    void setSpeed(int times) { player_.setTicksPerStep(times); }

    /// No lanes until the first step comes.
    const GaitFrame& gaitFrame() const { return gaitFrame_; }
    QPointF placeOf(int particle) const;

signals:
    void finished();

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void take(const GaitFrame& gaitFrame);
    QTransform view() const;

    GaitPlayer player_;
    GaitFrame gaitFrame_;
    QString message_;
    std::optional<float> reach_; ///< empty in the close view
    std::optional<float> nextReach_;
    Vec2 camera_;
    std::optional<int> held_;
};

} // namespace morpheme
