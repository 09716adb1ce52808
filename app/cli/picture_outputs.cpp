#include "app/cli/picture_outputs.h"

#include "core/files/output.h"

#include <QRegularExpression>

namespace morpheme {
namespace {

std::vector<double> numbersIn(const std::string& text, const char* separator, int count,
                              const std::string& example, Range range, bool whole) {
    const QStringList parts = QString::fromStdString(text).split(QRegularExpression(separator));
    if (parts.size() != count) {
        throw InputError(inQuotes(text) + " is not " + example);
    }
    return mapped(parts, [&](const QString& part) {
        return parseWithin(part.trimmed().toStdString(), range, whole);
    });
}

} // namespace

Options PictureOutputs::options() {
    return {
        outputOption("--png", "Draw the desk as it ends", png_),
        outputOption("--svg", "The same, with the creatures as lines", svg_),
        outputOption("--gif", "Film its last eight seconds", gif_),
        outputOption("--mp4", "The same as MP4, which needs ffmpeg", mp4_),
        outputOption("--time-lapse",
                     "Film the whole run in twelve seconds; a GIF unless FILE ends in .mp4",
                     timeLapse_),
        {"--size", "WxH", "The pixels of those pictures and clips, such as 640x640",
         [this](const std::string& text) { setSize(text); }},
        {"--crop", "X,Y,W,H", "The part of the desk that they show, in grid units",
         [this](const std::string& text) { setCrop(text); }},
        {"--caption", "TEXT", "Write this along their lower edge", [this](const std::string& text) {
             caption_ = QString::fromStdString(text).simplified();
             if (caption_.size() > longestCaption) {
                 throw InputError("longer than the limit of " + std::to_string(longestCaption) +
                                  " characters");
             }
         }}};
}

void PictureOutputs::setSize(const std::string& text) {
    const std::vector<double> sides = numbersIn(
        text, "[xX×]", 2, "a width and a height, such as 640x640", pictureSideRange, true);
    size_ = {static_cast<int>(sides[0]), static_cast<int>(sides[1])};
}

void PictureOutputs::setCrop(const std::string& text) {
    constexpr double smallest = 10;
    const auto parts = mappedTo<std::vector<float>>(
        numbersIn(text, ",", 4, "a corner and a size, such as 200,100,120,120", {0, largestDesk},
                  false),
        [](double part) { return static_cast<float>(part); });
    if (std::min(parts[2], parts[3]) < smallest) {
        throw InputError("the crop must be at least 10 grid units wide and high");
    }
    crop_ = {{parts[0], parts[1]}, {parts[0] + parts[2], parts[1] + parts[3]}};
}

ClipFormat PictureOutputs::timeLapseFormat() const {
    return lowerCase(timeLapse_.value_or("")).ends_with(".mp4") ? ClipFormat::Mp4 : ClipFormat::Gif;
}

void PictureOutputs::check(const World& world) const {
    if (mp4_ || timeLapseFormat() == ClipFormat::Mp4) {
        requireFfmpeg();
    }
    if (needCheckpoints() && std::max(size_.width(), size_.height()) > longestClipSide) {
        throw InputError({"--size"}, "a clip has at most " + std::to_string(longestClipSide) +
                                         " pixels a side");
    }
    if (const Vec2 desk = world.scenario->terrain.size;
        crop_ && (crop_->high.x > desk.x || crop_->high.y > desk.y)) {
        throw InputError({"--crop"}, "it reaches beyond the desk, which is " + numberText(desk.x) +
                                         " by " + numberText(desk.y));
    }
    if (!png_ && !svg_ && !needCheckpoints() && (size_.isValid() || crop_ || !caption_.isEmpty())) {
        throw InputError(
            "--size, --crop and --caption need a picture or a clip, such as --png FILE");
    }
}

Shot PictureOutputs::shotOf(const World& world) const {
    return {size_, crop_, plainShotOf(frameOf(world)).style, caption_};
}

std::vector<OutputFile> PictureOutputs::files(const Run& run, Execution execution) const {
    using Path = const std::string&;
    const World& world = run.world();
    const auto drawn = [](auto bytes) {
        return [bytes](Path path) { withFonts([&] { writeFile(path, bytes()); }); };
    };
    const auto film = [=, this, &run](ClipFormat format, bool whole) {
        return drawn([=, this, &run] {
            Progress progress("Filming");
            // A run that was interrupted still gets its clip, unless that means running it again.
            const Filming filming{shotOf(run.world()), format,
                                  [&](double share) { return progress.report(share) || !whole; }};
            const Tick end = run.world().tick;
            const Tick from = std::max(run.history().checkpoints.front().tick, end - clipTicks);
            return whole ? timeLapse(Run(run.snapshot()), filming, execution)
                         : deskClip(Run(run.snapshot()), from, end - from, filming, execution);
        });
    };
    return {{png_,
             [this, &world](Path path) {
                 writePicture(path, [&] { return deskPicture(frameOf(world), shotOf(world)); });
             }},
            {svg_, drawn([this, &world] {
                 return DeskCamera(shotOf(world), world.scenario->terrain.size).svg(frameOf(world));
             })},
            {gif_, film(ClipFormat::Gif, false)},
            {mp4_, film(ClipFormat::Mp4, false)},
            {timeLapse_, film(timeLapseFormat(), true)}};
}

} // namespace morpheme
