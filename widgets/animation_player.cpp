#include "widgets/animation_player.h"

#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/animation_scene.h"
#include "widgets/scene_3d_view.h"

#include <QAction>
#include <QCheckBox>
#include <QSlider>

namespace morpheme {

AnimationPlayer::AnimationPlayer(QWidget* parent)
    : QWidget(parent), view_(new Scene3DView), playing_(new QAction(tr("Pla&y the Trial"), this)),
      position_(named(new QSlider(Qt::Horizontal), tr("Moment of the trial"), "moment")),
      speed_(named(new QComboBox, tr("Speed of the replay"))),
      following_(new QCheckBox(tr("Follow it"))) {
    playing_->setCheckable(true);
    playing_->setChecked(true);
    playing_->setShortcut(QKeySequence("Ctrl+Shift+P"));
    playing_->setIconVisibleInMenu(false);
    for (const double speed : {0.25, 0.5, 1.0, 3.0, 10.0}) {
        speed_->addItem(QString("%L1×").arg(speed), speed);
    }
    speed_->setCurrentIndex(2);
    following_->setChecked(true);
    setLayout(column({{view_, 1}, row({buttonFor(playing_), {position_, 1}, speed_, following_})}));
    timer_.setInterval(25);
    setClock();

    connect(playing_, &QAction::toggled, this, &AnimationPlayer::setClock);
    connect(following_, &QCheckBox::toggled, this, &AnimationPlayer::showMoment);
    connect(position_, &QSlider::valueChanged, this, [this](int shot) {
        moment_ = shot;
        showMoment();
    });
    connect(&timer_, &QTimer::timeout, this, [this] {
        const double seconds = std::min(0.2, static_cast<double>(clock_.restart()) / 1000);
        if (animation_ && animation_->shots.size() > 1 && !position_->isSliderDown()) {
            moment_ += seconds * speed_->currentData().toDouble() / animation_->shotSeconds;
            moment_ = moment_ > position_->maximum() ? 0 : moment_;
            showMoment();
        }
    });
}

void AnimationPlayer::play(AnimationPtr animation) {
    animation_ = std::move(animation);
    moment_ = 0;
    position_->setRange(0, static_cast<int>(animation_->shots.size()) - 1);
    showMoment();
}

void AnimationPlayer::setFollowing(bool following) {
    following_->setChecked(following);
}

void AnimationPlayer::showEvent(QShowEvent* /*event*/) {
    setClock();
}

void AnimationPlayer::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

void AnimationPlayer::setClock() {
    playing_->setIcon(iconOf(playing_->isChecked() ? Symbol::Pause : Symbol::Play));
    clock_.start();
    if (playing_->isChecked() && isVisible()) {
        timer_.start();
    } else {
        timer_.stop();
    }
}

void AnimationPlayer::showMoment() {
    if (animation_) {
        const QSignalBlocker quiet(position_);
        position_->setValue(static_cast<int>(moment_));
        view_->display(sceneAt(*animation_, moment_), following_->isChecked()
                                                          ? closeUp(*animation_, moment_)
                                                          : overview(*animation_));
    }
}

} // namespace morpheme
