#include "widgets/painting/desk_clips.h"

namespace morpheme {
namespace {

constexpr int usualWidth = 1100;

Shot sized(const Filming& filming, const Run& run) {
    Shot shot = filming.shot;
    shot.style.edges = filming.format != ClipFormat::Gif; // they would double what changes
    return withSize(shot, run.world().scenario->terrain.size, usualWidth);
}

/// In short steps, so that a long way can be given up. Returns whether it got there.
bool goTo(Run& run, Tick tick, Execution execution, const std::function<bool()>& goOn) {
    run.approach(tick);
    while (run.world().tick < tick && goOn()) {
        run.advance(std::min<Tick>(censusTicks, tick - run.world().tick), execution);
    }
    return run.world().tick >= tick;
}

QString clockOf(Tick tick) {
    const auto seconds = static_cast<qlonglong>(tick / ticksPerSecond);
    return QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace

std::string deskClip(Run run, Tick from, Tick ticks, const Filming& filming, Execution execution) {
    constexpr int rate = 25;
    const Shot shot = sized(filming, run);
    DeskCamera camera(shot, run.world().scenario->terrain.size);
    const auto writer = clipWriter(filming.format, shot.size, rate, GifWriter::Quality::Small);
    goTo(run, from, execution, [] { return true; });
    // Dusk changes every pixel of every picture, for which a GIF has no room.
    const float light = std::round(run.world().terrain.lamp().light);
    MomentWatch moments;
    const auto look = [&] {
        moments.look(run.world());
        Frame frame = frameOf(run.world());
        frame.moments = moments.recent();
        frame.lamp.light = filming.format == ClipFormat::Gif ? light : frame.lamp.light;
        return frame;
    };
    Frame after = look();
    Frame before = after;
    const Tick count = std::max<Tick>(1, ticks * rate / ticksPerSecond);
    for (Tick i = 0; i < count; ++i) {
        // Most pictures fall between two ticks.
        const double time =
            static_cast<double>(from) + static_cast<double>(i * ticksPerSecond) / rate;
        while (static_cast<double>(run.world().tick) < time) {
            run.advance(1, execution);
            before = std::exchange(after, look());
        }
        const auto ahead = static_cast<float>(static_cast<double>(run.world().tick) - time);
        writer->add(camera.picture(after, pointsBetween(before, after, saturate(1 - ahead))));
        if (!filming.goOn(static_cast<double>(i + 1) / static_cast<double>(count))) {
            break;
        }
    }
    return writer->finish();
}

std::string timeLapse(Run run, const Filming& filming, Execution execution) {
    constexpr int rate = 10;
    constexpr int steps = 12 * rate - 1;
    const Shot shot = sized(filming, run);
    DeskCamera camera(shot, run.world().scenario->terrain.size);
    const auto writer = clipWriter(filming.format, shot.size, rate, GifWriter::Quality::Fine);
    const Tick first = run.history().checkpoints.front().tick;
    const Tick span = run.world().tick - first;
    for (int step = 0; step <= steps; ++step) {
        const auto goOn = [&] { return filming.goOn(static_cast<double>(step) / steps); };
        if (!goTo(run, first + span * step / steps, execution, goOn)) {
            break;
        }
        Frame frame = frameOf(run.world());
        frame.lamp.light = 1; // days and nights would flicker
        writer->add(camera.picture(frame, {}, clockOf(run.world().tick)));
        if (!goOn()) {
            break;
        }
    }
    return writer->finish();
}

} // namespace morpheme
