#include "core/experiment/tournament.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/tick.h"
#include "core/files/csv.h"

#include <numeric>

namespace morpheme {
namespace {

Founders foundersOf(const Entrant& entrant, const std::vector<Founders>& usual, Scenario& desk) {
    if (const auto* const sample = std::get_if<FrozenSample>(&entrant.entry)) {
        return groupFrom(*sample, desk);
    }
    if (const auto* const word = std::get_if<Word>(&entrant.entry)) {
        return {*word};
    }
    if (usual.empty()) {
        throw InputError(
            phrase("this desk has no founders to follow the rules; release a word, or add some"));
    }
    return {.word = usual.front().word,
            .mind = bringMind(desk, {"entrant", std::get<RuleBook>(entrant.entry)})};
}

std::optional<TournamentRound> playRound(const Scenario& desk, Tick ticks, Execution execution,
                                         const GoOn& goOn) {
    const std::size_t entrants = desk.founders.size();
    World world = foundWorld(std::make_shared<const Scenario>(desk), execution);
    TournamentRound round{.lived = std::vector<double>(entrants)};
    do {
        const Tick stride = std::min<Tick>(ticksPerSecond, ticks - world.tick);
        advance(world, stride, execution);
        world.departed.reset();
        round.alive.assign(entrants, 0);
        for (const Creature& creature : world.creatures) {
            if (const std::size_t entrant = sideOfEntrant(0) - creature.side; entrant < entrants) {
                ++round.alive[entrant];
                round.lived[entrant] += secondsIn(stride) / 60;
            }
        }
        if (!goOn(static_cast<double>(world.tick) /
                  static_cast<double>(std::max<Tick>(1, ticks)))) {
            return std::nullopt;
        }
    } while (world.tick < ticks);
    return round;
}

} // namespace

Scenario tournamentDesk(Scenario desk, std::span<const Entrant> entrants,
                        std::optional<int> count) {
    constexpr int fewestPairs = 3; // fewer often die out by chance before they breed
    if (entrants.size() < 2 || entrants.size() > mostEntrants) {
        throw InputError(
            phrase("a tournament needs 2 to %1 entrants", std::to_string(mostEntrants)));
    }
    const std::vector<Founders> usual = std::exchange(desk.founders, {});
    const int pairs = sumOf<int>(usual, &Founders::count) / 2 / static_cast<int>(entrants.size());
    for (const Entrant& entrant : entrants) {
        Founders group = locating({entrant.name}, [&] { return foundersOf(entrant, usual, desk); });
        group.count = count.value_or(2 * std::max(fewestPairs, pairs));
        group.side = sideOfEntrant(desk.founders.size());
        desk.founders.push_back(std::move(group));
    }
    checkScenario(desk);
    return desk;
}

Scenario roundOf(Scenario desk, int round) {
    desk.seed += round;
    // The elder eats first where two reach for one bite.
    Random random(desk.seed, "entrants");
    for (std::size_t left = desk.founders.size(); left > 1; --left) {
        std::swap(desk.founders[left - 1], desk.founders[random.below(left)]);
    }
    return desk;
}

Estimate TournamentResult::shareOf(std::size_t entrant) const {
    Estimate share(Scale::Share);
    for (const TournamentRound& round : rounds) {
        if (const auto all = sumOf<double>(round.alive, std::identity()); all > 0) {
            share.add(round.alive[entrant] / all);
        }
    }
    return share;
}

std::ptrdiff_t TournamentResult::firstsOf(std::size_t entrant) const {
    return std::ranges::count_if(rounds, [&](const TournamentRound& round) {
        return std::ranges::count_if(round.alive,
                                     [&](int alive) { return alive >= round.alive[entrant]; }) == 1;
    });
}

std::vector<std::size_t> TournamentResult::ranking() const {
    std::vector<std::size_t> order(entrants);
    std::iota(order.begin(), order.end(), 0);
    const auto scores = mapped(order, [&](std::size_t entrant) {
        return std::pair(std::fmax(0, shareOf(entrant).mean()),
                         sumOf<double>(rounds, [&](const TournamentRound& round) {
                             return round.lived[entrant];
                         }));
    });
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t entrant) { return scores[entrant]; });
    return order;
}

std::optional<std::size_t> TournamentResult::winner() const {
    const std::size_t first = ranking().front();
    for (std::size_t other = 0; other < entrants; ++other) {
        std::int64_t ahead = 0;
        std::int64_t decided = 0;
        for (const TournamentRound& round : rounds) {
            ahead += round.alive[first] > round.alive[other] ? 1 : 0;
            decided += round.alive[first] != round.alive[other] ? 1 : 0;
        }
        if (other != first &&
            effectOf(Estimate::ofTrials(ahead, decided).interval(), 0.5) != Effect::Higher) {
            return std::nullopt;
        }
    }
    return first;
}

TournamentResult runTournament(const Scenario& desk, int seeds, Tick ticks, Execution execution,
                               const GoOn& goOn,
                               const std::function<void(const TournamentResult&)>& show) {
    std::map<std::size_t, TournamentRound> finished;
    const auto result = [&] {
        return TournamentResult{desk.founders.size(),
                                mapped(finished, [](const auto& entry) { return entry.second; })};
    };
    std::mutex mutex;
    forEachRun(seeds, execution, goOn, [&](std::size_t i, Execution alone, const GoOn& own) {
        if (auto round = playRound(roundOf(desk, static_cast<int>(i)), ticks, alone, own)) {
            const std::scoped_lock lock(mutex);
            finished[i] = std::move(*round);
            if (show) {
                show(result());
            }
        }
    });
    return result();
}

std::string verdictOf(const TournamentResult& result, std::span<const Entrant> entrants) {
    const std::string runs = std::to_string(result.rounds.size());
    const auto winner = result.winner();
    std::string text =
        winner
            ? phrase("%1 wins: over %2 runs, it is clearly ahead of every other.",
                     entrants[*winner].name, runs)
            : phrase("There is no winner: over %1 runs, nobody is clearly ahead of all the others.",
                     runs);
    if (!winner) {
        text += " " + phrase("More or longer runs could find one, if they differ.");
    }
    if (result.extinct() > 0) {
        text += " " +
                phrase("In %1 of them, every entrant died out.", std::to_string(result.extinct()));
    }
    return text;
}

std::string tournamentCsv(const TournamentResult& result, std::span<const Entrant> entrants) {
    Csv csv;
    csv.text("rank").text("entry").text("name").text("share").text("low").text("high").endRow();
    for (int rank = 0; const std::size_t entrant : result.ranking()) {
        const auto [mean, low, high] = result.shareOf(entrant).interval();
        csv.number(++rank).number(static_cast<double>(entrant + 1)).text(entrants[entrant].name);
        csv.number(mean).number(low).number(high).endRow();
    }
    return csv.bytes();
}

} // namespace morpheme
