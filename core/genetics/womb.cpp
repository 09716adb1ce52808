#include "core/genetics/womb.h"
#include "core/gait/lone_trial.h"
#include <limits>

namespace morpheme {
namespace {

/// Two cycles sort the first random waves, and three the finer ones. A founder's last batches take
/// the full trial, since some gaits fold a letter only after several cycles.
int ticksOfBatch(int batch, int batches, bool founder) {
    constexpr int fullBatches = 2;
    if (founder && batch >= batches - fullBatches) {
        return trialTicks;
    }
    return cycleTicks * (founder && 3 * batch < batches ? 2 : 3);
}

std::vector<GaitCandidate> heritage(const SpringModelPtr& model, Medium medium,
                                    std::span<const Genome* const> parents) {
    std::vector<GaitCandidate> start;
    for (const Genome* parent : parents) {
        const GaitGenes& gaitGenes = parent->gaits[medium];
        if (parent->word == model->body.word) {
            start.push_back({model, gaitGenes.gait, gaitGenes.wave});
        } else if (gaitGenes.wave) {
            start.push_back(candidateFrom(*gaitGenes.wave, model));
        }
    }
    start.push_back(candidateFrom(stockWave(medium), model));
    return start;
}

} // namespace

GaitGenes gestate(const SpringModelPtr& model, Medium medium,
                  std::span<const Genome* const> parents, int batches, std::uint64_t seed,
                  Simd simd) {
    Search<GaitCandidate> search{broodSize, batches, broodSize, seed};
    search.raise = [&](const Generation<GaitCandidate>& before, Brood<GaitCandidate>& brood) {
        const std::vector<GaitCandidate> kept = before.members.empty()
                                                    ? heritage(model, medium, parents)
                                                    : std::vector{before.champion()};
        const float strangers = parents.empty() && 2 * before.number < batches ? 0.7F : 0.1F;
        Random& random = brood.random;
        for (std::size_t i = 0; i < brood.members.size(); ++i) {
            const GaitCandidate& source = kept[i % kept.size()];
            if (i < kept.size()) {
                brood.members[i] = source;
            } else if (!source.wave || random.chance(strangers)) {
                brood.members[i] = candidateFrom(randomWave(*model, random), model);
            } else {
                brood.members[i] = candidateFrom(
                    mutated(*source.wave, *model, random.uniform(0.2F, 1), random), model);
            }
        }
        tryOut(brood, medium, ticksOfBatch(before.number + 1, batches, parents.empty()), simd);
    };
    Workers alone(1);
    GaitCandidate champion = evolve(search, alone).champion();
    return {std::move(champion.gait), champion.wave};
}

Genome gestate(const SpringModelPtr& model, std::span<const Genome* const> parents, int batches,
               std::uint64_t seed, Simd simd) {
    Genome genome{model->body.word, model->body.layout};
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        genome.gaits[medium] = gestate(model, medium, parents, batches, seed, simd);
    }
    return genome;
}

GaitGenes clumsyGait(const SpringModelPtr& model, Medium medium, float distance, std::uint64_t seed,
                     Simd simd) {
    constexpr int batches = 8;
    const GaitGenes best = gestate(model, medium, {}, founderBatches, seed, simd);
    Search<GaitCandidate> search{batches * broodSize, 1, broodSize, seed};
    search.raise = [&](const Generation<GaitCandidate>& /*before*/, Brood<GaitCandidate>& brood) {
        for (GaitCandidate& member : brood.members) {
            member = candidateFrom(randomWave(*model, brood.random), model);
        }
        // For a body so poor that no random wave gets near the distance.
        brood.members.front().gait = best.gait;
        brood.members.front().wave = best.wave;
        tryOut(brood, medium, trialTicks, simd);
        for (std::size_t i = 0; i < brood.members.size(); ++i) {
            const float miss = length(brood.members[i].trial.advance - Vec2{distance, 0});
            brood.scores[i].fitness = std::isfinite(miss) ? -miss : -distance;
        }
    };
    Workers alone(1);
    GaitCandidate nearest = evolve(search, alone).champion();
    return {std::move(nearest.gait), nearest.wave};
}

GaitGenes refitted(const GaitGenes& inherited, const SpringModelPtr& model,
                   const SpringModel& parent, const Gait& parentGait, Medium medium, int batches,
                   std::uint64_t seed, Simd simd) {
    constexpr int ticks = 3 * cycleTicks;
    const float wanted = distanceOf(parent, compileGait(parent, parentGait, medium), simd);
    const float nearEnough = 0.6F + 0.03F * wanted; // about what one mutation changes
    Search<GaitCandidate> search{broodSize / 2, batches, broodSize, seed};
    search.watch = [&](const Generation<GaitCandidate>& tried) {
        const Score& best = tried.scores[tried.best];
        return best.excess > 0 || -best.fitness > nearEnough;
    };
    search.raise = [&](const Generation<GaitCandidate>& before, Brood<GaitCandidate>& brood) {
        const Wave best = (before.members.empty() ? inherited.wave : before.champion().wave)
                              .value_or(stockWave(medium));
        for (std::size_t i = 0; i < brood.members.size(); ++i) {
            brood.members[i] = candidateFrom(
                i == 0 ? best : mutated(best, *model, brood.random.uniform(0.1F, 1), brood.random),
                model);
        }
        tryOut(brood, medium, ticks, simd);
        for (std::size_t i = 0; i < brood.members.size(); ++i) {
            const float distance = length(brood.members[i].trial.advance);
            // Too far counts for more than too short, so that the miss is not in its favour.
            const float miss = std::max(wanted - distance, 2 * (distance - wanted));
            brood.scores[i].fitness =
                std::isfinite(miss) ? -miss : -std::numeric_limits<float>::max();
        }
    };
    Workers alone(1);
    GaitCandidate nearest = evolve(search, alone).champion();
    return {std::move(nearest.gait), nearest.wave};
}

Genome genomeOf(const GaitCandidate& champion, Medium learned, std::uint64_t seed, Simd simd) {
    Genome genome{champion.model->body.word, champion.model->body.layout};
    const Medium other = learned == Medium::Land ? Medium::Coffee : Medium::Land;
    genome.gaits[learned] = {champion.gait, champion.wave};
    genome.gaits[other] = gestate(champion.model, other, {}, founderBatches, seed, simd);
    return genome;
}

} // namespace morpheme
