#include "core/grammar/evolution.h"

#include "core/base/error.h"
#include "core/base/parameter_options.h"
#include "core/base/portable_math.h"

#include <numeric>

namespace morpheme::grammar {
namespace {

constexpr int elite = 2;
constexpr int tournamentSize = 4;
constexpr int mostDraws = 100;
constexpr int symbolsForBar = 15; ///< a longer string is mostly waste, and slow

constexpr double slidingWeight =
    7; ///< the score halves for each tenth of its way that a body slides
constexpr float leastLengths = 0.5F; ///< to earn a cell
constexpr int confirmingSteps = 3;   ///< for each usual one

MapTraits traitsOf(const Individual& one, float score) {
    return {static_cast<float>(one.bars), static_cast<int>(one.result.way), score};
}

/// Breeds and scores one generation's members.
class Breeder {
public:
    Breeder(const SearchPlan& plan, const BreedingStock<IndividualPtr>& stock)
        : plan_(plan), stock_(stock) {}

    IndividualPtr founder(bool unchanged, Random& random) const {
        const Individual ancestor = plan_.ancestor ? tried(*plan_.ancestor, nullptr) : Individual();
        if (plan_.ancestor && unchanged) {
            return confirmed(ancestor);
        }
        Individual best;
        int draws = 0;
        do {
            Grammar grammar =
                plan_.ancestor ? ancestor.grammar : randomGrammar(plan_.breeding.encoding, random);
            if (plan_.ancestor) {
                mutate(grammar, ancestor.used, random);
            }
            Individual drawn = tried(std::move(grammar), &ancestor);
            if (draws++ == 0 || barsGained(drawn.result) > barsGained(best.result)) {
                best = std::move(drawn);
            }
        } while (barsGained(best.result) < plan_.breeding.threshold && draws < mostDraws);
        best.draws = draws;
        return confirmed(std::move(best));
    }

    IndividualPtr child(Random& random) const {
        const Individual& parent = pick(random);
        Grammar grammar = parent.grammar;
        if (random.chance(plan_.breeding.recombination)) {
            const Individual& donor = pick(random);
            recombine(grammar, parent.used, donor.grammar, donor.used, random);
        } else {
            mutate(grammar, parent.used, random);
        }
        while (usesMap() && random.chance(0.3F)) {
            mutate(grammar, parent.used, random);
        }
        return confirmed(tried(std::move(grammar), &parent));
    }

    /// Among the members of its generation.
    Score rankOf(const Individual& one) const {
        TrialResult result = one.result;
        result.fitness = barsGained(result);
        return {scoreOf(result, one.bars, plan_.breeding), result.valid ? 0.0F : 1.0F};
    }

private:
    /// Until something has earned a cell, the map has no parents to give.
    bool usesMap() const {
        return plan_.breeding.search == SearchMethod::Map && !stock_.map.empty();
    }

    /// The drag penalty rises to its full weight between generations 20 and 100. In full from the
    /// start, it leaves many runs with bodies that hardly move.
    float barsGained(const TrialResult& result) const {
        const float share =
            mix(mildestPenalty, 1, saturate(static_cast<float>(stock_.age - 20) / 80));
        return std::max(0.0F, result.distance - share * plan_.laws.dragPenalty * result.drag);
    }

    const Individual& pick(Random& random) const {
        return usesMap()
                   ? *stock_.map.draw(random)
                   : *stock_.last.members[tournament(stock_.last.scores, tournamentSize, random)];
    }

    bool wouldTakeCell(const Individual& one) const {
        const MapTraits traits = traitsOf(one, scoreOf(one.result, one.bars, plan_.breeding));
        return one.result.bodyLengths() >= leastLengths &&
               traits.fitness > stock_.map.fitnessToBeat(traits);
    }

    /// The genetic search ranks every member, and so needs every trial in full.
    bool isPromising(const Individual& one) const {
        if (plan_.breeding.search == SearchMethod::Genetic) {
            return true;
        }
        return usesMap() ? wouldTakeCell(one) : barsGained(one.result) > 0;
    }

    Individual tried(Grammar grammar, const Individual* parent) const {
        return evaluate(std::move(grammar), plan_.laws, plan_.breeding.mostBars, parent,
                        [this](const Individual& one) { return isPromising(one); });
    }

    /// A gait that lives on the step's own error must not take a cell.
    IndividualPtr confirmed(Individual one) const {
        if (!one.confirmed && wouldTakeCell(one)) {
            PhysicsSettings finer = plan_.laws;
            finer.fineness *= confirmingSteps;
            const auto score = [&](const TrialResult& result) {
                return scoreOf(result, one.bars, plan_.breeding);
            };
            const float rival = stock_.map.fitnessToBeat(traitsOf(one, 0));
            const TrialResult again =
                assess(build(expand(one.grammar).commands, finer), finer, 0,
                       [&](const TrialResult& soFar) { return score(soFar) > rival; });
            one.confirmed = std::min(score(one.result), score(again));
        }
        return std::make_shared<const Individual>(std::move(one));
    }

