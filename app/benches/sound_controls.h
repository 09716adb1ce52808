#pragma once

#include "core/runtime/frame.h"
#include "widgets/audio_output.h"

#include <QElapsedTimer>
#include <QObject>

class QMenu;
class QSlider;

namespace morpheme {

/// Mute and volume, which are remembered, and the speaker that they control.
class SoundControls : public QObject {
    Q_OBJECT

public:
    /// Its actions go into `menu`.
    SoundControls(QMenu* menu, QObject* parent);

    void play(const Frame& frame, const Box& view);
    void silence();

private:
    void remember();

    QAction* mute_;
    QAction* alone_;
    QSlider* volume_;
    QElapsedTimer sincePlayed_;
    AudioOutput speaker_;
};

} // namespace morpheme
