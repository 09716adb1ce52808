#include "editors/desk_document.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/replicates.h"
#include "core/files/backup.h"
#include "core/files/output.h"
#include "core/files/text_encoding.h"
#include "core/history/world_file.h"
#include "editors/saved_design.h"

#include <QFileInfo>

#include <filesystem>

namespace morpheme {
namespace {

RunPtr runOf(Scenario scenario) {
    Workers workers;
    return std::make_shared<Run>(
        foundWorld(std::make_shared<const Scenario>(std::move(scenario)), {workers}));
}

} // namespace

DeskDocument::DeskDocument(Library library) : design_(session_, std::move(library)) {
    connect(&session_, &Session::performed, this, [this] { ++changes_; });
    connect(&session_, &Session::failed, this, &DeskDocument::failed);
}

void DeskDocument::load(const QString& task,
                        const std::function<void(const Jobs::Context&)>& work) {
    emit busy(task);
    reading_.start(
        [this, work](const Jobs::Context& job) {
            work(job);
            job.post([this] { emit busy({}); });
        },
        [this](const QString& cause) {
            emit busy({});
            emit failed(cause);
        });
}

void DeskDocument::read(const QString& path) {
    load(tr("Opening %1…").arg(QFileInfo(path).fileName()), [=, this](const Jobs::Context& job) {
        const std::string located = locateScenario(pathBytes(path));
        const QString own = located.starts_with(":/")
                                ? QString()
                                : pathText(std::filesystem::absolute(located).string());
        FileContents contents = readAnyFile(located);
        LoadedRun loaded{.path = own};
        if (auto* const saved = std::get_if<Run>(&contents)) {
            loaded = {std::make_shared<Run>(std::move(*saved)), RunSource::Save, own};
        } else if (const auto* const scenario = std::get_if<Scenario>(&contents)) {
            loaded.run = runOf(*scenario);
        } else if (const auto* const sample = std::get_if<FrozenSample>(&contents)) {
            loaded = {runOf(deskFor(*sample))}; // with no path, so that Save spares the sample
        } else {
            job.post([this, own, part = std::make_shared<const FileContents>(std::move(contents))] {
                emit partRead(part, own);
            });
            return;
        }
        job.post([this, loaded] { emit arrived(loaded); });
    });
}

void DeskDocument::prepare(std::function<Scenario()> make, const std::function<void()>& adopted) {
    load(tr("Setting out the desk…"),
         [this, adopted, make = std::move(make)](const Jobs::Context& job) {
             job.post([this, loaded = LoadedRun{.run = runOf(make()), .adopted = adopted}] {
                 emit arrived(loaded);
             });
         });
}

void DeskDocument::prepareReplicate(int number, Tick end) {
    session_.takeSnapshot([=, this](const SnapshotPtr& snapshot) {
        load(tr("Setting out the desk…"), [=, this](const Jobs::Context& job) {
            Workers workers;
            Run open(*snapshot);
            const ReplicatePlan plan = planReplicates(open, end, {workers});
            const auto run = std::make_shared<Run>(replicateAlone(
                plan, number, {workers}, [&](double /*share*/) { return !job.cancelled(); }));
            run->approach(plan.start);
            job.post([this, run] { emit arrived({run}); });
        });
    });
}

void DeskDocument::startAgainThen(const std::function<void()>& adopted, bool unasked) {
    load(tr("Setting out the desk…"), [=, this,
                                       scenario = design_.finished()](const Jobs::Context& job) {
        job.post(
            [this, loaded = LoadedRun{runOf(scenario), RunSource::Design, {}, adopted, unasked}] {
                emit arrived(loaded);
            });
    });
}

void DeskDocument::adopt(const LoadedRun& loaded) {
    using enum RunSource;
    const ScenarioPtr scenario = loaded.run->world().scenario;
    const RunHistory& history = loaded.run->history();
    const Drafts drafts = history.drafts ? *history.drafts : draftsIn(history);
    path_ = loaded.from == Save ? loaded.path : QString();
    changes_ = loaded.from == Autosave ? 1 : 0;
    savedChanges_ = 0;
    savedHorizon_ = history.horizon;
    session_.start(loaded.run, loaded.from == Save || loaded.from == Autosave || loaded.adopted);
    loaded.from == Design ? design_.restart(scenario) : openDesign(scenario, drafts);
    if (loaded.adopted) {
        loaded.adopted();
    }
    if (loaded.from == Design) {
        emit startedAgain();
    }
    if (loaded.from == RunSource::Scenario) {
        emit remarked(QString::fromStdString(lackedLociText(*scenario)));
    }
}

void DeskDocument::openDesign(const ScenarioPtr& scenario, const Drafts& drafts) {
    try {
        design_.open(scenario, drafts);
    } catch (const InputError& error) {
        emit failed(error.what());
    }
    savedRevision_ = design_.revision();
    savedEntries_ = design_.entries().all();
    emit opened();
}

void DeskDocument::takeSnapshot(const std::function<void(const SnapshotPtr&)>& use) {
    session_.takeSnapshot([use, drafts = design_.drafts()](const SnapshotPtr& bare) {
        const auto snapshot = bare ? std::make_shared<RunSnapshot>(*bare) : nullptr;
        if (snapshot) {
            snapshot->history.drafts = drafts;
        }
        use(snapshot);
    });
}

void DeskDocument::save(const QString& path, const std::function<void()>& then) {
    // Edits would fork a rewound desk, and the file would lack its future. The drafts keep them.
    if (const FramePtr& frame = session_.frame(); frame && frame->sample.tick >= frame->horizon) {
        design_.applyEdits();
    }
    ++writes_;
    takeSnapshot([=, this, run = session_.runNumber(), revision = design_.revision(),
                  entries = design_.entries().all()](const SnapshotPtr& snapshot) {
        const auto text = [snapshot] {
            if (!snapshot) {
                throw std::runtime_error(tr("There is no desk to save yet.").toStdString());
            }
            return worldText(*snapshot);
        };
        store(path, text, [=, this, changes = changes_] {
            if (run == session_.runNumber()) {
                path_ = path;
                savedChanges_ = changes;
                savedRevision_ = revision;
                savedEntries_ = entries;
                savedHorizon_ = snapshot->history.horizon;
            }
            if (then) {
                then();
            }
        });
    });
}

void DeskDocument::exportFile(const QString& path, const std::function<std::string()>& bytes) {
    saveFile(path, bytes, [this, path] { emit exported(path); });
}

void DeskDocument::saveFile(const QString& path, const std::function<std::string()>& bytes,
                            const std::function<void()>& then) {
    ++writes_;
    store(path, bytes, then);
}

void DeskDocument::store(const QString& path, const std::function<std::string()>& bytes,
                         const std::function<void()>& then) {
    emit busy(tr("Saving %1…").arg(QFileInfo(path).fileName()));
    const auto work = [=, this](const Jobs::Context& job) {
        const std::string content = bytes();
        QString backup;
        if (content.starts_with("format: ")) {
            backup = pathText(writeKeepingComments(pathBytes(path), content).value_or(""));
        } else {
            writeFile(pathBytes(path), content);
        }
        job.post([=, this] {
            if (then) {
                afterWrites_.insert(afterWrites_.begin(), then);
            }
            finishWriting();
            emit written(path, backup);
        });
    };
    writing_.start(work, [this](const QString& cause) {
        emit failed(cause);
        finishWriting();
    });
}

void DeskDocument::finishWriting() {
    if (--writes_ == 0) {
        emit busy({});
        for (const auto& then : std::exchange(afterWrites_, {})) {
            then();
        }
    }
}

void DeskDocument::whenWritten(const std::function<void()>& then) {
    if (writes_ == 0) {
        then();
    } else {
        afterWrites_.push_back(then);
    }
}

bool DeskDocument::isModified() const {
    return hasUnsavedRun() || design_.revision() != savedRevision_ ||
           design_.entries().all() != savedEntries_;
}

bool DeskDocument::hasUnsavedRun() const {
    // A desk that nobody has touched can be run again from its seed, so it takes longer to matter.
    const Tick worthKeeping = Tick{path_.isEmpty() ? 10 : 1} * ticksPerMinute;
    const FramePtr& frame = session_.frame();
    return changes_ != savedChanges_ || (frame && frame->run == session_.runNumber() &&
                                         frame->horizon - savedHorizon_ >= worthKeeping);
}

} // namespace morpheme
