#include "core/gait/variation.h"

#include <algorithm>

namespace morpheme {
namespace {

std::uint8_t shifted(std::uint8_t tick, float by) {
    return static_cast<std::uint8_t>(((tick + std::lround(by)) % cycleTicks + cycleTicks) %
                                     cycleTicks);
}

/// The short way round from one tick of the cycle to another.
float ticksBetween(std::uint8_t from, std::uint8_t to) {
    const int ticks = (to - from + cycleTicks + cycleTicks / 2) % cycleTicks - cycleTicks / 2;
    return static_cast<float>(ticks);
}

void shift(StrokeGenes& genes, float shortest, float longest, float phase) {
    genes.shortest = std::clamp(genes.shortest + shortest, 1 - geneReach, 1.0F);
    genes.longest = std::clamp(genes.longest + longest, 1.0F, 1 + geneReach);
    genes.phase = fraction(genes.phase + phase);
}

} // namespace

Gait randomGait(const SpringModel& model, Random& random) {
    Gait gait{std::vector<StrokeGenes>(model.strokeCount()),
              std::vector<FootGenes>(model.visible.size())};
    redraw(gait, 1, random);
    return gait;
}

Gait crossed(Gait head, const Gait& tail, Random& random) {
    const auto strokes = static_cast<int>(head.strokes.size());
    const int cut = 1 + random.below(strokes + head.feet.size() - 1);
    const int strokeCut = std::min(cut, strokes);
    const int footCut = cut - strokeCut;
    std::copy(tail.strokes.begin() + strokeCut, tail.strokes.end(),
              head.strokes.begin() + strokeCut);
    std::copy(tail.feet.begin() + footCut, tail.feet.end(), head.feet.begin() + footCut);
    return head;
}

void redraw(Gait& gait, float rate, Random& random) {
    const auto maybe = [&](float& gene, float low, float high) {
        gene = random.chance(rate) ? random.uniform(low, high) : gene;
    };
    const auto maybeTick = [&](std::uint8_t& gene) {
        gene = random.chance(rate) ? static_cast<std::uint8_t>(random.below(cycleTicks)) : gene;
    };
    for (StrokeGenes& genes : gait.strokes) {
        maybe(genes.shortest, 1 - geneReach, 1);
        maybe(genes.longest, 1, 1 + geneReach);
        maybe(genes.phase, 0, 1);
    }
    for (FootGenes& genes : gait.feet) {
        genes.foot = random.chance(rate) ? random.chance(0.5F) : genes.foot;
        maybeTick(genes.plant);
        maybeTick(genes.lift);
    }
}

void nudge(Gait& gait, Random& random, float boldness) {
    const float rate =
        boldness * std::max(0.1F, 3 / static_cast<float>(gait.strokes.size() + gait.feet.size()));
    for (StrokeGenes& genes : gait.strokes) {
        if (random.chance(rate)) {
            const float shortest = 0.03F * random.bell();
            const float longest = 0.03F * random.bell();
            shift(genes, shortest, longest, 0.03F * random.bell());
        }
    }
    for (FootGenes& genes : gait.feet) {
        if (random.chance(rate)) {
            genes.foot = genes.foot != random.chance(0.1F);
            genes.plant = shifted(genes.plant, random.bell());
            genes.lift = shifted(genes.lift, random.bell());
        }
    }
}

void drift(Gait& gait, const Gait& toward, const Gait& from, float share) {
    for (std::size_t i = 0; i < gait.strokes.size(); ++i) {
        const StrokeGenes& a = from.strokes[i];
        const StrokeGenes& b = toward.strokes[i];
        shift(gait.strokes[i], share * (b.shortest - a.shortest), share * (b.longest - a.longest),
              share * (fraction(b.phase - a.phase + 0.5F) - 0.5F));
    }
    for (std::size_t i = 0; i < gait.feet.size(); ++i) {
        FootGenes& genes = gait.feet[i];
        genes.plant =
            shifted(genes.plant, share * ticksBetween(from.feet[i].plant, toward.feet[i].plant));
        genes.lift =
            shifted(genes.lift, share * ticksBetween(from.feet[i].lift, toward.feet[i].lift));
    }
}

} // namespace morpheme
