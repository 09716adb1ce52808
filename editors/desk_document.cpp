#include "editors/desk_document.h"

#include "core/ecology/arrivals.h"
#include "core/ecology/scenario_file.h"
#include "core/files/backup.h"
#include "core/history/any_file.h"
#include "core/history/world_file.h"

#include <QFileInfo>

namespace morpheme {
namespace {

RunPtr runOf(Scenario scenario) {
    Workers workers;
    return std::make_shared<Run>(
        foundWorld(std::make_shared<const Scenario>(std::move(scenario)), {workers}));
}

/// The scenario that a file stands for, given the one that is open.
Scenario scenarioOf(Contents contents, const ScenarioPtr& open) {
    if (auto* const scenario = std::get_if<Scenario>(&contents)) {
        return std::move(*scenario);
    }
    Scenario scenario = open ? *open : shippedScenario("default");
    if (const auto* const alphabet = std::get_if<Alphabet>(&contents)) {
        // Over the open letters, which the founders' words may need.
        for (const char32_t letter : alphabet->letters()) {
            scenario.alphabet.define(letter, alphabet->glyph(letter));
        }
    } else {
        scenario.rules = std::get<RuleBook>(contents);
    }
    return scenario;
}

} // namespace

DeskDocument::DeskDocument() {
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
    const ScenarioPtr open = session_.frame() ? session_.frame()->scenario : nullptr;
    load(tr("Opening %1…").arg(QFileInfo(path).fileName()), [=, this](const Jobs::Context& job) {
        const std::string located = locateScenario(path.toStdString());
        const QString own =
            located.starts_with(":/") ? QString() : QFileInfo(path).absoluteFilePath();
        Contents contents = readAnyFile(located);
        if (const auto* const specimen = std::get_if<Specimen>(&contents)) {
            job.post([this, own, creature = *specimen] { emit creatureRead(creature, own); });
            return;
        }
        auto* const saved = std::get_if<Run>(&contents);
        const Arrival arrival =
            saved ? Arrival{std::make_shared<Run>(std::move(*saved)), Arrival::From::Save, own}
                  : Arrival{runOf(scenarioOf(std::move(contents), open)), Arrival::From::Scenario,
                            own};
        job.post([this, arrival] { emit arrived(arrival); });
    });
}

void DeskDocument::prepare(std::function<Scenario()> make) {
    load(tr("Setting out the desk…"), [this, make = std::move(make)](const Jobs::Context& job) {
        job.post([this, arrival = Arrival{runOf(make())}] { emit arrived(arrival); });
    });
}

void DeskDocument::adopt(const Arrival& arrival) {
    path_ = arrival.from == Arrival::From::Save ? arrival.path : QString();
    changes_ = arrival.from == Arrival::From::Autosave ? 1 : 0;
    savedChanges_ = 0;
    savedHorizon_ = arrival.run->record().horizon;
    session_.start(arrival.run, arrival.from != Arrival::From::Scenario);
}

void DeskDocument::save(const QString& path, const std::function<void()>& then) {
    const auto horizon = std::make_shared<Tick>();
    const auto text = [horizon](const Snapshot& snapshot) {
        *horizon = snapshot.record.horizon;
        return worldText(snapshot);
    };
    write(path, text, [=, this, run = session_.runNumber(), changes = changes_] {
        if (run == session_.runNumber()) {
            path_ = path;
            savedChanges_ = changes;
            savedHorizon_ = *horizon;
        }
        if (then) {
            then();
        }
    });
}

void DeskDocument::write(const QString& path, const Text& text, const std::function<void()>& then) {
    ++writes_;
    emit busy(tr("Saving %1…").arg(QFileInfo(path).fileName()));
    session_.takeSnapshot([=, this](const SnapshotPtr& snapshot) {
        const auto work = [=, this](const Jobs::Context& job) {
            if (!snapshot) {
                throw std::runtime_error(tr("There is no desk to save yet.").toStdString());
            }
            const QString backup = QString::fromStdString(
                writeKeepingComments(path.toStdString(), text(*snapshot)).value_or(""));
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
    // A desk that nobody has touched can be run again from its seed, so it takes longer to matter.
    const Tick worthKeeping = Tick{path_.isEmpty() ? 10 : 1} * ticksPerMinute;
    const FramePtr& frame = session_.frame();
    return changes_ != savedChanges_ || (frame && frame->run == session_.runNumber() &&
                                         frame->horizon - savedHorizon_ >= worthKeeping);
}

} // namespace morpheme
