#pragma once

#include <QImage>

#include <memory>
#include <string>
#include <vector>

struct GifFileType;

namespace morpheme {

/// Builds a looping GIF in memory. Each picture has a palette of its own, and holds only what
/// changed.
class GifWriter {
public:
    /// A small one grows coarser while much moves, to keep to a size.
    enum class Quality : std::uint8_t { Fine, Small };

    explicit GifWriter(QSize size, Quality quality = Quality::Fine);
    ~GifWriter();
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add(QImage picture, int hundredths);
    /// Ends the file, and returns its bytes.
    std::string finish();

private:
    struct Pixel {
        QRgb shown = 0;
        QRgb wanted = 0; ///< in the last picture
        QRgb ground = 0; ///< what it was when it last stayed the same for a while
        int still = 0;   ///< pictures since `wanted` last changed much
    };

    /// Brings the pixel up to date, and says how far its colour may be off.
    int slackAt(Pixel& pixel, QRgb wanted) const;
    void check(int result) const;
    void keepToBudget(double bytesForEachPixel, int hundredths);

    int coarseness_ = 0;    ///< how far a colour may be off, as a sum over red, green and blue
    double overBudget_ = 0; ///< bytes for each pixel
    Quality quality_;
    std::string bytes_;
    GifFileType* file_ = nullptr;
    std::vector<Pixel> known_;
};

} // namespace morpheme