    const SearchPlan& plan_;
    const BreedingStock<IndividualPtr>& stock_;
};

} // namespace

Parameters parametersOf(EvolutionSettings& breeding) {
    return {choice("evolution.encoding", breeding.encoding, encodingNames,
                   "Evolve a grammar, or the commands themselves"),
            number("evolution.population", breeding.population, {4, 2000}, "",
                   "Individuals in each generation"),
            number("evolution.generations", breeding.generations, {1, 100'000}, "",
                   "Generations to breed"),
            number("evolution.most_bars", breeding.mostBars, {2, largestBody}, "",
                   "A body of more bars scores nothing"),
            number("evolution.threshold", breeding.threshold, {0, 1000}, "bars",
                   "A founder with less fitness is drawn again, up to 100 times"),
            number("evolution.recombination", breeding.recombination, {0, 1}, "",
                   "Share of children that have two parents; the rest are mutants"),
            choice("evolution.fitness", breeding.fitness, fitnessNames,
                   "Measure distance in body lengths, or in bars, which favours the largest"),
            number("evolution.bar_cost", breeding.barCost, {0, 1}, "",
                   "The score is divided by 1 plus this much for each bar"),
            choice("evolution.search", breeding.search, searchMethodNames,
                   "Breed from a map of different champions, or from the last generation"),
            number("evolution.patience", breeding.patience, {0, 100'000}, "generations",
                   "Start afresh after so long with less than a fifth gained; 0 for never"),
            keyed("evolution.seed", seedParameter(breeding.seed))};
}

float scoreOf(const TrialResult& result, int bars, const EvolutionSettings& breeding) {
    // Unlike the published penalty this one never reaches 0, so a roller that skids can improve.
    const float gained =
        breeding.fitness == Fitness::Published
            ? result.fitness
            : result.bodyLengths() *
                  static_cast<float>(portable::exp(-slidingWeight * result.sliding()));
    return gained / (1 + breeding.barCost * static_cast<float>(bars));
}

MapAxes mapAxesOf(const EvolutionSettings& breeding) {
    constexpr int mostClasses = 7;
    MapAxes axes{{1}, {wayNames.begin(), wayNames.end()}};
    for (int bars = 10; bars < breeding.mostBars && axes.sizes.size() < mostClasses; bars *= 2) {
        axes.sizes.push_back(static_cast<float>(bars));
    }
    return axes;
}

std::uint64_t EvolutionResult::hash() const {
    return Hash().add(bestByGeneration, champion->bodyHash, evaluations).value();
}

Individual evaluate(Grammar grammar, const PhysicsSettings& laws, int mostBars,
                    const Individual* parent,
                    const std::function<bool(const Individual&)>& isPromising) {
    Individual individual{.grammar = std::move(grammar), .result = {.valid = false}};
    try {
        const int symbols = std::max(1000, symbolsForBar * mostBars);
        Expansion expansion = expand(individual.grammar, symbols);
        individual.used = std::move(expansion.applied);
        const Body body = build(expansion.commands, laws, {mostBars, 2 * symbols});
        individual.bodyHash = body.hash();
        individual.bars = static_cast<int>(body.bars.size());
        individual.joints = static_cast<int>(body.joints.size());
        if (parent != nullptr && parent->bodyHash == individual.bodyHash) {
            individual.result = parent->result;
            individual.confirmed = parent->confirmed;
        } else {
            individual.result = assess(body, laws, 0, [&](const TrialResult& soFar) {
                individual.result = soFar;
                return !isPromising || isPromising(individual);
            });
        }
    } catch (const InputError&) {
        individual.bodyHash = 0;
    }
    return individual;
}

EvolutionResult breed(const SearchPlan& plan, Workers& workers,
                      const std::function<bool(const EvolutionResult&)>& watch) {
    const EvolutionSettings& breeding = plan.breeding;
    const bool genetic = breeding.search == SearchMethod::Genetic;
    EvolutionResult evolution;
    std::vector<int> order;
    std::vector<int> draws(breeding.population);
    MapSearch<IndividualPtr> search{breeding.population, breeding.generations, 1,
                                    breeding.seed,       mapAxesOf(breeding),  breeding.patience};
    search.raise = [&](const BreedingStock<IndividualPtr>& stock, Brood<IndividualPtr>& brood) {
        const Breeder breeder(plan, stock);
        IndividualPtr& member = brood.members[0];
        const bool kept = stock.age > 0 && brood.first < elite && (genetic || stock.map.empty());
        if (kept) {
            member = stock.last.members[order[brood.first]];
        } else {
            member = stock.age == 0 ? breeder.founder(brood.first == 0, brood.random)
                                    : breeder.child(brood.random);
        }
        draws[brood.first] = kept ? 0 : member->draws;
        brood.scores[0] = breeder.rankOf(*member);
    };
    search.traitsOf = [](const IndividualPtr& one) {
        return traitsOf(*one, one->confirmed.value_or(0));
    };
    search.watch = [&](const Generation<IndividualPtr>& generation,
                       const EliteMap<IndividualPtr>& map) {
        order = ranking(generation.scores);
        evolution.evaluations += std::reduce(draws.begin(), draws.end());
        evolution.map = map;
        // The published search ends with its last generation's best.
        const bool fromMap = !map.empty() && (!genetic || breeding.patience > 0);
        evolution.champion = fromMap ? map.best().candidate : generation.champion();
        evolution.bestByGeneration.push_back(fromMap ? map.best().traits.fitness
                                                     : generation.scores[generation.best].fitness);
        evolution.meanByGeneration.push_back(
            static_cast<float>(genetic ? generation.meanFitness() : map.meanFitness()));
        return !watch || watch(evolution);
    };
    evolution.restarts = fillMap(search, workers).restarts;
    return evolution;
}

} // namespace morpheme::grammar
