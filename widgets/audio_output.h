#pragma once

#include "core/sound/voice.h"
#include "widgets/sound_device.h"

#include <QThread>

#include <vector>

namespace morpheme {

/// Plays voices on a thread of its own. The device is opened when there is first something to hear.
/// From then on the sound follows the default device, and is silent while there is none.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    explicit AudioOutput(std::unique_ptr<SoundDevice> device = systemSoundDevice());
    ~AudioOutput() override;

    /// `volume` is from 0 to 1.
    void play(std::vector<Voice> voices, float volume);

signals:
    void deviceChanged(bool available);

private:
    class Output;

    QThread thread_;
    Output* output_;
};

} // namespace morpheme
