#include "widgets/art/gif.h"

#include "core/base/phrase.h"

#include <array>
#include <gif_lib.h>
#include <mutex>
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

Indexed quantised(const QImage& picture) {
    const auto count = static_cast<std::size_t>(picture.width()) * picture.height();
    const auto* const colours = reinterpret_cast<const QRgb*>(picture.constBits());
    std::vector<GifByteType> planes(3 * count);
    for (std::size_t i = 0; i < count; ++i) {
        planes[i] = qRed(colours[i]);
        planes[count + i] = qGreen(colours[i]);
        planes[2 * count + i] = qBlue(colours[i]);
    }
    Indexed indexed{.pixels = std::vector<GifByteType>(count)};
    int size = transparent;
    {
        static std::mutex mutex; // giflib sorts by a global axis
        const std::scoped_lock lock(mutex);
        if (GifQuantizeBuffer(picture.width(), picture.height(), &size, planes.data(),
                              &planes[count], &planes[2 * count], indexed.pixels.data(),
                              indexed.palette.data()) == GIF_ERROR) {
            throw std::runtime_error(phrase("there is not enough memory to make the GIF"));
        }
    }
    // giflib keeps five bits a channel; the true mean of each entry's pixels bands less.
    std::array<std::array<std::size_t, 4>, 256> sums{};
    for (std::size_t i = 0; i < count; ++i) {
        auto& sum = sums[indexed.pixels[i]];
        sum = {sum[0] + planes[i], sum[1] + planes[count + i], sum[2] + planes[2 * count + i],
               sum[3] + 1};
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        const auto mean = [&](int channel) {
            return static_cast<GifByteType>(sums[i][channel] /
                                            std::max<std::size_t>(1, sums[i][3]));
        };
        indexed.palette[i] = {mean(0), mean(1), mean(2)};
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
    Indexed indexed = quantised(picture);
    if (shown_.isNull()) {
        shown_ = picture;
    } else {
        const auto* const now = reinterpret_cast<const QRgb*>(picture.constBits());
        auto* const shown = reinterpret_cast<QRgb*>(shown_.bits());
        for (std::size_t i = 0; i < indexed.pixels.size(); ++i) {
            if (differ(now[i], shown[i])) {
                shown[i] = now[i];
            } else {
                indexed.pixels[i] = transparent;
            }
        }
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, transparent};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    const ColorMapObject palette{256, 8, false, indexed.palette.data()};
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(file_, 0, 0, picture.width(), picture.height(), false, &palette));
    check(EGifPutLine(file_, indexed.pixels.data(), static_cast<int>(indexed.pixels.size())));
}

std::string GifWriter::finish() {
    if (file_ != nullptr) {
        EGifCloseFile(std::exchange(file_, nullptr), nullptr);
    }
    return std::move(bytes_);
}

} // namespace morpheme
