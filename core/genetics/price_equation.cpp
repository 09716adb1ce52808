#include "core/genetics/price_equation.h"

#include <algorithm>

namespace morpheme {

void RegressionSums::add(double across, double up) {
    count += 1;
    x += across;
    y += up;
    xx += across * across;
    xy += across * up;
}

std::optional<double> RegressionSums::slope() const {
    constexpr double leastVariance = 1e-12; // rounding alone gives less
    const double spread = count > 1 ? xx - x * x / count : 0;
    return count > 1 && spread > leastVariance * count
               ? std::optional((xy - x * y / count) / spread)
               : std::nullopt;
}

void PriceLedger::Totals::add(const Characters& creature, int sign) {
    members += sign;
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] += sign * creature[i];
    }
}

PriceLedger::Totals& PriceLedger::totalsOf(int species) {
    const auto found = std::ranges::find(bySpecies_, species, &Totals::species);
    return found != bySpecies_.end() ? *found : bySpecies_.emplace_back(Totals{species});
}

void PriceLedger::clearCounts() {
    all_ = {};
    bySpecies_.clear();
}

void PriceLedger::count(int species, const Characters& creature) {
    all_.add(creature, 1);
    totalsOf(species).add(creature, 1);
}

void PriceLedger::begin() {
    for (std::size_t i = 0; all_.members > 0 && i < start_.size(); ++i) {
        start_[i] = all_.mean(i);
    }
}

void PriceLedger::noteMigration() {
    for (std::size_t i = 0; all_.members > 0 && i < start_.size(); ++i) {
        terms_[i].migration += all_.mean(i) - start_[i] - terms_[i].sum();
    }
}

// A newborn moves the mean by (child - mean) / N, with N counting it. That is split at its species'
// mean and at its midparent. A death is the same with the other sign, and no transmission.

void PriceLedger::noteBirth(int species, const Characters& midparent, const Characters& child) {
    const Totals& own = totalsOf(species);
    const double after = all_.members + 1.0;
    for (std::size_t i = 0; all_.members > 0 && own.members > 0 && i < child.size(); ++i) {
        terms_[i].between += (own.mean(i) - all_.mean(i)) / after;
        terms_[i].within += (midparent[i] - own.mean(i)) / after;
        terms_[i].transmission += (child[i] - midparent[i]) / after;
        offspring_[i].add(midparent[i] - own.mean(i), child[i] - own.mean(i));
    }
    count(species, child);
}

void PriceLedger::noteDeath(int species, const Characters& creature) {
    Totals& own = totalsOf(species);
    const double after = all_.members - 1.0;
    for (std::size_t i = 0; after > 0 && own.members > 0 && i < creature.size(); ++i) {
        terms_[i].between -= (own.mean(i) - all_.mean(i)) / after;
        terms_[i].within -= (creature[i] - own.mean(i)) / after;
    }
    all_.add(creature, -1);
    own.add(creature, -1);
}

} // namespace morpheme
