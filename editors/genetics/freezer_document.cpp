#include "editors/genetics/freezer_document.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/files/output.h"
#include "core/files/text_encoding.h"
#include "widgets/display_names.h"
#include "widgets/painting/qt_conversions.h"

#include <QDir>

namespace morpheme {

FreezerDocument::FreezerDocument(DeskDocument& desk, QString folder)
    : desk_(desk), folder_(std::move(folder)) {
    connect(&contestRuns_, &BackgroundRuns::failed, &desk, &DeskDocument::failed);
}

void FreezerDocument::load() {
    if (std::exchange(loaded_, true)) {
        return;
    }
    // A job for each, so that one damaged file does not hide the others.
    for (const QFileInfo& file :
         QDir(folder_).entryInfoList({"*.yaml"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        files_.start(
            [this, path = file.filePath()](const Jobs::Context& job) {
                job.post(
                    [this, entry = Entry{readAsSample(pathBytes(path), builtInRules()), path}] {
                        entries_.push_back(entry);
                        emit changed(-1);
                    });
            },
            [this](const QString& cause) { emit desk_.failed(cause); });
    }
}

void FreezerDocument::add(const Entry& entry) {
    const auto index = std::ranges::find(entries_, entry.path, &Entry::path) - entries_.begin();
    if (index == std::ssize(entries_)) {
        entries_.push_back(entry);
    }
    emit changed(static_cast<int>(index));
}

void FreezerDocument::store(std::function<std::vector<FrozenSample>()> make) {
    load();
    files_.start(
        [this, folder = folder_, make = std::move(make)](const Jobs::Context& job) {
            for (const FrozenSample& sample : make()) {
                const std::string text = sampleText(sample);
                const QString path = folder + "/sample-" + hexText(hashOf(text)).c_str() + ".yaml";
                QDir().mkpath(folder);
                writeFile(pathBytes(path), text);
                job.post([this, entry = Entry{sample, path}] { add(entry); });
            }
        },
        [this](const QString& cause) { emit desk_.failed(cause); });
}

void FreezerDocument::freezeDates() {
    desk_.session().takeSnapshot([this](const SnapshotPtr& snapshot) {
        if (snapshot) {
            const auto nameAt =
                [desk = translated(snapshot->history.scenario->name).left(40)](Tick tick) {
                    return tr("%1 at %2").arg(desk, clockText(tick)).toStdString();
                };
            store([=] { return morpheme::freezeDates(*snapshot, usualDates, nameAt); });
        }
    });
}

void FreezerDocument::freeze(const Subpopulation& part, const QString& name, bool founders) {
    desk_.session().takeSnapshot([=, this](const SnapshotPtr& snapshot) {
        if (snapshot) {
            store([=] {
                const Run run(*snapshot);
                const auto frozen = [&](const World& world) {
                    return morpheme::freeze(world, membersOf(part, world), name.toStdString());
                };
                return std::vector{founders ? frozen(run.beginning()) : frozen(run.world())};
            });
        }
    });
}

void FreezerDocument::addFile(const QString& path) {
    store([path, rules = desk_.design().scenario().rules] {
        return std::vector{readAsSample(pathBytes(path), rules)};
    });
}

void FreezerDocument::remove(std::size_t entry) {
    if (QFile file(entries_[entry].path); file.exists() && !file.remove()) {
        emit desk_.failed(file.fileName() + ": " + file.errorString());
        return;
    }
    entries_.erase(entries_.begin() + static_cast<int>(entry));
    emit changed(-1);
}

void FreezerDocument::thaw(const FrozenSample& sample, int count) {
    desk_.design().thaw(tr("Thaw %1").arg(textOf(sample.commonestWord())), sample, count);
    if (!sample->loci.empty()) {
        emit desk_.remarked(QString::fromStdString(lackedLociText(desk_.design().scenario())));
    }
}

void FreezerDocument::startWith(const FrozenSample& sample, int count) {
    desk_.design().edit(DesignPart::Desk, tr("Start with a Sample"), [&](Design& design) {
        design.scenario.founders = {groupFrom(sample, design.scenario)};

        design.scenario.founders.front().count = count;
    });
    desk_.startAgain();
}

void FreezerDocument::holdContest(const std::array<Contestant, 2>& sides,
                                  const std::array<QString, 2>& names, int runs, int minutes) {
    const Scenario desk = contestDesk(desk_.design().finished(), sides[0], sides[1], {});
    emit desk_.remarked(QString::fromStdString(lackedLociText(desk)));
    contestRuns_.start([=, this](const Jobs::Context& job, Execution execution, const GoOn& goOn) {
        job.post(
            [this, outcome = ContestOutcome{
                       names, static_cast<double>(minutes),
                       runContest(desk, runs, Tick{minutes} * ticksPerMinute, execution, goOn)}] {
                contest_ = std::make_shared<const ContestOutcome>(outcome);
                emit contestChanged();
            });
    });
}

void FreezerDocument::shiftTime(std::size_t first, std::size_t last, int runs, int minutes) {
    const std::vector<FrozenSample> samples =
        mapped(std::span(entries_).subspan(first, last - first + 1), &Entry::sample);
    contestRuns_.start([=, this, desks = ancestorContests(desk_.design().finished(), samples)](
                           const Jobs::Context& job, Execution execution, const GoOn& goOn) {
        auto shift = std::make_shared<TimeShift>(samples);
        shift->contests = runContests(desks, runs, Tick{minutes} * ticksPerMinute, execution, goOn);
        job.post([this, shift] {
            timeShift_ = shift;
            emit timeShiftChanged();
        });
    });
}

} // namespace morpheme
