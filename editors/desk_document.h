#pragma once

#include "core/formats/any_file.h"
#include "core/runtime/jobs.h"
#include "core/runtime/session.h"
#include "editors/design_document.h"
#include "editors/loaded_run.h"

namespace morpheme {

/// The open desk and its file. Reading and writing happen in the background, and the open world
/// changes only in adopt().
class DeskDocument : public QObject {
    Q_OBJECT

public:
    explicit DeskDocument(Library library);

    Session& session() { return session_; }
    DesignDocument& design() { return design_; }

    /// Takes a file of any kind, or a shipped scenario's name. Ends in arrived(), partRead() or
    /// failed().
    void read(const QString& path);
    /// With `adopted`, the desk starts paused, and that is called once it is the open one.
    void prepare(std::function<Scenario()> make, const std::function<void()>& adopted = {});
    /// One of the open desk's replicates, counted from 0, rewound to its start.
    void prepareReplicate(int number, Tick end);
    /// The design from its first tick.
    void startAgain() { startAgainThen({}); }
    void startAgainThen(const std::function<void()>& adopted, bool unasked = false);
    void adopt(const LoadedRun& loaded);

    /// Of the world, with the drafts. `use` gets null before the first run.
    void takeSnapshot(const std::function<void(const SnapshotPtr&)>& use);

    /// Saves the world, and calls `then` if that went well.
    void save(const QString& path, const std::function<void()>& then = {});

    /// Writes some other file; `bytes` runs in the background.
    void exportFile(const QString& path, const std::function<std::string()>& bytes);
    /// The same, and calls `then` if that went well.
    void saveFile(const QString& path, const std::function<std::string()>& bytes,
                  const std::function<void()>& then);
    /// Calls `then` once nothing is being written.
    void whenWritten(const std::function<void()>& then);

    /// Of the saved world; empty until there is one.
    const QString& path() const { return path_; }

    /// Whether the user has done something, or the desk has run long enough to be missed.
    bool isModified() const;
    /// The same for the run alone, without the design.
    bool hasUnsavedRun() const;

signals:
    void arrived(const morpheme::LoadedRun& loaded);
    /// Another desk is the open one, with its own design.
    void opened();
    /// The design's own desk is the open one, from its first tick.
    void startedAgain();

    /// A creature, an alphabet, rules or an experiment.
    void partRead(const std::shared_ptr<const morpheme::FileContents>& part, const QString& path);
    void written(const QString& path, const QString& backup);
    /// By exportFile, of which nothing else in the window tells.
    void exported(const QString& path);
    void failed(const QString& cause);
    /// Something that the user should know, worded as a cause is.
    void remarked(const QString& remark);

    /// What is being waited for, or empty.
    void busy(const QString& task);

private:
    void load(const QString& task, const std::function<void(const Jobs::Context&)>& work);
    void store(const QString& path, const std::function<std::string()>& bytes,
               const std::function<void()>& then);
    void finishWriting();
    void openDesign(const ScenarioPtr& scenario, const Drafts& drafts);

    Session session_;
    DesignDocument design_;
    Jobs reading_;
    Jobs writing_;
    QString path_;
    int changes_ = 0;
    int savedChanges_ = 0;
    int savedRevision_ = 0;
    PendingEntries::Texts savedEntries_;
    Tick savedHorizon_ = 0;
    int writes_ = 0;
    std::vector<std::function<void()>> afterWrites_;
};

} // namespace morpheme
