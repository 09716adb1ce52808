#pragma once

#include "widgets/painting/gif_writer.h"

namespace morpheme {

enum class ClipFormat : std::uint8_t { Gif, Mp4 };

/// Makes the bytes of a clip from pictures of one size.
class ClipWriter {
public:
    virtual ~ClipWriter() = default;

    virtual void add(const QImage& picture) = 0;
    virtual std::string finish() = 0;
};

/// MP4 is made by the program ffmpeg. Throws an InputError if that is not installed.
void requireFfmpeg();
bool hasFfmpeg();

/// `rate` is in pictures a second, and divides 100. `quality` is for a GIF.
std::unique_ptr<ClipWriter> clipWriter(ClipFormat format, QSize size, int rate,
                                       GifWriter::Quality quality);

} // namespace morpheme
