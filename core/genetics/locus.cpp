#include "core/genetics/locus.h"

#include "core/base/error.h"

#include <algorithm>

namespace morpheme {

std::optional<AlleleId> Locus::alleleNamed(std::string_view wanted) const {
    const auto found = std::ranges::find(alleles, wanted, &Allele::name);
    return found == alleles.end() ? std::nullopt
                                  : std::optional(static_cast<AlleleId>(found - alleles.begin()));
}

std::string Locus::genotypeName(AllelePair pair, char between) const {
    return alleles[pair[0]].name + between + alleles[pair[1]].name;
}

AllelePair Locus::parseGenotype(std::string_view text) const {
    const std::size_t between = text.find_first_of("/|");
    if (between == std::string_view::npos) {
        throw InputError(phrase("%1 is no genotype; write two alleles, such as %2", inQuotes(text),
                                genotypeName({0, 1})));
    }
    const auto allele = [&](std::string_view part) {
        if (const auto found = alleleNamed(trimmed(part))) {
            return *found;
        }
        std::string known;
        for (const Allele& other : alleles) {
            known += (known.empty() ? "" : ", ") + other.name;
        }
        throw InputError(phrase("the locus %1 has no allele %2; use one of: %3", inQuotes(name),
                                inQuotes(trimmed(part)), known));
    };
    return {allele(text.substr(0, between)), allele(text.substr(between + 1))};
}

std::optional<int> findLocus(std::span<const Locus> loci, std::string_view name) {
    const auto found = std::ranges::find(loci, lowerCase(name),
                                         [](const Locus& locus) { return lowerCase(locus.name); });
    return found == loci.end() ? std::nullopt
                               : std::optional(static_cast<int>(found - loci.begin()));
}

void checkPlainName(std::string_view name) {
    constexpr std::size_t longestName = 40; // bytes
    if (name.empty() || name.size() > longestName || name == "." || name == "<<" ||
        name.find_first_of("/|,;=:\"%\x7f") != std::string_view::npos ||
        std::ranges::any_of(name, [](unsigned char byte) { return byte <= ' '; })) {
        throw InputError(
            phrase("%1 cannot be a name here; use one short word of letters, digits, _, + or -",
                   inQuotes(name)));
    }
}

void checkLocusName(std::string_view name) {
    checkPlainName(name);
    if (name.size() > 1 && name[0] == 'm' &&
        name.find_first_not_of("0123456789", 1) == std::string::npos) {
        throw InputError(phrase("%1 is the name of a marker; choose another", inQuotes(name)));
    }
}

std::vector<AllelePair> genotypesAt(const Locus& locus) {
    std::vector<AllelePair> all;
    for (std::size_t high = 0; high < locus.alleles.size(); ++high) {
        for (std::size_t low = 0; low <= high; ++low) {
            all.push_back({static_cast<AlleleId>(low), static_cast<AlleleId>(high)});
        }
    }
    return all;
}

Locus lackedByFounders(Locus locus) {
    std::vector<AlleleId> plain;
    for (std::size_t i = 0; i < locus.alleles.size(); ++i) {
        const auto allele = static_cast<AlleleId>(i);
        locus.alleles[i].frequency = 0;
        if (std::ranges::none_of(locus.effects, [&](const GenotypeEffect& effect) {
                return effect.alleles == AllelePair{allele, allele} &&
                       effect.factors != GenotypeEffect().factors;
            })) {
            plain.push_back(allele);
        }
    }
    if (const auto known = locus.alleleNamed(absentAllele)) {
        locus.alleles[*known].frequency = 1;
        return locus;
    }
    const auto absent = static_cast<AlleleId>(locus.alleles.size());
    locus.alleles.push_back({std::string(absentAllele), 1});
    for (const auto& [pair, factors] :
         plain.size() == 1 ? locus.effects : std::vector<GenotypeEffect>()) {
        if (std::ranges::count(pair, plain.front()) == 1) {
            locus.effects.push_back({{pair[pair[0] == plain.front() ? 1 : 0], absent}, factors});
        }
    }
    return locus;
}

bool isRecessiveLethal(const Locus& locus, AlleleId allele) {
    return locus.effects.size() == 1 && locus.mutation == 0 &&
           locus.effects.front().alleles == AllelePair{allele, allele} &&
           locus.effects.front().factors[Trait::Lifespan] == 0;
}

bool affectsInk(const Locus& locus) {
    return std::ranges::any_of(locus.effects, [](const GenotypeEffect& effect) {
        return effect.factors[Trait::Ink] != 1;
    });
}

} // namespace morpheme
