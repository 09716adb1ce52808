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

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

/// The palette leaves its last entry free. There is no dithering, which would flicker.
Indexed quantised(const std::vector<liq_color>& colours) {
    Indexed indexed{.pixels = std::vector<GifByteType>(colours.size())};
    if (colours.empty()) {
        return indexed;
    }

    const Owned<liq_attr> settings(liq_attr_create(), liq_attr_destroy);
    liq_set_max_colors(settings.get(), transparent);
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
    std::vector<liq_color> colours;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        if (first || differ(now[i], shown[i])) {
            shown[i] = now[i];
            places.push_back(i);
            colours.push_back({static_cast<GifByteType>(qRed(now[i])),
                               static_cast<GifByteType>(qGreen(now[i])),
                               static_cast<GifByteType>(qBlue(now[i])), 255});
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
