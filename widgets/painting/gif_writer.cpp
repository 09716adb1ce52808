#include "widgets/painting/gif_writer.h"

#include "core/base/phrase.h"

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <libimagequant.h>
#include <stdexcept>
#include <utility>
#include <vector>

namespace morpheme {
namespace {

constexpr int transparent = 255;
constexpr int picturesToSettle = 12;

int append(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

/// Slight changes, such as the start of dusk, wait until they add up.
bool differ(QRgb a, QRgb b, int tolerance) {
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) +
               std::abs(qBlue(a) - qBlue(b)) >
           tolerance;
}

struct Indexed {
    std::array<GifColorType, 256> palette{};
    std::vector<GifByteType> pixels;
};

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

/// The palette leaves its last entry free. There is no dithering, which would flicker.
Indexed quantised(const std::vector<liq_color>& colours, int most) {
    Indexed indexed{.pixels = std::vector<GifByteType>(colours.size())};
    if (colours.empty()) {
        return indexed;
    }

    const Owned<liq_attr> settings(liq_attr_create(), liq_attr_destroy);
    liq_set_max_colors(settings.get(), most);
    liq_set_speed(settings.get(), 8);
    const Owned<liq_image> image(liq_image_create_rgba(settings.get(), colours.data(),
                                                       static_cast<int>(colours.size()), 1, 0),
                                 liq_image_destroy);
    const Owned<liq_result> result(liq_quantize_image(settings.get(), image.get()),
                                   liq_result_destroy);
    if (!result || liq_write_remapped_image(result.get(), image.get(), indexed.pixels.data(),
                                            indexed.pixels.size()) != LIQ_OK) {
        throw std::runtime_error(phrase("there is not enough memory to make the GIF"));
    }
    std::ranges::transform(
        liq_get_palette(result.get())->entries, indexed.palette.begin(),
        [](liq_color colour) { return GifColorType{colour.r, colour.g, colour.b}; });
    return indexed;
}

QRgb rgbOf(GifColorType colour) {
    return qRgb(colour.Red, colour.Green, colour.Blue);
}

} // namespace

GifWriter::GifWriter(QSize size, Quality quality)
    : quality_(quality), file_(EGifOpen(&bytes_, append, nullptr)) {
    if (file_ == nullptr) {
        throw std::runtime_error(phrase("there is not enough memory to make the GIF"));
    }
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    EGifSetGifVersion(file_, true);
    EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr);
    EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE);
    EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0");
    EGifPutExtensionBlock(file_, forEver.size(), forEver.data());
    EGifPutExtensionTrailer(file_);
}

GifWriter::~GifWriter() {
    finish();
}

void GifWriter::check(int result) const {
    if (result == GIF_ERROR) {
        throw std::runtime_error(
            phrase("cannot make the GIF: giflib's error %1", std::to_string(file_->Error)));
    }
}

/// Nobody sees that a moving letter is a little off, but all would see the trail that it left.
int GifWriter::slackAt(Pixel& pixel, QRgb wanted) const {
    constexpr int least = 14;
    // A spill changes the ground too, but by small steps.
    pixel.still =
        differ(std::exchange(pixel.wanted, wanted), wanted, 2 * least) ? 0 : pixel.still + 1;
    pixel.ground = pixel.still >= picturesToSettle ? wanted : pixel.ground;
    return least + (!differ(wanted, pixel.ground, least) ? coarseness_ / 12 : coarseness_);
}

void GifWriter::add(QImage picture, int hundredths) {
    picture.convertTo(QImage::Format_RGB32);
    const auto* const now = reinterpret_cast<const QRgb*>(picture.constBits());
    std::vector<GifByteType> pixels(static_cast<std::size_t>(picture.width()) * picture.height(),
                                    transparent);
    const bool first = known_.empty();
    known_.resize(pixels.size());
    std::vector<std::pair<std::size_t, int>> changes; // with their slack
    std::vector<liq_color> colours;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        known_[i] = first ? Pixel{now[i], now[i], now[i], picturesToSettle} : known_[i];
        const int slack = slackAt(known_[i], now[i]);
        if (first || differ(now[i], known_[i].shown, slack)) {
            changes.emplace_back(i, slack);
            colours.push_back({static_cast<GifByteType>(qRed(now[i])),
                               static_cast<GifByteType>(qGreen(now[i])),
                               static_cast<GifByteType>(qBlue(now[i])), 255});
        }
    }
    Indexed indexed =
        quantised(colours, coarseness_ > 0 ? std::max(20, 64 - coarseness_ / 4) : transparent);
    GifByteType last = transparent;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const auto [place, slack] = changes[i];
        // Runs of one index pack far better.
        const bool runsOn =
            coarseness_ > 0 && i > 0 && !differ(rgbOf(indexed.palette[last]), now[place], slack);
        pixels[place] = last = runsOn ? last : indexed.pixels[i];
        // What the palette cannot do better counts as right, or it would be written for ever.
        const QRgb got = rgbOf(indexed.palette[last]);
        known_[place].shown =
            coarseness_ > 0 && (runsOn || differ(got, now[place], 40)) ? got : now[place];
    }
    const std::size_t before = bytes_.size();
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, transparent};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    const ColorMapObject palette{256, 8, false, indexed.palette.data()};
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(file_, 0, 0, picture.width(), picture.height(), false, &palette));
    check(EGifPutLine(file_, pixels.data(), static_cast<int>(pixels.size())));
    if (quality_ == Quality::Small) {
        keepToBudget(static_cast<double>(bytes_.size() - before) /
                         static_cast<double>(pixels.size()),
                     hundredths);
    }
}

void GifWriter::keepToBudget(double bytesForEachPixel, int hundredths) {
    constexpr double budget = 0.0108; // for each hundredth: 3.5 MB in eight seconds of 640 by 640
    constexpr int coarsest = 320;
    overBudget_ += bytesForEachPixel - budget * hundredths;
    // It pays back what it has overspent within about three seconds.
    const double allowed = budget * hundredths - std::max(0.0, overBudget_) * hundredths / 300;
    coarseness_ = std::clamp(coarseness_ + (bytesForEachPixel > allowed ? 8 : -4), 0, coarsest);
}

std::string GifWriter::finish() {
    if (file_ != nullptr) {
        EGifCloseFile(std::exchange(file_, nullptr), nullptr);
    }
    return std::move(bytes_);
}

} // namespace morpheme
