#pragma once

#include "widgets/painting/clip_writer.h"
#include "widgets/painting/desk_camera.h"

// Clips are filmed from a copy of a run, so they have every picture however slow the computer is.
namespace morpheme {

inline constexpr Tick clipTicks = Tick{8} * ticksPerSecond;

struct Filming {
    Shot shot;
    ClipFormat format = ClipFormat::Gif;
    /// Is told the share that is done, and can end the clip there.
    std::function<bool(double)> goOn;
};

/// At the desk's own speed, with 25 pictures a second.
std::string deskClip(Run run, Tick from, Tick ticks, const Filming& filming, Execution execution);

/// From the run's start to where it stands, in twelve seconds.
std::string timeLapse(Run run, const Filming& filming, Execution execution);

} // namespace morpheme
