#include "core/gait/gait_map.h"

#include "core/gait/variation.h"

namespace morpheme {
namespace {

SpringModelPtr anyModel(const Word& word, const Alphabet& alphabet, BodyStyle style,
                        Random& random) {
    if (style.form == Form::Auto) {
        style.form = random.chance(0.5F) ? Form::Ring : Form::Snake;
    }
    return makeSpringModel(word, alphabet, layOut(word, alphabet, style, random));
}

/// Up to six equal classes, over the lengths that the word's joins give.
std::vector<float> sizeClassesOf(const Word& word, const Alphabet& alphabet, BodyStyle style) {
    constexpr int classes = 6;
    std::array<float, 24> lengths{};
    Random random(0, "sizes");
    std::ranges::generate(lengths,
                          [&] { return 2 * anyModel(word, alphabet, style, random)->body.radius; });
    const auto [least, most] = std::ranges::minmax(lengths);
    const float step = std::max(1.0F, std::round((most - least) / classes));
    std::vector<float> sizes{std::floor(least)};
    while (sizes.size() < classes && sizes.back() + step <= most) {
        sizes.push_back(sizes.back() + step);
    }
    return sizes;
}

/// On a body that may be another than the parent's.
GaitCandidate variantOf(GaitCandidate parent, const SpringModelPtr& model, Random& random) {
    if (!parent.wave || random.chance(0.1F)) {
        return candidateFrom(randomWave(*model, random), model);
    }
    if (parent.model != model || random.chance(0.3F)) {
        return candidateFrom(mutated(*parent.wave, *model, random.uniform(0.2F, 1.2F), random),
                             model);
    }
    nudge(parent.gait, random);
    return parent;
}

} // namespace

MapTraits traitsOf(const GaitCandidate& candidate) {
    const float size = 2 * candidate.model->body.radius;
    const float waves = candidate.wave ? candidate.wave->vector.x * size : 0; // toward the tail
    const int strength =
        static_cast<int>(std::abs(waves) > 0.3F) + static_cast<int>(std::abs(waves) > 1);
    const Score score = scoreOf(candidate.trial);
    return {size, 2 + (waves > 0 ? -strength : strength), score.excess == 0 ? score.fitness : 0};
}

MapSearch<GaitCandidate> gaitMapSearch(const Word& word, const Alphabet& alphabet,
                                       const IncubatorSettings& settings, std::uint64_t seed,
                                       Simd simd, const GaitCandidate* ancestor) {
    MapSearch<GaitCandidate> search{settings.population,
                                    settings.generations,
                                    broodSize,
                                    seed,
                                    {sizeClassesOf(word, alphabet, settings.style),
                                     {gaitWayNames.begin(), gaitWayNames.end()}}};
    search.traitsOf = traitsOf;
    // The lanes of a vector share a body, so a brood has one parent.
    search.raise = [&, simd, ancestor](const BreedingStock<GaitCandidate>& stock,
                                       Brood<GaitCandidate>& brood) {
        Random& random = brood.random;
        const GaitCandidate* parent = stock.map.empty() ? ancestor : &stock.map.draw(random);
        // The best is in every generation, as in the other methods, unless that would leave no
        // brood to explore.
        const bool leads =
            brood.first == 0 &&
            (stock.map.empty() ? ancestor != nullptr : settings.population > broodSize);
        SpringModelPtr model;
        if (leads) {
            parent = stock.map.empty() ? ancestor : &stock.map.best().candidate;
            model = parent->model;
        } else if (parent == nullptr || (ancestor == nullptr && random.chance(0.15F))) {
            model = anyModel(word, alphabet, settings.style, random);
        } else if (stock.age > 0 && random.chance(0.25F)) {
            BodyStyle style = settings.style;
            style.form = parent->model->body.isRing() ? Form::Ring : Form::Snake;
            model = makeSpringModel(
                word, alphabet, rejoin(word, alphabet, style, parent->model->body.layout, random));
        } else {
            model = parent->model;
        }
        for (GaitCandidate& member : brood.members) {
            const GaitCandidate* const source =
                !stock.map.empty() && random.chance(0.3F) ? &stock.map.draw(random) : parent;
            member = variantOf(source != nullptr ? *source : GaitCandidate(), model, random);
        }
        if (leads) {
            brood.members.front() = *parent;
        }
        tryOut(brood, settings.medium, trialTicks, simd);
    };
    return search;
}

} // namespace morpheme
