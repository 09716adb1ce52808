#include "widgets/sound_device.h"

#include <QDeadlineTimer>

#include <pulse/pulseaudio.h>

#include <functional>
#include <utility>

namespace morpheme {
namespace {

template <auto Release>
struct Releaser {
    void operator()(auto* handle) const { Release(handle); }
};

void closeContext(pa_context* context) {
    pa_context_disconnect(context);
    pa_context_unref(context);
}

void closeStream(pa_stream* stream) {
    pa_stream_disconnect(stream);
    pa_stream_unref(stream);
}

/// The server is heard only inside these calls, so there is no other thread.
class PulseDevice final : public SoundDevice {
public:
    std::string defaultId() override {
        std::string name;
        if (!reachServer()) {
            return name;
        }
        const auto note = [](pa_context* /*context*/, const pa_server_info* info, void* result) {
            if (info != nullptr && info->default_sink_name != nullptr) {
                *static_cast<std::string*>(result) = info->default_sink_name;
            }
        };
        if (pa_operation* const asking = pa_context_get_server_info(context_.get(), note, &name)) {
            waitWhile([asking] { return pa_operation_get_state(asking) == PA_OPERATION_RUNNING; });
            if (pa_operation_get_state(asking) == PA_OPERATION_RUNNING) {
                pa_operation_cancel(asking);
            }
            pa_operation_unref(asking);
        }
        return name;
    }

    bool openDefault() override {
        constexpr pa_usec_t buffered = 150'000;
        constexpr auto usual = static_cast<std::uint32_t>(-1);
        stream_.reset();
        if (!reachServer()) {
            return false;
        }
        const pa_sample_spec format{PA_SAMPLE_S16NE, sampleRate, 2};
        const pa_buffer_attr buffer{usual,
                                    static_cast<std::uint32_t>(pa_usec_to_bytes(buffered, &format)),
                                    usual, usual, usual};
        stream_.reset(pa_stream_new(context_.get(), "Creatures", &format, nullptr));
        if (!stream_ ||
            pa_stream_connect_playback(stream_.get(), nullptr, &buffer, PA_STREAM_ADJUST_LATENCY,
                                       nullptr, nullptr) < 0) {
            return false;
        }
        waitWhile([this] { return pa_stream_get_state(stream_.get()) == PA_STREAM_CREATING; });
        return isPlaying();
    }

    std::optional<std::size_t> room() override {
        while (pa_mainloop_iterate(loop_.get(), 0, nullptr) > 0) {
        }
        return isPlaying()
                   ? std::optional(pa_stream_writable_size(stream_.get()) / sizeof(StereoSample))
                   : std::nullopt;
    }

    void write(std::span<const StereoSample> samples) override {
        if (!samples.empty()) {
            pa_stream_write(stream_.get(), samples.data(), samples.size_bytes(), nullptr, 0,
                            PA_SEEK_RELATIVE);
            pa_mainloop_iterate(loop_.get(), 0, nullptr);
        }
    }

private:
    bool isPlaying() const {
        return stream_ && pa_stream_get_state(stream_.get()) == PA_STREAM_READY;
    }

    bool isConnected() const {
        return context_ && pa_context_get_state(context_.get()) == PA_CONTEXT_READY;
    }

    /// A connection that has failed is of no more use, so each try makes a new one.
    bool reachServer() {
        if (isConnected()) {
            return true;
        }
        stream_.reset();
        context_.reset(pa_context_new(pa_mainloop_get_api(loop_.get()), "Morpheme"));
        // A server that the user has stopped is not started again.
        const auto flags =
            std::exchange(tried_, true) ? PA_CONTEXT_NOAUTOSPAWN : PA_CONTEXT_NOFLAGS;
        if (context_ && pa_context_connect(context_.get(), nullptr, flags, nullptr) >= 0) {
            waitWhile([this] {
                return !isConnected() &&
                       PA_CONTEXT_IS_GOOD(pa_context_get_state(context_.get())) != 0;
            });
        }
        return isConnected();
    }

    /// Gives up on a server that hangs, which would keep the program from quitting.
    void waitWhile(const std::function<bool()>& waiting) {
        constexpr int patienceMs = 3000;
        constexpr int lookMicroseconds = 100'000;
        for (const QDeadlineTimer limit(patienceMs); waiting() && !limit.hasExpired();) {
            if (pa_mainloop_prepare(loop_.get(), lookMicroseconds) < 0 ||
                pa_mainloop_poll(loop_.get()) < 0 || pa_mainloop_dispatch(loop_.get()) < 0) {
                return;
            }
        }
    }

    std::unique_ptr<pa_mainloop, Releaser<pa_mainloop_free>> loop_{pa_mainloop_new()};
    std::unique_ptr<pa_context, Releaser<closeContext>> context_;
    std::unique_ptr<pa_stream, Releaser<closeStream>> stream_;
    bool tried_ = false;
};

} // namespace

std::unique_ptr<SoundDevice> systemSoundDevice() {
    return std::make_unique<PulseDevice>();
}

} // namespace morpheme
