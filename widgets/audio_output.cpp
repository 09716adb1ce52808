#include "widgets/audio_output.h"

#include "core/sound/mixer.h"

#include <QTimer>

namespace morpheme {

class AudioOutput::Output final : public QObject {
public:
    Output(AudioOutput& speaker, std::unique_ptr<SoundDevice> device)
        : speaker_(speaker), device_(std::move(device)) {
        connect(&feeding_, &QTimer::timeout, this, &Output::feed);
        connect(&looking_, &QTimer::timeout, this, &Output::followDefault);
    }

    void play(std::vector<Voice> voices, float volume) {
        if (!voices.empty() && volume > 0 && !looking_.isActive()) {
            looking_.start(1000);
            followDefault();
        }
        mixer_.setVoices(volume > 0 ? std::move(voices) : std::vector<Voice>());
        volume_ = volume;
    }

private:
    void followDefault() {
        const std::string id = device_->defaultId();
        if (feeding_.isActive() && id == id_) {
            return;
        }
        id_ = id;
        const bool open = !id.empty() && device_->openDefault();
        open ? feeding_.start(20) : feeding_.stop();
        if (std::exchange(available_, open) != open) {
            QMetaObject::invokeMethod(
                &speaker_, [&speaker = speaker_, open] { emit speaker.deviceChanged(open); });
        }
    }

    void feed() {
        if (const auto room = device_->room()) {
            std::vector<StereoSample> samples(*room);
            mixer_.render(samples, volume_);
            device_->write(samples);
        } else {
            feeding_.stop();
        }
    }

    AudioOutput& speaker_;
    std::unique_ptr<SoundDevice> device_;
    Mixer mixer_;
    QTimer feeding_{this};
    QTimer looking_{this};
    std::string id_;
    std::optional<bool> available_;
    float volume_ = 0;
};

AudioOutput::AudioOutput(std::unique_ptr<SoundDevice> device)
    : output_(new Output(*this, std::move(device))) {
    output_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, output_, &QObject::deleteLater);
    thread_.setObjectName("sound");
    thread_.start();
}

AudioOutput::~AudioOutput() {
    thread_.quit();
    thread_.wait();
}

void AudioOutput::play(std::vector<Voice> voices, float volume) {
    QMetaObject::invokeMethod(output_,
                              [output = output_, voices = std::move(voices), volume]() mutable {
                                  output->play(std::move(voices), volume);
                              });
}

} // namespace morpheme
