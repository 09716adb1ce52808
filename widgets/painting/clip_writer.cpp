#include "widgets/painting/clip_writer.h"

#include "core/base/error.h"
#include "core/base/phrase.h"

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace morpheme {
namespace {

class GifClip final : public ClipWriter {
public:
    GifClip(QSize size, int rate, GifWriter::Quality quality)
        : gif_(size, quality), hundredths_(100 / rate) {}

    void add(const QImage& picture) override { gif_.add(picture, hundredths_); }
    std::string finish() override { return gif_.finish(); }

private:
    GifWriter gif_;
    int hundredths_;
};

class Mp4Clip final : public ClipWriter {
public:
    Mp4Clip(QSize size, int rate) {
        // Players want even sides, this pixel format, and the index at the front.
        const QString options =
            QString("-loglevel error -f rawvideo -pixel_format bgr0 -video_size "
                    "%1x%2 -framerate %3 -i - -vf crop=%4:%5:0:0 -pix_fmt "
                    "yuv420p -movflags +faststart")
                .arg(size.width())
                .arg(size.height())
                .arg(rate)
                .arg(size.width() / 2 * 2)
                .arg(size.height() / 2 * 2);
        check(folder_.isValid());
        ffmpeg_.start("ffmpeg", options.split(' ') << folder_.filePath("clip.mp4"));
        check(ffmpeg_.waitForStarted());
    }
    ~Mp4Clip() override {
        ffmpeg_.kill();
        ffmpeg_.waitForFinished();
    }

    void add(const QImage& picture) override {
        ffmpeg_.write(reinterpret_cast<const char*>(picture.constBits()), picture.sizeInBytes());
        while (ffmpeg_.bytesToWrite() > 0) {
            check(ffmpeg_.waitForBytesWritten());
        }
    }

    std::string finish() override {
        ffmpeg_.closeWriteChannel();
        ffmpeg_.waitForFinished(-1);
        QFile file(folder_.filePath("clip.mp4"));
        check(ffmpeg_.exitStatus() == QProcess::NormalExit && ffmpeg_.exitCode() == 0 &&
              file.open(QFile::ReadOnly));
        return file.readAll().toStdString();
    }

private:
    void check(bool fine) {
        if (!fine) {
            ffmpeg_.waitForFinished(1000);
            const QString said = ffmpeg_.readAllStandardError().trimmed().left(300);
            throw std::runtime_error(
                phrase("ffmpeg could not make the MP4: %1",
                       (said.isEmpty() ? ffmpeg_.errorString() : said).toStdString()));
        }
    }

    QTemporaryDir folder_;
    QProcess ffmpeg_;
};

} // namespace

bool hasFfmpeg() {
    return !QStandardPaths::findExecutable("ffmpeg").isEmpty();
}

void requireFfmpeg() {
    if (!hasFfmpeg()) {
        throw InputError(phrase("an MP4 needs the program ffmpeg; install it, or make a GIF"));
    }
}

std::unique_ptr<ClipWriter> clipWriter(ClipFormat format, QSize size, int rate,
                                       GifWriter::Quality quality) {
    if (format == ClipFormat::Gif) {
        return std::make_unique<GifClip>(size, rate, quality);
    }
    requireFfmpeg();
    return std::make_unique<Mp4Clip>(size, rate);
}

} // namespace morpheme
