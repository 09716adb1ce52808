#pragma once

#include "core/runtime/autosave.h"
#include "editors/desk_document.h"

namespace morpheme {

/// Keeps a recent copy of the open desk, and finds the copies that a crash has left.
class Autosaver : public QObject {
    Q_OBJECT

public:
    Autosaver(DeskDocument& document, QString folder);

    /// An orderly end deletes this program's copies.
    ~Autosaver() override;

    /// Also happens each minute, and soon after an edit. Does nothing if nothing has changed.
    void saveNow();

    /// For an end at which nobody can be asked: writes a copy that the next start will offer, and
    /// calls `then` whether or not that went well.
    void saveForNextStart(const std::function<void()>& then);

    /// Ends in found(), in foundDamaged(), or in silence.
    void lookForAbandoned();

    /// Deletes what was found, once the open desk has a copy of its own.
    void dropAbandoned();

signals:
    void saved();
    void failed(const QString& cause);
    void found(const morpheme::LoadedRun& loaded, const QString& otherHost);
    void foundDamaged(const QString& cause);

private:
    void write(bool thenDrop, const std::function<void()>& then = {});

    DeskDocument& document_;
    QString folder_;
    QTimer timer_;
    bool changed_ = false;
    bool writing_ = false;
    bool warned_ = false;
    bool keeping_ = false;
    Tick tick_ = 0;
    std::shared_ptr<Autosave> own_; ///< the jobs' thread alone uses these two
    std::shared_ptr<Autosave> abandoned_;
    Jobs jobs_;
};

} // namespace morpheme
