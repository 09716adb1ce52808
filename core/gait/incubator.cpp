#include "core/gait/incubator.h"

#include "core/base/archive.h"
#include "core/gait/full_trials.h"
#include "core/gait/gait_map.h"
#include "core/gait/variation.h"

namespace morpheme {
namespace {

using Parents = Generation<GaitCandidate>;

const GaitCandidate& pick(const Parents& parents, int contenders, Random& random) {
    return parents.members[tournament(parents.scores, contenders, random)];
}

GaitCandidate classicChild(const Parents& parents, const SpringModelPtr& model,
                           const IncubatorSettings& settings, Random& random) {
    if (parents.members.empty()) {
        return {model, randomGait(*model, random)};
    }
    Gait gait = pick(parents, 2, random).gait;
    const Gait& mate = pick(parents, 2, random).gait;
    if (random.chance(settings.crossover)) {
        gait = crossed(std::move(gait), mate, random);
    }
    redraw(gait, settings.mutation, random);
    return {model, std::move(gait)};
}

constexpr float waveShare = 0.18F; ///< of the generations

/// Reaches 1 when the search of waves ends.
float waveProgress(const IncubatorSettings& settings, int generation) {
    return static_cast<float>(generation) / (waveShare * static_cast<float>(settings.generations));
}

/// A few cycles tell a good wave from a bad one, and fine differences take longer to show. The
/// classic method keeps the published trial.
int ticksOfTrial(const IncubatorSettings& settings, int generation) {
    if (settings.method == Method::Classic) {
        return trialTicks;
    }
    return cycleTicks * (waveProgress(settings, generation + 1) < 1 ? 3 : 6);
}

GaitCandidate refinedChild(const Parents& parents, const SpringModelPtr& model,
                           const IncubatorSettings& settings, Random& random) {
    constexpr int contenders = 40; // with so few generations, greed pays
    constexpr float boldness = 0.7F;
    GaitCandidate child = pick(parents, contenders, random);
    child.model = model;
    const Gait& better = pick(parents, contenders, random).gait;
    drift(child.gait, better, pick(parents, 3, random).gait, 0.5F * random.uniform());
    nudge(child.gait, random, boldness * settings.mutation / IncubatorSettings().mutation);
    return child;
}

/// The first part of the run searches waves, in ever finer steps; the rest refines their genes.
GaitCandidate wavesChild(const Parents& parents, const SpringModelPtr& model,
                         const IncubatorSettings& settings, Random& random) {
    const float progress = waveProgress(settings, parents.number + 1);
    if (parents.members.empty() || random.chance(0.6F - 2 * progress)) {
        return candidateFrom(randomWave(*model, random), model);
    }
    if (progress < 1) {
        const Wave& wave = *pick(parents, 4, random).wave;
        return candidateFrom(mutated(wave, *model, mix(1.0F, 0.3F, progress), random), model);
    }
    return refinedChild(parents, model, settings, random);
}

/// Gives each champion the full trial. One that does worse there than the one before makes way for
/// it.
void confirm(std::vector<GaitCandidate>& champions, Medium medium, Execution execution) {
    tryInFull(champions, medium, execution);
    for (std::size_t i = 1; i < champions.size(); ++i) {
        if (beats(scoreOf(champions[i - 1].trial), scoreOf(champions[i].trial))) {
            champions[i] = champions[i - 1];
        }
    }
}

/// A few gaits that pass their trial buckle a little more with each stride, and fold a letter
/// minutes later. Returns the last champion that does not, or the last of all if none lasts.
std::size_t lastToEndure(std::span<const GaitCandidate> champions, Medium medium, Simd simd) {
    constexpr int enduranceTicks = 15 * trialTicks;
    for (std::size_t end = champions.size(); end > 0;) {
        const SpringModelPtr& model = champions[end - 1].model;
        std::vector<CompiledGait> compiledGaits;
        while (compiledGaits.size() < std::min<std::size_t>(end, broodSize / 2) &&
               champions[end - 1 - compiledGaits.size()].model == model) {
            compiledGaits.push_back(
                compileGait(*model, champions[end - 1 - compiledGaits.size()].gait, medium));
        }
        for (const GaitTrial& trial : runTrials(*model, compiledGaits, enduranceTicks, simd)) {
            --end;
            if (trial.leastArea > 0 && trial.maxStrain < 1.1F * strainLimit) {
                return end;
            }
        }
    }
    return champions.size() - 1;
}

/// `champions` are those to beat from the start.
IncubatorResult runSearch(Search<GaitCandidate> search, std::vector<GaitCandidate> champions,
                          const IncubatorSettings& settings, Execution execution,
                          const IncubationWatch& watch) {
    IncubatorResult result;
    std::vector<std::size_t> reigning; // in each generation
    search.watch = [&](const Parents& generation) {
        if (champions.empty() || champions.back().trial != generation.champion().trial) {
            champions.push_back(generation.champion());
        }
        reigning.push_back(champions.size() - 1);
        result.evaluations += settings.population;
        return !watch || watch(generation);
    };
    evolve(search, execution.workers);
    if (settings.method == Method::Waves) {
        confirm(champions, settings.medium, execution);
    }
    const std::size_t winner = lastToEndure(champions, settings.medium, execution.simd);
    result.champion = champions[winner];
    for (const std::size_t index : reigning) {
        result.bestByGeneration.push_back(champions[std::min(index, winner)].trial.advance.x);
    }
    return result;
}

/// `modelFor` gives each brood its body.
IncubatorResult
searchGaits(const std::function<SpringModelPtr(const Parents&, Brood<GaitCandidate>&)>& modelFor,
            const IncubatorSettings& settings, std::uint64_t seed, Execution execution,
            const IncubationWatch& watch) {
    Search<GaitCandidate> search{settings.population, settings.generations, broodSize, seed};
    if (settings.evolveBody) {
        search.broodSize = std::min(broodSize, settings.population / 2);
    }
    search.raise = [&](const Parents& parents, Brood<GaitCandidate>& brood) {
        const SpringModelPtr model = modelFor(parents, brood);
        const auto child = settings.method == Method::Waves ? wavesChild : classicChild;
        for (GaitCandidate& member : brood.members) {
            member = child(parents, model, settings, brood.random);
        }
        if (brood.first == 0 && !parents.members.empty()) {
            brood.members.front() = parents.champion();
        }
        tryOut(brood, settings.medium, ticksOfTrial(settings, parents.number + 1), execution.simd);
    };
    return runSearch(search, {}, settings, execution, watch);
}

} // namespace

Parameters parametersOf(IncubatorSettings& settings) {
    Parameters table{
        choice("method", settings.method, methodNames,
               "Search waves through the body and refine them, run the original genetic algorithm, "
               "or fill a map of different bodies and gaits"),
        number("population", settings.population, {2, 10'000}, "candidates",
               "Candidates in each generation"),
        number("generations", settings.generations, {1, 100'000}, "",
               "Generations, the random first one included"),
        choice("medium", settings.medium, mediumNames, "Learn to walk or to swim"),
        choice("join", settings.style.joining, joiningNames,
               "Join letters along matching springs, or upright from left to right"),
        choice(
            "form", settings.style.form, formNames,
            "Close the word into a ring or leave it open; auto closes an even number from four up"),
        toggle("evolve_body", settings.evolveBody, "Search the joins as well as the gait"),
        number("mutation", settings.mutation, {}, "",
               "Classic method: the chance that a gene is drawn afresh; waves nudges genes in "
               "proportion"),
        number("crossover", settings.crossover, {}, "",
               "Classic method: the chance that two parents are crossed"),
    };
    std::ranges::move(parametersOf(settings.style.bodySize), std::back_inserter(table));
    return table;
}

std::uint64_t IncubatorResult::hash() const {
    const Body& body = champion.model->body;
    return hashOf(
        pack(body.word, body.layout, champion.gait, bestByGeneration, champion.trial.maxStrain));
}

IncubatorResult incubate(const Word& word, const Alphabet& alphabet,
                         const IncubatorSettings& settings, std::uint64_t seed, Execution execution,
                         const IncubationWatch& watch) {
    if (settings.method == Method::Map) {
        return mapGaits(word, alphabet, settings, seed, execution, nullptr,
                        [&](const Parents& generation, const IncubatorResult& /*soFar*/) {
                            return !watch || watch(generation);
                        });
    }
    Random joins(seed, "joins");
    SpringModelPtr firstModel =
        makeSpringModel(word, alphabet, layOut(word, alphabet, settings.style, joins));

    // The lanes of a vector share a body, so joins vary from brood to brood.
    const auto modelFor = [&](const Parents& parents, Brood<GaitCandidate>& brood) {
        if (!settings.evolveBody || (parents.members.empty() && brood.first == 0)) {
            return firstModel;
        }
        if (parents.members.empty()) {
            return makeSpringModel(word, alphabet,
                                   layOut(word, alphabet, settings.style, brood.random));
        }
        SpringModelPtr model =
            (brood.first == 0 ? parents.champion() : pick(parents, 4, brood.random)).model;
        if (brood.first > 0 && brood.random.chance(0.4F)) {
            model = makeSpringModel(
                word, alphabet,
                rejoin(word, alphabet, settings.style, model->body.layout, brood.random));
        }
        return model;
    };

    return searchGaits(modelFor, settings, seed, execution, watch);
}

IncubatorResult incubate(const SpringModelPtr& model, IncubatorSettings settings,
                         std::uint64_t seed, Execution execution, const IncubationWatch& watch) {
    settings.method = settings.method == Method::Map ? Method::Waves : settings.method;
    settings.evolveBody = false;
    return searchGaits(
        [&](const Parents& /*parents*/, Brood<GaitCandidate>& /*brood*/) { return model; },
        settings, seed, execution, watch);
}

IncubatorResult mapGaits(const Word& word, const Alphabet& alphabet,
                         const IncubatorSettings& settings, std::uint64_t seed, Execution execution,
                         const GaitCandidate* ancestor,
                         const std::function<bool(const Parents&, const IncubatorResult&)>& watch) {
    IncubatorResult result;
    MapSearch<GaitCandidate> search =
        gaitMapSearch(word, alphabet, settings, seed, execution.simd, ancestor);
    search.watch = [&](const Parents& generation, const EliteMap<GaitCandidate>& map) {
        result.map = map;
        result.champion = map.empty() ? generation.champion() : map.best().candidate;
        result.bestByGeneration.push_back(result.champion.trial.advance.x);
        result.meanByGeneration.push_back(static_cast<float>(map.meanFitness()));
        result.evaluations += settings.population;
        return watch(generation, result);
    };
    fillMap(search, execution.workers);
    return result;
}

IncubatorResult improve(const GaitCandidate& start, IncubatorSettings settings, std::uint64_t seed,
                        Execution execution, const IncubationWatch& watch) {
    constexpr float firstBoldness = 2;
    constexpr int trialCycles = 6;
    settings.method = Method::Waves;
    Search<GaitCandidate> search{settings.population, settings.generations, broodSize, seed};
    search.raise = [&](const Parents& parents, Brood<GaitCandidate>& brood) {
        for (GaitCandidate& member : brood.members) {
            member = parents.members.empty()
                         ? start
                         : refinedChild(parents, start.model, settings, brood.random);
            if (parents.members.empty()) {
                nudge(member.gait, brood.random, firstBoldness);
            }
        }
        if (brood.first == 0) {
            brood.members.front() = parents.members.empty() ? start : parents.champion();
        }
        tryOut(brood, settings.medium, trialCycles * cycleTicks, execution.simd);
    };
    return runSearch(search, {start}, settings, execution, watch);
}

} // namespace morpheme
