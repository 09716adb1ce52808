#include "core/swimmers/genetic_algorithm.h"
#include "core/swimmers/search_record.h"
#include "core/swimmers/trial.h"

namespace morpheme::swimmers {
namespace {

/// The survivor that keeps best to the whole path, however it lies at the start.
const Network& steadiest(const std::vector<Network>& networks, std::span<const int> survivors,
                         const PathFollower& follower, const Path& path, float veer,
                         Workers& workers) {
    constexpr int rolls = 3;
    std::vector<Score> scores(survivors.size());
    workers.forEach(survivors.size(), [&](std::size_t i) {
        for (int roll = 0; roll < rolls; ++roll) {
            const PathResult result = follower.follow(
                path, &networks[survivors[i]],
                {.roll = static_cast<float>(roll) / rolls, .veer = roll == 0 ? 0 : veer});
            scores[i].excess += 1 - result.completed;
            scores[i].fitness -= result.meanError;
        }
    });
    return networks[survivors[bestOf(scores)]];
}

} // namespace

EvolutionResult train(const SwimmerFile& plan, Workers& workers, const Watch& watch) {
    const TrainingSettings& training = plan.training;
    const Anatomy anatomy = develop(plan.genotype);
    const PathFollower follower(anatomy, plan.laws);
    Random random(training.seed, "training");
    Random veers(training.seed, "veers");
    const Network blank = blankNetwork(anatomy.freedoms(), training.hidden, random);
    const auto checked = [&](float survived) {
        return static_cast<int>(static_cast<float>(training.steps) *
                                mix(survived, 1, training.leastCheck));
    };
    PathTrial trial{.steps = training.steps, .checkedSteps = checked(0), .stray = training.stray};

    EvolutionResult evolution;
    Network champion;
    const auto isOver = [&] {
        return std::ssize(evolution.bestByGeneration) == training.generations;
    };
    const auto file = [&] {
        SwimmerFile made = plan;
        made.madeBy.resize(std::min<std::size_t>(made.madeBy.size(), 1));
        if (isOver()) { // no command ends on an earlier generation's best
            made.madeBy.push_back(
                "morpheme swim train body.yaml --path " +
                (plan.path.name.empty() ? "path.yaml" : plan.path.name) +
                optionsOf(training, plan.laws, evolution.bestByGeneration.size()) +
                " --out swimmer.yaml");
        }
        made.network = champion;
        return made;
    };
    GeneticAlgorithm<Network> breeder{
        .fresh = [&](Random& own) { return randomNetwork(blank, own); },
        .graft = [](const Network& a, const Network& b,
                    Random& own) { return crossOver(a, b, own); }};
    Search<Network> search{training.population, training.generations, 1, training.seed};
    search.raise = [&](const Generation<Network>& parents, Brood<Network>& brood) {
        const auto networkOf = [&](int member) -> const Network& {
            return parents.members[member];
        };
        brood.members[0] = breeder.survives(brood.first) ? networkOf(breeder.order[brood.first])
                                                         : breeder.child(networkOf, brood.random);
        const PathResult result = follower.follow(plan.path, brood.members.data(), trial);
        brood.scores[0] = {-result.cost, static_cast<float>(result.end)};
    };
    search.watch = [&](const Generation<Network>& generation) {
        const std::size_t survivors = survivorsOf(training.population);
        // A cost may have either sign, and the three groups do not compare, so ranks make the
        // wheel.
        breeder.rank(generation.scores, [&](Score /*score*/, std::size_t rank) {
            return std::max(0.0F, static_cast<float>(survivors) - static_cast<float>(rank));
        });
        const auto survived = std::ranges::count(generation.scores, 0.0F, &Score::excess);
        trial.checkedSteps =
            checked(static_cast<float>(survived) / static_cast<float>(training.population));
        // Each generation starts elsewhere, so that none can learn the path by heart.
        trial.start = random.uniform(0, 0.5F);
        trial.roll = random.uniform();
        trial.veer = radians(training.startAngle) * veers.uniform();
        evolution.bestByGeneration.push_back(generation.scores[generation.best].fitness);
        const Network& best =
            isOver() ? steadiest(generation.members, std::span(breeder.order).first(survivors),
                                 follower, plan.path, radians(training.startAngle), workers)
                     : generation.champion();
        const bool isNew = std::exchange(champion, best) != best;
        return !watch || watch({generation.number + 1, evolution.bestByGeneration.back(),
                                generation.meanFitness(), isNew, file});
    };
    evolve(search, workers);
    return finished(evolution, file());
}

} // namespace morpheme::swimmers
