#pragma once

#include "core/experiment/contest.h"
#include "core/history/run_history.h"

// Brings samples of different dates together, to tell lasting change from running on the spot.
namespace morpheme {

inline constexpr int usualDates = 6;
inline constexpr int mostDates = 30;

/// The founders' living descendants, or nothing if there are none.
std::optional<FrozenSample> freezeDescendants(const World& world, const std::string& name = {});

/// From the moments that a run has kept: its first, its present, and those nearest to even steps
/// between. Oldest first. Throws an InputError if that makes fewer than two.
std::vector<FrozenSample> freezeDates(const RunSnapshot& run, int dates,
                                      const std::function<std::string(Tick)>& nameAt);

/// Pair each host of one sample with each infection of another: this is the share of pairs in which
/// the word does not contain the typo. NaN if there are no infections.
double resistanceOf(const FrozenSample& hosts, const FrozenSample& typos);

/// The typos of the date before the hosts', of their own, or of the one after.
enum class Shift : std::uint8_t { Past, Present, Future };

inline constexpr std::array<std::string_view, 3> shiftNames{"past", "present", "future"};
constexpr Names namesOf(Shift /*any*/) {
    return shiftNames;
}

struct TimeShift {
    /// Oldest first.
    explicit TimeShift(std::span<const FrozenSample> samples);

    /// The mean over the dates of hosts. NaN if none has such typos.
    double resistanceTo(Shift shift) const;

    std::vector<std::string> names;
    std::vector<std::vector<double>> resistance; ///< by the date of the hosts, then of the typos
    std::vector<ContestResult> contests;         ///< of the last date against each earlier one
};

/// Throws an InputError for too few samples or too many, or if two do not fit on the desk.
std::vector<Scenario> ancestorContests(const Scenario& desk, std::span<const FrozenSample> samples);

/// One after another, each as runContest does.
std::vector<ContestResult> runContests(std::span<const Scenario> desks, int seeds, Tick ticks,
                                       Execution execution, const GoOn& goOn);

} // namespace morpheme
