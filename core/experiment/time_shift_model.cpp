#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/experiment/desk_model.h"
#include "core/experiment/time_shift.h"

namespace morpheme {
namespace {

/// Freezes a desk at even steps, and at each date sets the new sample against the earlier ones.
class TimeShiftSubject final : public DeskSubject {
public:
    std::unique_ptr<Subject> clone() const override {
        return std::make_unique<TimeShiftSubject>(*this);
    }

    Parameters parameters() override {
        Parameters table = DeskSubject::parameters();
        table.push_back(number("contest.minutes", contestMinutes_, {0, 10'000}, "minutes",
                               "The length of each contest with ancestors; with 0 none is held"));
        return table;
    }

    std::string identity() const override {
        return DeskSubject::identity() + numberText(contestMinutes_);
    }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd simd,
                               const ProgressCallback& progress) const override {
        Workers alone(1);
        const Execution execution{alone, simd};
        Scenario seeded = scenario;
        seeded.seed = seed;
        World world = foundWorld(std::make_shared<const Scenario>(seeded), execution);
        world.departed.reset();
        const Tick end = std::llround(length * ticksPerMinute);
        const GoOn goOn = [&](double /*ofAContest*/) {
            return progress(static_cast<double>(world.tick) / static_cast<double>(end));
        };
        Outcome outcome;
        std::vector<FrozenSample> samples;
        for (int date = 0; date < usualDates; ++date) {
            for (const Tick due = end * date / (usualDates - 1); world.tick < due && goOn(0);) {
                advance(world, std::min<Tick>(ticksPerSecond, due - world.tick), execution);
                noteDyingOut(outcome.diedOut, !world.creatures.empty(), world.tick);
            }
            const std::optional<FrozenSample> sample = freezeDescendants(world);
            if (sample) {
                samples.push_back(*sample);
            }
            outcome.times.push_back(secondsIn(world.tick) / 60);
            outcome.values.push_back(figuresOf(
                std::span(samples).first(sample ? samples.size() : 0), seeded, execution, goOn));
            outcome.values.back().push_back(static_cast<double>(world.tally.replacements));
            if (!goOn(0)) {
                return std::nullopt;
            }
        }
        outcome.hash = hashOf(world);
        return outcome;
    }

private:
    /// In the order of the model's measures.
    std::vector<double> figuresOf(std::span<const FrozenSample> samples, const Scenario& desk,
                                  Execution execution, const GoOn& goOn) const {
        const TimeShift shift(samples);
        std::vector<double> figures =
            mapped(every<Shift>, [&](Shift each) { return shift.resistanceTo(each); });
        figures.push_back(shift.resistanceTo(Shift::Past) - shift.resistanceTo(Shift::Present));
        const auto against = [&](std::size_t date) -> double {
            const ContestResult result =
                runContest(contestDesk(desk, samples.back(), samples[date], {}), 1,
                           ticksInMinutes(contestMinutes_), execution, goOn);
            return result.runs.empty() ? NAN : result.runs.front().shares.back();
        };
        const bool holdsContests = contestMinutes_ > 0 && samples.size() > 1;
        figures.push_back(holdsContests ? against(0) : NAN);
        figures.push_back(holdsContests && samples.size() > 2 ? against(samples.size() - 2)
                                                              : figures.back());
        return figures;
    }

    float contestMinutes_ = 15;
};

} // namespace

Model timeShiftModel() {
    Model model = deskModel();
    model.name = "timeshift";
    model.usualLength = 150;
    model.frequencies = {"against_founders", "against_previous"};
    model.measures = {"resists_past",     "resists_present",  "resists_future", "past_over_present",
                      "against_founders", "against_previous", "replacements"};
    model.usualMeasures = model.frequencies;
    model.make = [](const std::optional<Node>& base) {
        auto subject = std::make_unique<TimeShiftSubject>();
        subject->scenario = baseScenarioOf(base);
        return subject;
    };
    model.rangeOf = [](std::string_view measure) {
        if (measure == "replacements") {
            return notNegative;
        }
        return Range{measure == "past_over_present" ? -1.0 : 0.0, 1};
    };
    return model;
}

} // namespace morpheme
