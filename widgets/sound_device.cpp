#include "widgets/sound_device.h"

#include <QAudioSink>
#include <QMediaDevices>

namespace morpheme {
namespace {

class SystemSoundDevice final : public SoundDevice {
public:
    std::string defaultId() override {
        return QMediaDevices::defaultAudioOutput().id().toStdString();
    }

    bool openDefault() override {
        QAudioFormat format;
        format.setSampleRate(sampleRate);
        format.setChannelCount(2);
        format.setSampleFormat(QAudioFormat::Int16);
        sink_ = nullptr;
        stream_ = nullptr;
        if (const QAudioDevice device = QMediaDevices::defaultAudioOutput(); !device.isNull()) {
            sink_ = std::make_unique<QAudioSink>(device, format);
            sink_->setBufferSize(format.bytesForDuration(150'000));
            stream_ = sink_->start();
        }
        return stream_ != nullptr;
    }

    std::optional<std::size_t> room() override {
        if (stream_ == nullptr || sink_->state() == QAudio::StoppedState) {
            return std::nullopt;
        }
        return std::max<qsizetype>(0, sink_->bytesFree()) / sizeof(StereoSample);
    }

    void write(std::span<const StereoSample> samples) override {
        stream_->write(reinterpret_cast<const char*>(samples.data()),
                       static_cast<qint64>(samples.size_bytes()));
    }

private:
    std::unique_ptr<QAudioSink> sink_;
    QIODevice* stream_ = nullptr;
};

} // namespace

std::unique_ptr<SoundDevice> systemSoundDevice() {
    return std::make_unique<SystemSoundDevice>();
}

} // namespace morpheme
