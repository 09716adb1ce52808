#include "app/benches/sound_controls.h"

#include "widgets/layouts.h"
#include "widgets/sound/audible_voices.h"

#include <QMenu>
#include <QSettings>
#include <QSlider>
#include <QWidgetAction>

namespace morpheme {

SoundControls::SoundControls(QMenu* menu, QObject* parent)
    : QObject(parent), mute_(menu->addAction(tr("&Mute"), QKeySequence("Ctrl+Shift+U"))),
      alone_(menu->addAction(tr("Hear the Selected Creature &Alone"))),
      volume_(named(new QSlider(Qt::Horizontal), tr("Volume"), "volume")) {
    const QSettings settings;
    mute_->setObjectName("mute");
    mute_->setCheckable(true);
    mute_->setChecked(settings.value("sound/mute").toBool());
    alone_->setCheckable(true);
    volume_->setRange(0, 20);
    volume_->setPageStep(2);
    volume_->setValue(settings.value("sound/volume", 14).toInt());
    auto* const slider = new QWidgetAction(menu);
    slider->setDefaultWidget(panel(row({volume_}, smallSpace)));
    menu->addAction(slider);
    menu->addAction(tr("&Louder"), this,
                    [this] { volume_->triggerAction(QSlider::SliderPageStepAdd); });
    menu->addAction(tr("&Quieter"), this,
                    [this] { volume_->triggerAction(QSlider::SliderPageStepSub); });
    remember();
    sincePlayed_.start();

    connect(mute_, &QAction::toggled, this, &SoundControls::remember);
    connect(volume_, &QSlider::valueChanged, this, &SoundControls::remember);
    connect(&speaker_, &AudioOutput::deviceChanged, this, [this](bool available) {
        for (QAction* const action : {mute_, alone_}) {
            action->setToolTip(available ? QString() : tr("There is no sound device"));
            action->setEnabled(available);
        }
        volume_->setEnabled(available);
    });
}

void SoundControls::remember() {
    QSettings settings;
    settings.setValue("sound/mute", mute_->isChecked());
    settings.setValue("sound/volume", volume_->value());
}

void SoundControls::play(const Frame& frame, const Box& view) {
    if (frame.paused || frame.seeking || mute_->isChecked() || !mute_->isEnabled()) {
        speaker_.play({}, 1);
    } else if (sincePlayed_.elapsed() >= 100) {
        sincePlayed_.restart();
        const float position =
            static_cast<float>(volume_->value()) / static_cast<float>(volume_->maximum());
        speaker_.play(voicesOf(frame, view, alone_->isChecked()),
                      position * position); // the ear hears ratios
    }
}

void SoundControls::silence() {
    speaker_.play({}, 1);
}

} // namespace morpheme
