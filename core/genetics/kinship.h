#pragma once

#include "core/genetics/genotype.h"

// The kinship of two creatures is the chance that a copy of a locus from each comes from one and
// the same copy in a founder.
namespace morpheme {

/// Exact kinship among some creatures, by the tabular method. Anyone who is not in it counts as an
/// unrelated founder.
class KinshipMatrix {
public:
    /// `id` is higher than any so far. A founder has 0 for its parents.
    void add(std::int64_t id, std::int64_t mother, std::int64_t father);

    /// Drops all others. `ids` is sorted.
    void keepOnly(std::span<const std::int64_t> ids);

    float between(std::int64_t a, std::int64_t b) const;

    /// Over all ordered pairs, each with itself too. `ids` is sorted, and not empty.
    double meanAmong(std::span<const std::int64_t> ids) const;

    std::size_t size() const { return ids_.size(); }
    bool isSound() const;

    static void fields(auto& s, auto& field) {
        field("ids", s.ids_);
        field("values", s.values_);
    }

private:
    std::optional<std::size_t> rowOf(std::int64_t id) const;
    std::vector<std::size_t> rowsOf(std::span<const std::int64_t> ids) const;
    float at(std::size_t a, std::size_t b) const;

    std::vector<std::int64_t> ids_; ///< rising
    std::vector<float> values_;     ///< the lower triangle, row by row
};

// Estimates from the loci of descent, for when a matrix would be too large.
double estimatedMeanKinship(std::span<const Genotype* const> genotypes);
float estimatedInbreeding(const Genotype& genotype);

/// The size of an ideal population whose mean kinship would rise as fast. Nothing unless it has
/// risen, over a generation or more.
std::optional<double> effectiveSize(double kinshipBefore, double kinshipAfter, double generations);

} // namespace morpheme
