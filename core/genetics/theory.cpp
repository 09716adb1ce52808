#include "core/genetics/theory.h"

#include "core/base/portable_math.h"

#include <algorithm>

namespace morpheme {

void TwoLocusModel::advanceOneGeneration() {
    const double p = selected();
    const double with = p * fitnesses[2] + (1 - p) * fitnesses[1];
    const double without = p * fitnesses[1] + (1 - p) * fitnesses[0];
    const double mean = p * with + (1 - p) * without;
    if (mean <= 0) {
        return;
    }
    const double recombined =
        recombination * fitnesses[1] * (gametes[0] * gametes[3] - gametes[1] * gametes[2]);
    const std::array made{gametes[0] * with - recombined, gametes[1] * with + recombined,
                          gametes[2] * without + recombined, gametes[3] * without - recombined};
    for (std::size_t i = 0; i < made.size(); ++i) {
        gametes[i] = std::lerp(made[i], made[(i + 2) % made.size()], mutation) / mean;
    }
}

TwoLocusModel TwoLocusModel::after(double generations) const {
    TwoLocusModel before = *this;
    const int whole = static_cast<int>(std::max(0.0, generations));
    for (int i = 0; i < whole; ++i) {
        before.advanceOneGeneration();
    }
    TwoLocusModel next = before;
    next.advanceOneGeneration();
    for (std::size_t i = 0; i < gametes.size(); ++i) {
        next.gametes[i] =
            std::lerp(before.gametes[i], next.gametes[i], std::max(0.0, generations - whole));
    }
    return next;
}

double recombinationOver(double centimorgans) {
    return (1 - portable::exp(-2 * std::abs(centimorgans) / 100)) / 2;
}

double lethalFrequencyAfter(double frequency, double generations) {
    return frequency / (1 + frequency * generations);
}

double heterozygosityKept(double size, double generations) {
    return portable::pow(1 - 1 / (2 * std::max(1.0, size)), generations);
}

void TwoIslandModel::advance(double size, double migration, double generations) {
    // Of two from one population, the chance that their parents were of one population too.
    const double together =
        (1 + portable::pow(std::max(0.0, 1 - 2 * migration), 2 * generations)) / 2;
    const double drifted = 1 - (1 - within) * heterozygosityKept(size, generations);
    within = std::lerp(between, drifted, together);
    between = std::lerp(drifted, between, together);
}

Fitnesses fitnessesIn(std::span<const Cohort> cohorts) {
    constexpr int rounds = 50;
    // Children = lives x the genotype's fitness x the cohort's fortune, by proportional fitting.
    Fitnesses fitnesses{1, 1, 1};
    std::array<double, 3> expected{};
    for (int round = 0; round < rounds; ++round) {
        std::array<double, 3> children{};
        expected = {};
        for (const Cohort& cohort : cohorts) {
            double born = 0;
            double weight = 0;
            for (std::size_t i = 0; i < fitnesses.size(); ++i) {
                born += cohort.children[i];
                weight += cohort.lives[i] * fitnesses[i];
            }
            for (std::size_t i = 0; weight > 0 && i < fitnesses.size(); ++i) {
                children[i] += cohort.children[i];
                expected[i] += cohort.lives[i] * born / weight;
            }
        }
        for (std::size_t i = 0; i < fitnesses.size(); ++i) {
            fitnesses[i] = expected[i] > 0 ? children[i] / expected[i] : 0;
        }
    }
    const double best = std::ranges::max(fitnesses);
    for (std::size_t i = 0; i < fitnesses.size(); ++i) {
        fitnesses[i] = expected[i] > 0 && best > 0 ? fitnesses[i] / best : 1;
    }
    return fitnesses;
}

} // namespace morpheme
