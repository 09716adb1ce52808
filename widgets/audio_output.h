#pragma once

#include "core/sound/voice.h"

#include <QThread>

#include <vector>

namespace morpheme {

/// Plays voices through Qt Multimedia, on a thread of its own. The device is opened when there is
/// first something to hear; with none, all stays silent.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    AudioOutput();
    ~AudioOutput() override;

    /// `volume` is from 0 to 1.
    void play(std::vector<Voice> voices, float volume);

signals:
    void foundNoDevice();

private:
    class Output;

    QThread thread_;
    Output* output_;
};

} // namespace morpheme
