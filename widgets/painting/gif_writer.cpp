#include "widgets/painting/gif_writer.h"

#include "core/base/phrase.h"

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <limits>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

namespace morpheme {
namespace {

constexpr int transparent = 255;

int append(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

/// Slight changes, such as the start of dusk, wait until they add up.
bool differ(QRgb a, QRgb b) {
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) +
               std::abs(qBlue(a) - qBlue(b)) >
           14;
}

struct Indexed {
    std::array<GifColorType, 256> palette{};
    std::vector<GifByteType> pixels;
};

int channelOf(QRgb colour, int channel) {
    return static_cast<int>(colour >> (8 * channel) & 255U);
}

/// Colours that share a palette entry, and the channel in which they are most spread.
struct ColourBox {
    explicit ColourBox(std::span<QRgb> members) : colours(members) {
        for (int channel = 0; channel < 3; ++channel) {
            double sum = 0;
            double squares = 0;
            for (const QRgb colour : colours) {
                sum += channelOf(colour, channel);
                squares += channelOf(colour, channel) * channelOf(colour, channel);
            }
            mean[channel] = sum / static_cast<double>(colours.size());
            if (const double own = squares - sum * mean[channel]; own > spread) {
                spread = own;
                widest = channel;
            }
        }
    }

    std::span<QRgb> colours;
    std::array<double, 3> mean{};
    double spread = 0;
    int widest = 0;
};

/// Cuts the most spread box at its mean, until the palette is full. A sample is enough for that.
Indexed cutIntoBoxes(const std::vector<QRgb>& colours) {
    constexpr std::size_t sampleSize = 20'000;
    std::vector<QRgb> sample;
    for (std::size_t i = 0; i < colours.size(); i += 1 + colours.size() / sampleSize) {
        sample.push_back(colours[i]);
    }
    std::vector boxes{ColourBox(sample)};
    while (boxes.size() < transparent) {
        ColourBox& box = *std::ranges::max_element(boxes, {}, &ColourBox::spread);
        if (box.spread < 0.25) {
            break;
        }
        const std::span<QRgb> all = box.colours;
        const auto middle = std::partition(all.begin(), all.end(), [&](QRgb colour) {
            return channelOf(colour, box.widest) < box.mean[box.widest];
        });
        box = ColourBox({all.begin(), middle});
        boxes.emplace_back(std::span(middle, all.end()));
    }
    Indexed indexed{.pixels = std::vector<GifByteType>(colours.size())};
    std::ranges::transform(boxes, indexed.palette.begin(), [](const ColourBox& box) {
        const auto byte = [&](int channel) { return static_cast<GifByteType>(box.mean[channel]); };
        return GifColorType{byte(2), byte(1), byte(0)};
    });
    return indexed;
}

void takeMeans(Indexed& indexed, const std::vector<QRgb>& colours) {
    std::array<std::array<std::size_t, 4>, 256> sums{};
    for (std::size_t i = 0; i < colours.size(); ++i) {
        auto& sum = sums[indexed.pixels[i]];
        sum = {sum[0] + qRed(colours[i]), sum[1] + qGreen(colours[i]), sum[2] + qBlue(colours[i]),
               sum[3] + 1};
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        if (const std::size_t count = sums[i][3]; count > 0) {
            const auto mean = [&](int channel) {
                return static_cast<GifByteType>(sums[i][channel] / count);
            };
            indexed.palette[i] = {mean(0), mean(1), mean(2)};
        }
    }
}

void takeNearest(Indexed& indexed, const std::vector<QRgb>& colours) {
    std::vector<GifByteType> known(1U << 18U, transparent); // by six bits of each channel
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const int red = qRed(colours[i]);
        const int green = qGreen(colours[i]);
        const int blue = qBlue(colours[i]);
        GifByteType& nearest = known[(red / 4 * 64 + green / 4) * 64 + blue / 4];
        if (nearest == transparent) {
            int best = std::numeric_limits<int>::max(); // the entry rides in its low byte
            for (int entry = 0; entry < transparent; ++entry) {
                const int r = indexed.palette[entry].Red - red;
                const int g = indexed.palette[entry].Green - green;
                const int b = indexed.palette[entry].Blue - blue;
                best = std::min(best, (r * r + g * g + b * b) * 256 + entry);
            }
            nearest = best % 256;
        }
        indexed.pixels[i] = nearest;
    }
}

/// Boxes cut across hues, and rounds of k-means mend that.
Indexed quantised(const std::vector<QRgb>& colours) {
    if (colours.empty()) {
        return {};
    }
    Indexed indexed = cutIntoBoxes(colours);
    for (int round = 0; round < 2; ++round) {
        takeNearest(indexed, colours);
        takeMeans(indexed, colours);
    }
    return indexed;
}

} // namespace

GifWriter::GifWriter(QSize size) : file_(EGifOpen(&bytes_, append, nullptr)) {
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

void GifWriter::add(QImage picture, int hundredths) {
    picture.convertTo(QImage::Format_RGB32);
    const bool first = shown_.isNull();
    if (first) {
        shown_ = picture;
    }
    const auto* const now = reinterpret_cast<const QRgb*>(picture.constBits());
    auto* const shown = reinterpret_cast<QRgb*>(shown_.bits());
    std::vector<GifByteType> pixels(static_cast<std::size_t>(picture.width()) * picture.height(),
                                    transparent);
    std::vector<std::size_t> places;
    std::vector<QRgb> colours;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        if (first || differ(now[i], shown[i])) {
            shown[i] = now[i];
            places.push_back(i);
            colours.push_back(now[i]);
        }
    }
    Indexed indexed = quantised(colours);
    for (std::size_t i = 0; i < places.size(); ++i) {
        pixels[places[i]] = indexed.pixels[i];
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, transparent};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    const ColorMapObject palette{256, 8, false, indexed.palette.data()};
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(file_, 0, 0, picture.width(), picture.height(), false, &palette));
    check(EGifPutLine(file_, pixels.data(), static_cast<int>(pixels.size())));
}

std::string GifWriter::finish() {
    if (file_ != nullptr) {
        EGifCloseFile(std::exchange(file_, nullptr), nullptr);
    }
    return std::move(bytes_);
}

} // namespace morpheme
