#pragma once

#include "core/base/animation.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <memory>

class QCheckBox;
class QComboBox;
class QSlider;

namespace morpheme {

class Scene3DView;

using AnimationPtr = std::shared_ptr<const Animation>;

/// Plays an animation over and over in the 3D view.
class AnimationPlayer : public QWidget {
    Q_OBJECT

public:
    explicit AnimationPlayer(QWidget* parent = nullptr);

    void play(AnimationPtr animation);
    const AnimationPtr& animation() const { return animation_; }
    Scene3DView& view() const { return *view_; }
    QAction* playAction() const { return playing_; }
    void setFollowing(bool following);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void setClock();
    void showMoment();

    AnimationPtr animation_;
    double moment_ = 0;
    Scene3DView* view_;
    QAction* playing_;
    QSlider* position_;
    QComboBox* speed_;
    QCheckBox* following_;
    QTimer timer_;
    QElapsedTimer clock_;
};

} // namespace morpheme
