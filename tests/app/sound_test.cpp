#include "tests/app/sound_test.h"

#include "tests/app/window_driver.h"
#include "widgets/audio_output.h"

#include <QSignalSpy>

namespace morpheme {
namespace {

/// Devices are numbered, and 0 is none.
struct Sockets {
    std::atomic<int> plugged = 1;
    std::atomic<int> heardOn = 0;
};

class PluggedDevice final : public SoundDevice {
public:
    explicit PluggedDevice(Sockets& sockets) : sockets_(sockets) {}

    std::string defaultId() override {
        return sockets_.plugged == 0 ? "" : std::to_string(sockets_.plugged);
    }
    bool openDefault() override {
        open_ = sockets_.plugged;
        return open_ != 0;
    }
    std::optional<std::size_t> room() override {
        return sockets_.plugged == 0 ? std::nullopt : std::optional<std::size_t>(64);
    }
    void write(std::span<const StereoSample> /*samples*/) override { sockets_.heardOn = open_; }

private:
    Sockets& sockets_;
    int open_ = 0;
};

} // namespace

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): Qt Test calls slots
void SoundTest::itFollowsTheDefaultDevice() {
    Sockets sockets;
    AudioOutput speaker(std::make_unique<PluggedDevice>(sockets));
    const QSignalSpy changes(&speaker, &AudioOutput::deviceChanged);
    speaker.play({Voice()}, 1);
    QVERIFY(soon([&] { return sockets.heardOn == 1; }));
    sockets.plugged = 2;
    QVERIFY(soon([&] { return sockets.heardOn == 2; }));
    sockets.plugged = 0;
    QVERIFY(soon([&] { return !changes.isEmpty() && !changes.back().front().toBool(); }));
    sockets.plugged = 1;
    QVERIFY(soon([&] { return sockets.heardOn == 1 && changes.back().front().toBool(); }));
}

} // namespace morpheme
