#include "core/experiment/time_shift.h"
#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"

#include <QJsonArray>

namespace morpheme {
namespace {

std::string resistanceText(const TimeShift& shift) {
    if (std::isnan(shift.resistanceTo(Shift::Present))) {
        return "No sample has typos.\n";
    }
    std::string text = "The share of typos that hosts resist, by the date of the typos:\n";
    for (std::size_t hosts = 0; hosts < shift.names.size(); ++hosts) {
        for (const double share : shift.resistance[hosts]) {
            text += "  " + (std::isnan(share) ? "   -" : fixedText(share, 2));
        }
        text += "  hosts of " + shift.names[hosts] + "\n";
    }
    for (const Shift each : every<Shift>) {
        text += (each == Shift::Past ? "  on average: " : ", ") + std::string(nameOf(each)) + " " +
                figureText(shift.resistanceTo(each), 2);
    }
    return text + "\n";
}

Report timeShiftReport(const TimeShift& shift, double seconds) {
    std::string text = resistanceText(shift);
    QJsonArray contests;
    for (std::size_t date = 0; date < shift.contests.size(); ++date) {
        const ContestResult& result = shift.contests[date];
        if (date == 0) {
            text += "The share of " + shift.names.back() + ", with its 95% interval:\n";
        }
        text += "  " + intervalText(result.interval()) + " against " + shift.names[date] + "\n";
        contests.append(QJsonObject{{"ancestors", shift.names[date].c_str()},
                                    {"share", jsonOf(result.interval())},
                                    {"extinct", qint64{result.extinctions().count()}}});
    }
    QJsonObject means;
    for (const Shift each : every<Shift>) {
        means[std::string(nameOf(each)).c_str()] = shift.resistanceTo(each);
    }
    const auto rowOf = [](const std::vector<double>& row) {
        return mappedTo<QJsonArray>(row, [](double share) { return share; });
    };
    return {{{"dates", mappedTo<QJsonArray>(shift.names, QString::fromStdString)},
             {"resistance", mappedTo<QJsonArray>(shift.resistance, rowOf)},
             {"resists", means},
             {"contests", contests},
             {"seconds", seconds}},
            text};
}

class TimeShiftCommand final : public Subcommand {
public:
    Options options() override {
        return {{"files", "FILE", "One saved world, or two or more samples with the oldest first",
                 [this](const std::string& text) { files_.push_back(text); }, Option::Kind::List,
                 Option::File::Input},
                optionFor(number("dates", dates_, {2, mostDates}, "",
                                 "How many to take from a saved world's timeline; auto is six")),
                {"--on", "SCENARIO",
                 "The desk of the contests (default: the saved world's, or else default)",
                 [this](const std::string& text) { desk_ = text; }},
                optionFor(number("seeds", seeds_, {0, 100'000}, "",
                                 "The runs of each contest; with 0 none is held")),
                optionFor(number("minutes", minutes_, {0, 1e6}, "", "The length of each")),
                {"--set", "KEY=VALUE", "Change a setting of that desk",
                 [this](const std::string& text) { settings_.push_back(text); },
                 Option::Kind::Repeated}};
    }

    Report run(const CommonOptions& common) override {
        const Stopwatch stopwatch;
        Scenario desk = scenarioFrom(desk_.value_or("default"));
        const std::vector<FrozenSample> samples =
            files_.size() == 1 ? datesOfWorld(desk) : listedSamples(desk);
        const std::vector<Scenario> contests =
            ancestorContests(withOptions(std::move(desk), settings_, common), samples);
        TimeShift shift(samples);
        if (files_.size() > 1) {
            shift.names = files_; // the samples of one desk all have its name
        }
        if (seeds_ > 0) {
            Workers workers(common.threads);
            Progress progress("Running");
            shift.contests = runContests(
                contests, seeds_, std::llround(double{minutes_} * ticksPerMinute),
                {workers, common.simd}, [&](double share) { return progress.report(share); });
        }
        return timeShiftReport(shift, stopwatch.seconds());
    }

private:
    std::vector<FrozenSample> datesOfWorld(Scenario& desk) const {
        const FileContents contents = readAnyFile(files_.front());
        const auto* const saved = std::get_if<Run>(&contents);
        if (saved == nullptr) {
            throw InputError({files_.front()}, "this file's kind is " +
                                                   inQuotes(kindNameOf(contents)) +
                                                   "; give a saved world, or two or more samples");
        }
        if (!desk_) {
            desk = *saved->world().scenario;
        }
        const auto nameAt = [](Tick tick) {
            return "minute " + fixedText(secondsIn(tick) / 60, 1);
        };
        return locating({files_.front()}, [&] {
            return freezeDates(saved->snapshot(), dates_.value_or(usualDates), nameAt);
        });
    }

    std::vector<FrozenSample> listedSamples(const Scenario& desk) const {
        if (files_.empty() || files_.size() > mostDates) {
            throw InputError("give one saved world, or from 2 to " + std::to_string(mostDates) +
                             " samples");
        }
        if (dates_) {
            throw InputError("each of several files is one date; leave out --dates");
        }
        return mapped(files_,
                      [&](const std::string& file) { return readAsSample(file, desk.rules); });
    }

    std::vector<std::string> files_;
    std::optional<int> dates_;
    std::optional<std::string> desk_;
    int seeds_ = 10;
    float minutes_ = 15;
    std::vector<std::string> settings_;
};

} // namespace

std::unique_ptr<Subcommand> timeShiftCommand() {
    return std::make_unique<TimeShiftCommand>();
}

} // namespace morpheme
