#include "app/benches/screen_capture.h"

#include "widgets/file_dialogs.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/gif_writer.h"

#include <QMenu>

namespace morpheme {
namespace {

constexpr int pictureHundredths = 8;
constexpr std::size_t clipPictures = 100;
constexpr int widestClip = 1100;

} // namespace

ScreenCapture::ScreenCapture(DeskDocument& document, QWidget* view, QMenu* menu)
    : QObject(view), document_(document), view_(view) {
    menu->addAction(tr("Save a Pict&ure of the Desk…"), QKeySequence("Ctrl+Shift+P"), this,
                    [this] { photograph(view_); });
    menu->addAction(tr("Save a Picture of the Window…"), this,
                    [this] { photograph(view_->window()); });
    menu->addAction(tr("Record a &GIF Clip…"), QKeySequence("Ctrl+G"), this,
                    [this] { timer_.isActive() ? endClip() : startClip(); });
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &ScreenCapture::takePicture);
}

void ScreenCapture::photograph(QWidget* subject) {
    askWhereToSave(view_->window(), tr("Save a Picture"), "desk.png",
                   [this, picture = subject->grab().toImage()](const QString& path) {
                       document_.exportFile(path, [picture] { return pngOf(picture); });
                   });
}

void ScreenCapture::startClip() {
    askWhereToSave(view_->window(), tr("Record a GIF Clip"), "desk.gif",
                   [this](const QString& path) {
                       path_ = path;
                       timer_.start(10 * pictureHundredths);
                   });
}

void ScreenCapture::takePicture() {
    QImage picture = view_->grab().toImage();
    const QSize size =
        pictures_.empty()
            ? picture.size().scaled(picture.size().boundedTo({widestClip, widestClip}),
                                    Qt::KeepAspectRatio)
            : pictures_.front().size();
    pictures_.push_back(picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    emit filming(
        tr("Recording: %1%. Ctrl+G ends the clip.").arg(100 * pictures_.size() / clipPictures));
    if (pictures_.size() == clipPictures) {
        endClip();
    }
}

void ScreenCapture::endClip() {
    timer_.stop();
    emit filming({});
    if (!pictures_.empty()) {
        document_.exportFile(path_, [pictures = std::exchange(pictures_, {})] {
            GifWriter gif(pictures.front().size());
            for (const QImage& picture : pictures) {
                gif.add(picture, pictureHundredths);
            }
            return gif.finish();
        });
    }
}

} // namespace morpheme
