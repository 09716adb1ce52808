#pragma once

#include "core/genetics/trait.h"
#include "core/letters/genes.h"
#include <vector>

// Why a mean has changed. Generations overlap, so the Price equation is applied to each birth and
// each death as it happens, and its terms are added up.
namespace morpheme {

/// Of a creature's two copies of the first locus, the share that are the first allele.
enum class FirstLocus : std::uint8_t { Allele };

inline constexpr std::array<std::string_view, 1> firstLocusNames{"allele"};
constexpr Names namesOf(FirstLocus /*any*/) {
    return firstLocusNames;
}

/// What is measured in each creature. For a trait it is the factor that its loci put on it.
using Character = AnyOf<Gene, FirstLocus, Trait>;

inline constexpr auto characterNames = Character::joined(geneNames, firstLocusNames, traitNames);
constexpr Names namesOf(Character /*any*/) {
    return characterNames;
}

using Characters = EnumArray<Character, double>;

/// The four add up to the change of the mean.
struct PriceTerms {
    double within = 0;       ///< selection within species
    double between = 0;      ///< selection between them
    double transmission = 0; ///< children differ from the mean of their parents
    double migration = 0;    ///< newcomers, and what the user does

    double sum() const { return within + between + transmission + migration; }
    static void fields(auto& s, auto& field) {
        field("within", s.within);
        field("between", s.between);
        field("transmission", s.transmission);
        field("migration", s.migration);
    }
};

/// Of a straight line by least squares.
struct RegressionSums {
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;

    void add(double across, double up);
    /// Nothing unless x varies.
    std::optional<double> slope() const;

    static void fields(auto& s, auto& field) {
        field("count", s.count);
        field("x", s.x);
        field("y", s.y);
        field("xx", s.xx);
        field("xy", s.xy);
    }
};

class PriceLedger {
public:
    /// Forgets who is alive. Follow it with `count` for each of the living.
    void clearCounts();
    void count(int species, const Characters& creature);

    /// Takes the present means for those at the start.
    void begin();
    /// Puts down to migration whatever change the other terms do not account for.
    void noteMigration();
    void noteBirth(int species, const Characters& midparent, const Characters& child);
    void noteDeath(int species, const Characters& creature);

    double meanAtStart(Character character) const { return start_[character]; }
    const PriceTerms& terms(Character character) const { return terms_[character]; }
    /// The slope of child on midparent over all births, each measured from its species' mean.
    std::optional<double> heritability(Character character) const {
        return offspring_[character].slope();
    }

    static void fields(auto& s, auto& field) {
        field("all", s.all_);
        field("by_species", s.bySpecies_);
        field("start", s.start_);
        field("terms", s.terms_);
        field("offspring", s.offspring_);
    }

private:
    struct Totals {
        int species = 0;
        int members = 0;
        Characters sums{};

        void add(const Characters& creature, int sign);
        double mean(std::size_t character) const { return sums[character] / members; }
        static void fields(auto& s, auto& field) {
            field("species", s.species);
            field("members", s.members);
            field("sums", s.sums);
        }
    };

    Totals& totalsOf(int species);

    Totals all_;
    std::vector<Totals> bySpecies_;
    Characters start_{};
    EnumArray<Character, PriceTerms> terms_{};
    EnumArray<Character, RegressionSums> offspring_{};
};

} // namespace morpheme
