#include "widgets/audio_output.h"

#include "core/sound/mixer.h"

#include <QAudioSink>
#include <QMediaDevices>
#include <QTimer>

namespace morpheme {

class AudioOutput::Output final : public QObject {
public:
    explicit Output(AudioOutput& speaker) : speaker_(speaker) {}

    void play(std::vector<Voice> voices, float volume) {
        if (!voices.empty() && volume > 0 && !std::exchange(tried_, true)) {
            open();
        }
        if (stream_) {
            mixer_.setVoices(volume > 0 ? std::move(voices) : std::vector<Voice>());
            volume_ = volume;
        }
    }

private:
    void open() {
        QAudioFormat format;
        format.setSampleRate(sampleRate);
        format.setChannelCount(2);
        format.setSampleFormat(QAudioFormat::Int16);
        if (const QAudioDevice device = QMediaDevices::defaultAudioOutput(); !device.isNull()) {
            sink_ = new QAudioSink(device, format, this);
            sink_->setBufferSize(format.bytesForDuration(150'000));
            stream_ = sink_->start();
        }
        if (!stream_) {
            QMetaObject::invokeMethod(&speaker_, &AudioOutput::foundNoDevice);
            return;
        }
        auto* const timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, &Output::feed);
        timer->start(20);
    }

    void feed() {
        if (sink_->state() == QAudio::StoppedState) { // the device has gone
            stream_ = nullptr;
        }
        if (stream_) {
            std::vector<StereoSample> samples(std::max<qsizetype>(0, sink_->bytesFree()) /
                                              sizeof(StereoSample));
            mixer_.render(samples, volume_);
            stream_->write(reinterpret_cast<const char*>(samples.data()),
                           static_cast<qint64>(std::span(samples).size_bytes()));
        }
    }

    AudioOutput& speaker_;
    Mixer mixer_;
    QAudioSink* sink_ = nullptr;
    QIODevice* stream_ = nullptr;
    float volume_ = 0;
    bool tried_ = false;
};

AudioOutput::AudioOutput() : output_(new Output(*this)) {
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
