#pragma once

#include "core/runtime/jobs.h"
#include "core/runtime/session.h"

namespace morpheme {

/// A run that is ready to take the open one's place.
struct Arrival {
    enum class From : std::uint8_t { Scenario, Save, Autosave };

    RunPtr run;
    From from = From::Scenario;
    QString path; ///< empty for what came from no file of the user's
};

/// The open desk and its file. Reading and writing happen in the background, and the open world
/// changes only in adopt().
class DeskDocument : public QObject {
    Q_OBJECT

public:
    using Text = std::function<std::string(const Snapshot&)>;

    DeskDocument();

    Session& session() { return session_; }

    /// Takes a file of any kind, or a shipped scenario's name. An alphabet or rules go into the
    /// open scenario, started afresh. Ends in arrived(), creatureRead() or failed().
    void read(const QString& path);
    void prepare(std::function<Scenario()> make);
    void adopt(const Arrival& arrival);

    /// Saves the world, and calls `then` if that went well.
    void save(const QString& path, const std::function<void()>& then = {});

    /// Writes some other file; `text` runs in the background.
    void write(const QString& path, const Text& text, const std::function<void()>& then = {});

    /// Calls `then` once nothing is being written.
    void whenWritten(const std::function<void()>& then);

    /// Of the saved world; empty until there is one.
    const QString& path() const { return path_; }

    /// Whether the user has done something, or the desk has run long enough to be missed.
    bool isModified() const;

signals:
    void arrived(const morpheme::Arrival& arrival);

    void creatureRead(const morpheme::Specimen& specimen, const QString& path);
    void written(const QString& path, const QString& backup);
    void failed(const QString& cause);

    /// What is being waited for, or empty.
    void busy(const QString& task);

private:
    void load(const QString& task, const std::function<void(const Jobs::Context&)>& work);
    void finishWriting();

    Session session_;
    Jobs reading_;
    Jobs writing_;
    QString path_;
    int changes_ = 0;
    int savedChanges_ = 0;
    Tick savedHorizon_ = 0;
    int writes_ = 0;
    std::vector<std::function<void()>> afterWrites_;
};

} // namespace morpheme
