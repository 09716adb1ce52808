#pragma once

#include <QImage>

#include <memory>
#include <string>

struct GifFileType;

namespace morpheme {

/// Builds a looping GIF in memory. Each picture has a palette of its own, and holds only what
/// changed.
class GifWriter {
public:
    explicit GifWriter(QSize size);
    ~GifWriter();
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add(QImage picture, int hundredths);
    /// Ends the file, and returns its bytes.
    std::string finish();

private:
    void check(int result) const;

    std::string bytes_;
    GifFileType* file_ = nullptr;
    QImage shown_;
};

} // namespace morpheme
