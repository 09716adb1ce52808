#include "core/grammar/evolution.h"

#include "core/base/error.h"
#include "core/base/parameter_options.h"

namespace morpheme::grammar {
namespace {

constexpr int elite = 2;
constexpr int tournamentSize = 4;
constexpr int mostDraws = 100;
constexpr int symbolsForBar = 15; ///< a longer string is mostly waste, and slow

/// The drag penalty rises to its full weight between generations 20 and 100. In full from the
/// start, it leaves many runs with bodies that hardly move.
Score scoreOf(const TrialResult& result, const PhysicsSettings& laws, int generation) {
    const float share = mix(mildestPenalty, 1, saturate(static_cast<float>(generation - 20) / 80));
    return {std::max(0.0F, result.distance - share * laws.dragPenalty * result.drag),
            result.valid ? 0.0F : 1.0F};
}

Individual founder(const SearchPlan& plan, bool unchanged, Random& random) {
    const int mostBars = plan.breeding.mostBars;
    Individual ancestor =
        plan.ancestor ? evaluate(*plan.ancestor, plan.laws, mostBars) : Individual();
    if (plan.ancestor && unchanged) {
        return ancestor;
    }
    const auto fitnessOf = [&](const Individual& one) {
        return scoreOf(one.result, plan.laws, 0).fitness;
    };
    Individual best;
    int draws = 0;
    do {
        Grammar grammar =
            plan.ancestor ? ancestor.grammar : randomGrammar(plan.breeding.encoding, random);
        if (plan.ancestor) {
            mutate(grammar, ancestor.used, random);
        }
        Individual drawn = evaluate(std::move(grammar), plan.laws, mostBars, &ancestor);
        if (draws++ == 0 || fitnessOf(drawn) > fitnessOf(best)) {
            best = std::move(drawn);
        }
    } while (fitnessOf(best) < plan.breeding.threshold && draws < mostDraws);
    best.draws = draws;
    return best;
}

Individual child(const SearchPlan& plan, const Generation<IndividualPtr>& parents, Random& random) {
    const auto pick = [&]() -> const Individual& {
        return *parents.members[tournament(parents.scores, tournamentSize, random)];
    };
    const Individual& parent = pick();
    Grammar grammar = parent.grammar;
    if (random.chance(plan.breeding.recombination)) {
        const Individual& donor = pick();
        recombine(grammar, parent.used, donor.grammar, donor.used, random);
    } else {
        mutate(grammar, parent.used, random);
    }
    return evaluate(std::move(grammar), plan.laws, plan.breeding.mostBars, &parent);
}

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
            keyed("evolution.seed", seedParameter(breeding.seed))};
}

std::uint64_t EvolutionResult::hash() const {
    return Hash().add(bestByGeneration, champion->bodyHash, evaluations).value();
}

Individual evaluate(Grammar grammar, const PhysicsSettings& laws, int mostBars,
                    const Individual* parent) {
    Individual individual{.grammar = std::move(grammar), .result = {.valid = false}};
    try {
        const int symbols = std::max(1000, symbolsForBar * mostBars);
        Expansion expansion = expand(individual.grammar, symbols);
        individual.used = std::move(expansion.applied);
        const Body body = build(expansion.commands, laws, {mostBars, 2 * symbols});
        individual.bodyHash = body.hash();
        individual.bars = static_cast<int>(body.bars.size());
        individual.joints = static_cast<int>(body.joints.size());
        individual.result = parent != nullptr && parent->bodyHash == individual.bodyHash
                                ? parent->result
                                : assess(body, laws);
    } catch (const InputError&) {
        individual.bodyHash = 0;
    }
    return individual;
}

EvolutionResult breed(const SearchPlan& plan, Workers& workers,
                      const std::function<bool(const Generation<IndividualPtr>&)>& watch) {
    EvolutionResult evolution;
    std::vector<int> order;
    Search<IndividualPtr> search{plan.breeding.population, plan.breeding.generations, 1,
                                 plan.breeding.seed};
    search.raise = [&](const Generation<IndividualPtr>& parents, Brood<IndividualPtr>& brood) {
        IndividualPtr& member = brood.members[0];
        if (parents.members.empty()) {
            member = std::make_shared<Individual>(founder(plan, brood.first == 0, brood.random));
        } else if (brood.first < elite) {
            member = parents.members[order[brood.first]];
        } else {
            member = std::make_shared<Individual>(child(plan, parents, brood.random));
        }
        brood.scores[0] = scoreOf(member->result, plan.laws, parents.number + 1);
    };
    search.watch = [&](const Generation<IndividualPtr>& generation) {
        order = ranking(generation.scores);
        for (std::size_t i = generation.number == 0 ? 0 : elite; i < generation.members.size();
             ++i) {
            evolution.evaluations += generation.members[i]->draws;
        }
        evolution.bestByGeneration.push_back(generation.scores[generation.best].fitness);
        return !watch || watch(generation);
    };
    evolution.champion = evolve(search, workers).champion();
    return evolution;
}

} // namespace morpheme::grammar
