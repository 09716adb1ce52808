#pragma once

#include "editors/desk_document.h"

#include <QImage>
#include <QTimer>

class QMenu;

namespace morpheme {

/// Screenshots of a view or of the window, and GIF clips of the view.
class ScreenCapture : public QObject {
    Q_OBJECT

public:
    /// Its actions go into `menu`.
    ScreenCapture(DeskDocument& document, QWidget* view, QMenu* menu);

signals:
    /// How far the clip has got; empty when it is over.
    void filming(const QString& progress);

private:
    void photograph(QWidget* subject);
    void startClip();
    void takePicture();
    void endClip();

    DeskDocument& document_;
    QWidget* view_;
    QTimer timer_;
    QString path_;
    std::vector<QImage> pictures_;
};

} // namespace morpheme
