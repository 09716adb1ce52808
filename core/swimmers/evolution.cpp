#include "core/swimmers/evolution.h"

#include "core/base/parameter_options.h"
#include "core/base/phrase.h"
#include "core/evolve/generations.h"
#include "core/swimmers/trial.h"
#include "core/swimmers/variation.h"
#include <numeric>

namespace morpheme::swimmers {
namespace {

std::size_t survivorsOf(std::size_t population) {
    return std::max<std::size_t>(1, population / 5);
}

/// The genetic algorithm of both steps.
template <typename Genome>
struct Scheme {
    using Parents = Generation<Genome>;

    std::function<Genome(Random&)> fresh;
    std::function<Genome(const Genome&, const Genome&, Random&)> graft;
    std::function<bool(const Genome&)> isViable = [](const Genome& /*genome*/) { return true; };
    std::function<Score(const Genome&)> score;
    bool retriesSurvivors = false;
    /// A member's slice of the roulette wheel. Its rank is counted from 0.
    std::function<float(Score, std::size_t rank)> slice;
    /// Sees each generation with its ranking, and returns whether to go on.
    std::function<bool(const Parents&, const std::vector<int>&)> judge;

    Genome child(const Parents& parents, Random& random) const {
        const auto spin = [&] {
            const auto rank =
                std::lower_bound(wheel.begin(), wheel.end() - 1, random.uniform() * wheel.back()) -
                wheel.begin();
            return static_cast<std::size_t>(rank);
        };
        const std::array ranks{spin(), spin()};
        const auto parent = [&](std::size_t rank) -> const Genome& {
            return parents.members[order[rank]];
        };
        const float way = random.uniform();
        Genome genome;
        if (way < 0.3F) {
            genome =
                parent(random.chance(0.9F) ? std::ranges::min(ranks) : std::ranges::max(ranks));
        } else if (way < 0.6F) {
            genome = crossOver(parent(ranks[0]), parent(ranks[1]), random);
        } else {
            genome = way < 0.9F ? graft(parent(ranks[0]), parent(ranks[1]), random) : fresh(random);
        }
        mutate(genome, random);
        return genome;
    }

    void run(Search<Genome> search, Workers& workers) {
        search.raise = [this](const Parents& parents, Brood<Genome>& brood) {
            Genome& member = brood.members[0];
            if (!order.empty() && brood.first < survivorsOf(order.size())) {
                member = parents.members[order[brood.first]];
                brood.scores[0] =
                    retriesSurvivors ? score(member) : parents.scores[order[brood.first]];
                return;
            }
            do {
                member = order.empty() ? fresh(brood.random) : child(parents, brood.random);
            } while (!isViable(member));
            brood.scores[0] = score(member);
        };
        search.watch = [this](const Parents& generation) {
            order = ranking(generation.scores);
            wheel.clear();
            for (const int member : order) {
                wheel.push_back((wheel.empty() ? 0 : wheel.back()) +
                                slice(generation.scores[member], wheel.size()));
            }
            return judge(generation, order);
        };
        evolve(search, workers);
    }

