#pragma once

#include "core/runtime/autosave.h"
#include "editors/desk_document.h"

namespace morpheme {

/// Keeps a recent copy of the open desk, and finds the copies that a crash has left.
class Autosaver : public QObject {
    Q_OBJECT

public:
    Autosaver(Session& session, QString folder);

    /// An orderly end deletes this program's copies.
    ~Autosaver() override;

    /// Also happens each minute. Does nothing if the desk has not changed.
    void saveNow();

    /// Ends in found(), in foundDamaged(), or in silence.
    void lookForAbandoned();

    /// Deletes what was found, once the open desk has a copy of its own.
    void dropAbandoned();

signals:
    void saved();
    void failed(const QString& cause);
    void found(const morpheme::LoadedRun& loaded);
    void foundDamaged(const QString& cause);

private:
    void write(bool thenDrop);

    Session& session_;
    QString folder_;
    QTimer timer_;
    bool changed_ = false;
    bool writing_ = false;
    bool warned_ = false;
    Tick tick_ = 0;
    std::shared_ptr<Autosave> own_; ///< the jobs' thread alone uses these two
    std::shared_ptr<Autosave> abandoned_;
    Jobs jobs_;
};

} // namespace morpheme
