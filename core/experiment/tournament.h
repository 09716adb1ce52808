#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/experiment/parallel_runs.h"
#include "core/experiment/statistics.h"

// Many entrants on one desk, ranked by the descendants that they leave.
namespace morpheme {

inline constexpr std::size_t mostEntrants = 40;
inline constexpr int usualTournamentSeeds = 12;

struct Entrant {
    std::string name;
    /// Rules are given the word of the desk's first founders.
    std::variant<Word, FrozenSample, RuleBook> entry;
};

/// The last sides, which a desk's own events are the least likely to use.
inline int sideOfEntrant(std::size_t entrant) {
    return static_cast<int>(sideRange.high) - static_cast<int>(entrant);
}

/// The desk with `count` of each entrant in place of its founders, or else an equal share of as
/// many as it has. Throws an InputError.
Scenario tournamentDesk(Scenario desk, std::span<const Entrant> entrants, std::optional<int> count);

/// One of its runs, counted from 0. Each has the next seed, and places the entrants in another
/// order.
Scenario roundOf(Scenario desk, int round);

struct TournamentRound {
    std::vector<int> alive;    ///< of each entrant, at the end
    std::vector<double> lived; ///< minutes, by all of its creatures together
};

struct TournamentResult {
    std::size_t entrants = 0;
    std::vector<TournamentRound> rounds; ///< those that finished

    /// Among the living of all entrants. A round with none alive is left out.
    Estimate shareOf(std::size_t entrant) const;
    /// Best first. Of equal shares, the one whose creatures lived longer in all comes first.
    std::vector<std::size_t> ranking() const;
    /// The first, if it ends ahead of each other in clearly more than half of the rounds.
    std::optional<std::size_t> winner() const;
    /// In how many rounds it had more alive than any other.
    std::ptrdiff_t firstsOf(std::size_t entrant) const;
    /// The rounds in which every entrant died out.
    std::int64_t extinct() const { return std::ssize(rounds) - shareOf(0).count(); }
};

/// `show` gets the rounds that have finished, after each; it is called from one thread at a time.
TournamentResult runTournament(const Scenario& desk, int seeds, Tick ticks, Execution execution,
                               const GoOn& goOn,
                               const std::function<void(const TournamentResult&)>& show = {});

/// A sentence for people.
std::string verdictOf(const TournamentResult& result, std::span<const Entrant> entrants);
/// The ranking, one entrant to a row.
std::string tournamentCsv(const TournamentResult& result, std::span<const Entrant> entrants);

} // namespace morpheme