    std::vector<int> order;
    std::vector<float> wheel;
};

/// Keeps the record of a search, and tells its watcher.
template <typename Genome>
bool report(const Generation<Genome>& generation, const Genome& champion, Genome& held,
            EvolutionResult& evolution, const Watch& watch,
            const std::function<SwimmerFile()>& file) {
    const bool newChampion = std::exchange(held, champion) != champion;
    evolution.bestByGeneration.push_back(generation.scores[generation.best].fitness);
    return !watch || watch({generation.number + 1, evolution.bestByGeneration.back(),
                            generation.meanFitness(), newChampion, file});
}

EvolutionResult finished(EvolutionResult evolution, SwimmerFile file) {
    evolution.file = std::move(file);
    SwimmerFile bare{.genotype = evolution.file.genotype, .network = evolution.file.network};
    evolution.hash = Hash().add(evolution.bestByGeneration, hashOf(fileText(bare))).value();
    return evolution;
}

template <typename Settings>
std::string optionsOf(Settings settings, PhysicsSettings laws, std::size_t generations) {
    Settings usual;
    PhysicsSettings usualLaws;
    settings.generations = static_cast<int>(generations);
    return optionsBetween(parametersOf(usual), parametersOf(settings)) +
           optionsBetween(parametersOf(usualLaws), parametersOf(laws));
}

/// The survivor that keeps best to the whole path, however it is rolled at the start.
const Network& steadiest(const std::vector<Network>& networks, std::span<const int> survivors,
                         const PathFollower& follower, const Path& path, Workers& workers) {
    constexpr int rolls = 3;
    std::vector<Score> scores(survivors.size());
    workers.forEach(survivors.size(), [&](std::size_t i) {
        for (int roll = 0; roll < rolls; ++roll) {
            const PathResult result = follower.follow(path, &networks[survivors[i]],
                                                      {.roll = static_cast<float>(roll) / rolls});
            scores[i].excess += 1 - result.completed;
            scores[i].fitness -= result.meanError;
        }
    });
    return networks[survivors[bestOf(scores)]];
}

} // namespace

void checkSettings(const EvolutionSettings& breeding) {
    if (breeding.fewestParts > breeding.mostParts) {
        throw InputError(phrase("the fewest parts are more than the most; change one of them"));
    }
}

EvolutionResult evolveBody(const SwimmerFile& plan, Workers& workers, const Watch& watch) {
    const EvolutionSettings& breeding = plan.breeding;
    checkSettings(breeding);
    EvolutionResult evolution;
    Genotype champion;
    float worstSurvivor = 0;
    const auto file = [&] {
        SwimmerFile made = plan;
        made.name.clear();
        made.madeBy = {"morpheme swim evolve" +
                       optionsOf(breeding, plan.laws, evolution.bestByGeneration.size()) +
                       " --out body.yaml"};
        made.genotype = champion;
        made.network.reset();
        return made;
    };
    Scheme<Genotype> scheme{.fresh = randomGenotype, .graft = graft};
    scheme.isViable = [&](const Genotype& genotype) {
        const auto parts = std::ssize(develop(genotype).parts);
        return parts >= breeding.fewestParts && parts <= breeding.mostParts;
    };
    scheme.score = [&](const Genotype& genotype) {
        const Anatomy anatomy = develop(genotype);
        const SprintResult first = sprint(anatomy, plan.laws, breeding.steps, worstSurvivor / 5);
        // Whatever would survive must swim as well in shorter steps, or it would live on their
        // error.
        const SprintResult second =
            first.fitness > worstSurvivor ? finerSprint(anatomy, plan.laws, breeding.steps) : first;
        const float lost = std::max(0.0F, 0.85F * first.distance - second.distance);
        return Score{std::max(0.0F, std::min(first.fitness, second.fitness) - 3 * lost),
                     first.blewUp || second.blewUp ? 1.0F : 0.0F};
    };
    scheme.slice = [](Score score, std::size_t /*rank*/) { return score.fitness + 1e-6F; };
    scheme.judge = [&](const Generation<Genotype>& generation, const std::vector<int>& order) {
        worstSurvivor = generation.scores[order[survivorsOf(order.size()) - 1]].fitness;
        return report(generation, generation.champion(), champion, evolution, watch, file);
    };
    scheme.run({breeding.population, breeding.generations, 1, breeding.seed}, workers);
    return finished(evolution, file());
}

EvolutionResult train(const SwimmerFile& plan, Workers& workers, const Watch& watch) {
    const TrainingSettings& training = plan.training;
    const Anatomy anatomy = develop(plan.genotype);
    const PathFollower follower(anatomy, plan.laws);
    Random random(training.seed, "training");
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
    Scheme<Network> scheme{.fresh = [&](Random& own) { return randomNetwork(blank, own); },
                           .graft = [](const Network& a, const Network& b,
                                       Random& own) { return crossOver(a, b, own); },
                           .retriesSurvivors = true};
    scheme.score = [&](const Network& network) {
        const PathResult result = follower.follow(plan.path, &network, trial);
        return Score{-result.cost, static_cast<float>(result.end)};
    };
    // A cost may have either sign, and the three groups do not compare, so ranks make the wheel.
    scheme.slice = [&](Score /*score*/, std::size_t rank) {
        return std::max(0.0F, static_cast<float>(survivorsOf(training.population)) -
                                  static_cast<float>(rank));
    };
    scheme.judge = [&](const Generation<Network>& generation, const std::vector<int>& order) {
        const auto survived = std::ranges::count(generation.scores, 0.0F, &Score::excess);
        trial.checkedSteps =
            checked(static_cast<float>(survived) / static_cast<float>(order.size()));
        // Each generation starts elsewhere, so that none can learn the path by heart.
        trial.start = random.uniform(0, 0.5F);
        trial.roll = random.uniform();
        const bool last = generation.number + 1 == training.generations;
        return report(generation,
                      last ? steadiest(generation.members,
                                       std::span(order).first(survivorsOf(order.size())), follower,
                                       plan.path, workers)
                           : generation.champion(),
                      champion, evolution, watch, file);
    };
    scheme.run({training.population, training.generations, 1, training.seed}, workers);
    return finished(evolution, file());
}

} // namespace morpheme::swimmers
