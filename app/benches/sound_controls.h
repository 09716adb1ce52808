#pragma once

#include "core/runtime/frame.h"
#include "widgets/audio_output.h"

#include <QElapsedTimer>
#include <QWidget>

class QMenu;
class QSlider;

namespace morpheme {

/// Mute and volume, which are remembered, and the speaker that they control.
class SoundControls : public QWidget {
    Q_OBJECT

public:
    /// Its actions go into `menu`.
    explicit SoundControls(QMenu* menu, QWidget* parent = nullptr);

    void play(const Frame& frame, const Box& view);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void remember();

    QAction* mute_;
    QAction* alone_;
    QSlider* volume_;
    QElapsedTimer sincePlayed_;
    AudioOutput speaker_;
};

} // namespace morpheme
