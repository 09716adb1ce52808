#include "tests/app/sound_test.h"

#include "tests/app/window_driver.h"
#include "widgets/audio_output.h"

#include <QProcess>
#include <QSignalSpy>
#include <QStandardPaths>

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

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): Qt Test calls slots
void SoundTest::itComesBackWithTheServer() {
    if (QStandardPaths::findExecutable("pulseaudio").isEmpty()) {
        QSKIP("it needs pulseaudio");
    }
    const Scratch scratch;
    const QString folder = scratch.folder().c_str();
    qputenv("PULSE_SERVER", ("unix:" + folder + "/socket").toUtf8());
    qputenv("PULSE_COOKIE", (folder + "/cookie").toUtf8());
    AudioOutput speaker;
    const QSignalSpy changes(&speaker, &AudioOutput::deviceChanged);
    const auto isNow = [&](bool available) {
        return soon(
            [&] { return !changes.isEmpty() && changes.back().front().toBool() == available; });
    };
    speaker.play({Voice()}, 1);
    QProcess server;
    server.setEnvironment({"HOME=" + folder, "XDG_RUNTIME_DIR=" + folder});
    for (int round = 0; round < 2; ++round) {
        QVERIFY(isNow(false));
        server.start(
            "pulseaudio",
            {"-n", "--exit-idle-time=-1", "--use-pid-file=no", "--load=module-null-sink",
             "--load=module-native-protocol-unix auth-anonymous=1 socket=" + folder + "/socket"});
        QVERIFY(isNow(true));
        server.kill();
        QVERIFY(server.waitForFinished());
    }
}

} // namespace morpheme
