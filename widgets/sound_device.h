#pragma once

#include "core/sound/mixer.h"

#include <memory>
#include <optional>
#include <span>
#include <string>

namespace morpheme {

/// The system's default sound output. Use it on one thread.
class SoundDevice {
public:
    virtual ~SoundDevice() = default;

    /// Of the one that is the default now; empty if there is none.
    virtual std::string defaultId() = 0;
    /// Closes any other first. Returns whether it could.
    virtual bool openDefault() = 0;
    /// How many samples it can take now; empty once it has gone.
    virtual std::optional<std::size_t> room() = 0;
    virtual void write(std::span<const StereoSample> samples) = 0;
};

/// Through PulseAudio's library, which PipeWire serves too. Qt Multimedia would not do: it looks
/// once for a server that has gone, and never again.
std::unique_ptr<SoundDevice> systemSoundDevice();

} // namespace morpheme
