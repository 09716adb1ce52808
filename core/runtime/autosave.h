#pragma once

#include "core/history/run.h"

#include <QLockFile>
#include <QString>

#include <memory>

namespace morpheme {

/// One program's folder of autosaves, locked for as long as it runs. A folder whose lock is stale
/// was left by a crash. Every call may wait for the disk, so keep them off the GUI thread.
class Autosave {
public:
    /// Makes a new folder under `root`. Throws std::runtime_error.
    static std::shared_ptr<Autosave> create(const QString& root);

    /// Claims the newest folder that a crash has left, if there is one. One that is locked from
    /// another computer counts too, since nobody here can tell whether that program still runs.
    static std::shared_ptr<Autosave> findAbandoned(const QString& root);

    explicit Autosave(const QString& folder);

    /// Writes only what reads back without fault, and keeps the file before it too.
    void write(RunSnapshot snapshot);

    /// The newer file, or the older if that is damaged. Throws an InputError if both are.
    Run recover() const;

    /// The computer that holds its lock, if that is another.
    const QString& otherHost() const { return otherHost_; }

    /// Deletes the folder.
    void discard();

private:
    QString folder_;
    QString otherHost_;
    QLockFile lock_;
    int written_ = 0;
};

} // namespace morpheme
