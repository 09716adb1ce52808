#include "core/genetics/kinship.h"

#include "core/base/portable_math.h"

#include <algorithm>

namespace morpheme {
namespace {

constexpr float outbredWithItself = 0.5F;

std::size_t triangle(std::size_t rows) {
    return rows * (rows + 1) / 2;
}

} // namespace

std::optional<std::size_t> KinshipMatrix::rowOf(std::int64_t id) const {
    const auto found = std::ranges::lower_bound(ids_, id);
    return found != ids_.end() && *found == id ? std::optional<std::size_t>(found - ids_.begin())
                                               : std::nullopt;
}

std::vector<std::size_t> KinshipMatrix::rowsOf(std::span<const std::int64_t> ids) const {
    std::vector<std::size_t> rows;
    for (const std::int64_t id : ids) {
        if (const auto row = rowOf(id)) {
            rows.push_back(*row);
        }
    }
    return rows;
}

float KinshipMatrix::at(std::size_t a, std::size_t b) const {
    return values_[triangle(std::max(a, b)) + std::min(a, b)];
}

float KinshipMatrix::between(std::int64_t a, std::int64_t b) const {
    const auto first = rowOf(a);
    const auto second = rowOf(b);
    if (first && second) {
        return at(*first, *second);
    }
    return a == b && a != 0 ? outbredWithItself : 0;
}

void KinshipMatrix::add(std::int64_t id, std::int64_t mother, std::int64_t father) {
    const std::size_t start = values_.size();
    values_.resize(start + size());
    for (const auto row : {rowOf(mother), rowOf(father)}) {
        for (std::size_t other = 0; row && other < size(); ++other) {
            values_[start + other] += at(*row, other) / 2;
        }
    }
    values_.push_back(outbredWithItself * (1 + between(mother, father)));
    ids_.push_back(id);
}

void KinshipMatrix::keepOnly(std::span<const std::int64_t> ids) {
    const std::vector<std::size_t> rows = rowsOf(ids);
    // In place: no value moves to the right.
    std::size_t next = 0;
    for (std::size_t a = 0; a < rows.size(); ++a) {
        for (std::size_t b = 0; b <= a; ++b) {
            values_[next++] = values_[triangle(rows[a]) + rows[b]];
        }
        ids_[a] = ids_[rows[a]];
    }
    values_.resize(next);
    ids_.resize(rows.size());
}

double KinshipMatrix::meanAmong(std::span<const std::int64_t> ids) const {
    const std::vector<std::size_t> rows = rowsOf(ids);
    double sum = outbredWithItself * static_cast<double>(ids.size() - rows.size());
    for (std::size_t a = 0; a < rows.size(); ++a) {
        const auto row = std::span(values_).subspan(triangle(rows[a]));
        for (std::size_t b = 0; b < a; ++b) {
            sum += 2 * row[rows[b]];
        }
        sum += row[rows[a]];
    }
    return sum / static_cast<double>(ids.size() * ids.size());
}

bool KinshipMatrix::isSound() const {
    return values_.size() == triangle(size()) &&
           std::ranges::adjacent_find(ids_, std::greater_equal()) == ids_.end() &&
           std::ranges::all_of(values_, [](float value) { return value == saturate(value); });
}

double estimatedMeanKinship(std::span<const Genotype* const> genotypes) {
    // Founders' copies a million apart are taken for one, which is too rare to matter.
    constexpr std::uint32_t mostTold = 1U << 20U;
    const std::size_t copies = 2 * genotypes.size();
    std::vector<std::uint32_t> byLocus(descentLoci * copies);
    std::uint32_t highest = 0;
    for (std::size_t copy = 0; copy < copies; ++copy) {
        const Gamete& gamete = genotypes[copy / 2]->copies[copy % 2];
        for (std::size_t locus = 0; locus < descentLoci; ++locus) {
            highest = std::max(highest,
                               byLocus[locus * copies + copy] = gamete.descent[locus] % mostTold);
        }
    }
    std::vector<std::uint32_t> counts(highest + 1);
    std::uint64_t pairs = 0;
    for (std::size_t locus = 0; locus < descentLoci; ++locus) {
        const auto origins = std::span(byLocus).subspan(locus * copies, copies);
        for (const std::uint32_t origin : origins) {
            pairs += 2 * std::uint64_t{counts[origin]++} + 1;
        }
        for (const std::uint32_t origin : origins) {
            counts[origin] = 0;
        }
    }
    return static_cast<double>(pairs) / static_cast<double>(descentLoci * copies * copies);
}

float estimatedInbreeding(const Genotype& genotype) {
    int same = 0;
    for (std::size_t locus = 0; locus < descentLoci; ++locus) {
        same += genotype.copies[0].descent[locus] == genotype.copies[1].descent[locus] ? 1 : 0;
    }
    return static_cast<float>(same) / descentLoci;
}

std::optional<double> effectiveSize(double kinshipBefore, double kinshipAfter, double generations) {
    constexpr double leastRise = 1e-9;
    if (generations < 1 || kinshipAfter <= kinshipBefore || kinshipAfter >= 1) {
        return std::nullopt;
    }
    const double rise =
        1 - portable::pow((1 - kinshipAfter) / (1 - kinshipBefore), 1 / generations);
    return rise > leastRise ? std::optional(1 / (2 * rise)) : std::nullopt;
}

} // namespace morpheme
