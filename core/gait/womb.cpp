#include "core/gait/womb.h"

namespace morpheme {
namespace {

// A short trial rewards a quick start, which says less of the stride that follows.
constexpr int childTicks = 160;
constexpr int founderTicks = 280;

std::vector<Candidate> heritage(const RigPtr& rig, Medium medium,
                                std::span<const Blueprint* const> parents) {
    std::vector<Candidate> start;
    for (const Blueprint* parent : parents) {
        const Skill& skill = parent->skills[medium];
        if (parent->word == rig->body.word) {
            start.push_back({rig, skill.gait, skill.wave});
        } else if (skill.wave) {
            start.push_back(candidateFrom(*skill.wave, rig));
        }
    }
    start.push_back(candidateFrom(stockWave(medium), rig));
    return start;
}

} // namespace

Skill gestate(const RigPtr& rig, Medium medium, std::span<const Blueprint* const> parents,
              int batches, std::uint64_t seed, Simd simd) {
    Search<Candidate> search{broodSize, batches, broodSize, seed};
    search.raise = [&](const Generation<Candidate>& before, Brood<Candidate>& brood) {
        const std::vector<Candidate> kept = before.members.empty() ? heritage(rig, medium, parents)
                                                                   : std::vector{before.champion()};
        const float strangers = parents.empty() && 2 * before.number < batches ? 0.7F : 0.1F;
        Random& random = brood.random;
        for (std::size_t i = 0; i < brood.members.size(); ++i) {
            const Candidate& source = kept[i % kept.size()];
            if (i < kept.size()) {
                brood.members[i] = source;
            } else if (!source.wave || random.chance(strangers)) {
                brood.members[i] = candidateFrom(randomWave(*rig, random), rig);
            } else {
                brood.members[i] = candidateFrom(
                    mutated(*source.wave, *rig, random.uniform(0.2F, 1), random), rig);
            }
        }
        tryOut(brood, medium, parents.empty() ? founderTicks : childTicks, simd);
    };
    Workers alone(1);
    Candidate champion = evolve(search, alone).champion();
    return {std::move(champion.gait), champion.wave};
}

Blueprint gestate(const RigPtr& rig, std::span<const Blueprint* const> parents, int batches,
                  std::uint64_t seed, Simd simd) {
    Blueprint blueprint{rig->body.word, rig->body.layout};
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        blueprint.skills[medium] = gestate(rig, medium, parents, batches, seed, simd);
    }
    return blueprint;
}

Blueprint blueprintOf(const Candidate& champion, Medium learned, std::uint64_t seed, Simd simd) {
    Blueprint blueprint{champion.rig->body.word, champion.rig->body.layout};
    const Medium other = learned == Medium::Land ? Medium::Coffee : Medium::Land;
    blueprint.skills[learned] = {champion.gait, champion.wave};
    blueprint.skills[other] = gestate(champion.rig, other, {}, founderBatches, seed, simd);
    return blueprint;
}

} // namespace morpheme
