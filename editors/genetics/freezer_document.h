#pragma once

#include "editors/background_runs.h"
#include "editors/desk_document.h"
#include "widgets/genetics/result_charts.h"

namespace morpheme {

/// The user's frozen samples, which are files in a folder of their own and so outlive any desk, and
/// the contest between two.
class FreezerDocument : public QObject {
    Q_OBJECT

public:
    struct Entry {
        FrozenSample sample;
        QString path;
    };

    FreezerDocument(DeskDocument& desk, QString folder);

    /// Oldest first. The folder is read at the first call of load().
    const std::vector<Entry>& entries() const { return entries_; }
    void load();

    /// Some of the living, or with `founders` the desk as it began.
    void freeze(const Subpopulation& part, const QString& name, bool founders = false);
    /// The founders' line at several moments of the run so far, for a time shift.
    void freezeDates();
    /// A sample, a creature or a saved world.
    void addFile(const QString& path);
    void remove(std::size_t entry);

    /// Beside those who live on the desk, as a step that can be undone. Throws an InputError.
    void thaw(const FrozenSample& sample, int count);
    /// In place of the founders, and the desk starts again. Throws an InputError.
    void startWith(const FrozenSample& sample, int count);

    /// On the open desk. Throws an InputError if the sides do not fit on it.
    void holdContest(const std::array<Contestant, 2>& sides, const std::array<QString, 2>& names,
                     int runs, int minutes);
    /// Null until one has finished.
    const std::shared_ptr<const ContestOutcome>& contest() const { return contest_; }
    /// With the entries from `first` to `last`, on the open desk. Throws an InputError.
    void shiftTime(std::size_t first, std::size_t last, int runs, int minutes);
    /// Null until one has finished.
    const std::shared_ptr<const TimeShift>& timeShift() const { return timeShift_; }
    /// Of a contest or a time shift.
    BackgroundRuns& contestRuns() { return contestRuns_; }

signals:
    /// `current` is the entry that was just added, or -1.
    void changed(int current);
    void contestChanged();
    void timeShiftChanged();

private:
    void add(const Entry& entry);
    void store(std::function<std::vector<FrozenSample>()> make);

    DeskDocument& desk_;
    QString folder_;
    bool loaded_ = false;
    std::vector<Entry> entries_;
    std::shared_ptr<const ContestOutcome> contest_;
    std::shared_ptr<const TimeShift> timeShift_;
    BackgroundRuns contestRuns_;
    Jobs files_;
};

} // namespace morpheme
