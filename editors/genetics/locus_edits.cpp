#include "editors/genetics/locus_edits.h"

namespace morpheme {
namespace {

Locus readyLocus(GeneKind kind) {
    constexpr float thrifty = 0.6F;
    constexpr float dark = 8;
    const auto made = [](const char* name, Allele first, const char* second, Trait trait,
                         std::array<float, 3> factors) {
        Locus locus{name, {first, {second, 1 - first.frequency}}};
        for (std::size_t i = 0; const AllelePair genotype : genotypesAt(locus)) {
            setFactor(locus, genotype, trait, factors[i++]);
        }
        setFrequency(locus, 0, first.frequency);
        return locus;
    };
    switch (kind) {
    case GeneKind::Dominant:
        return made("dominant", {"A", 0.1F}, "a", Trait::Hunger, {thrifty, thrifty, 1});
    case GeneKind::Recessive:
        return made("recessive", {"a", 0.3F}, "A", Trait::Hunger, {thrifty, 1, 1});
    case GeneKind::HeterozygoteAdvantage:
        return made("balanced", {"S", 0.1F}, "A", Trait::Hunger, {1, thrifty, 1});
    case GeneKind::Lethal:
        return made("lethal", {"a", 0.3F}, "A", Trait::Lifespan, {0, 1, 1});
    case GeneKind::Camouflage:
        return made("ink", {"D", 0.5F}, "d", Trait::Ink, {dark, dark, 1 / dark});
    case GeneKind::Neutral:
        break;
    }
    return made("neutral", {"A", 0.5F}, "a", Trait::Hunger, {1, 1, 1});
}

std::string freeName(const std::string& wanted,
                     const std::function<bool(const std::string&)>& isTaken) {
    std::string name = wanted;
    for (int number = 2; isTaken(name); ++number) {
        name = wanted + std::to_string(number);
    }
    return name;
}

/// `change` edits the locus, and `mapped` says what a founder's allele becomes, if anything.
void changeLocus(Scenario& scenario, std::size_t locus, const std::function<void(Locus&)>& change,
                 const std::function<std::optional<AlleleId>(AlleleId)>& mapped) {
    Locus changed = scenario.loci[locus];
    change(changed);
    for (Founders* const group : scenario.groups()) {
        std::vector<GivenGenotype> kept;
        for (const GivenGenotype& given : group->genotypes) {
            const auto [index, pair] = resolve(given, scenario);
            if (std::cmp_not_equal(index, locus)) {
                kept.push_back(given);
            } else if (mapped(pair[0]) && mapped(pair[1])) {
                kept.push_back(
                    {changed.name, changed.genotypeName({*mapped(pair[0]), *mapped(pair[1])})});
            }
        }
        group->genotypes = std::move(kept);
    }
    scenario.loci[locus] = std::move(changed);
}

/// A file that holds a sample gets all its loci and alleles back when it is read.
void refuseIfFrozen(const Scenario& scenario, std::size_t locus) {
    for (const Founders* const group : scenario.groups()) {
        if (group->sample && findLocus((*group->sample)->loci, scenario.loci[locus].name)) {
            throw InputError(
                phrase("the sample among the founders carries %1; remove those founders first",
                       inQuotes(scenario.loci[locus].name)));
        }
    }
}

void refuseTwice(bool taken, std::string_view name) {
    if (taken) {
        throw InputError(phrase("%1 is taken; choose another name", inQuotes(name)));
    }
}

} // namespace

void addLocus(Scenario& scenario, GeneKind kind) {
    if (scenario.loci.size() >= mostLoci) {
        throw InputError(phrase("more than the limit of %1 loci", std::to_string(mostLoci)));
    }
    Locus locus = readyLocus(kind);
    locus.name = freeName(locus.name, [&](const std::string& name) {
        return findLocus(scenario.loci, name).has_value();
    });
    scenario.loci.push_back(std::move(locus));
}

void removeLocus(Scenario& scenario, std::size_t locus) {
    refuseIfFrozen(scenario, locus);
    changeLocus(
        scenario, locus, [](Locus& /*same*/) {}, [](AlleleId /*any*/) { return std::nullopt; });
    scenario.loci.erase(scenario.loci.begin() + static_cast<int>(locus));
}

void renameLocus(Scenario& scenario, std::size_t locus, std::string_view name) {
    name = trimmed(name);
    refuseIfFrozen(scenario, locus);
    checkLocusName(name);
    refuseTwice(
        std::cmp_not_equal(findLocus(scenario.loci, name).value_or(static_cast<int>(locus)), locus),
        name);
    changeLocus(scenario, locus, [&](Locus& own) { own.name = name; }, std::identity());
}

void addAllele(Scenario& scenario, std::size_t locus) {
    Locus& own = scenario.loci[locus];
    if (own.alleles.size() >= mostAlleles) {
        throw InputError(phrase("more than the limit of %1 alleles", std::to_string(mostAlleles)));
    }
    own.alleles.push_back({freeName(
        "B", [&](const std::string& name) { return own.alleleNamed(name).has_value(); })});
    setFrequency(own, static_cast<AlleleId>(own.alleles.size() - 1), 0.1F);
}

void removeAllele(Scenario& scenario, std::size_t locus, AlleleId allele) {
    refuseIfFrozen(scenario, locus);
    if (scenario.loci[locus].alleles.size() <= 2) {
        throw InputError(phrase("a gene needs two alleles or more"));
    }
    const auto mapped = [allele](AlleleId old) {
        return old == allele ? std::nullopt : std::optional<AlleleId>(old - (old > allele ? 1 : 0));
    };
    const auto remove = [&](Locus& own) {
        setFrequency(own, allele, 0);
        own.alleles.erase(own.alleles.begin() + allele);
        std::erase_if(own.effects, [&](const GenotypeEffect& effect) {
            return std::ranges::count(effect.alleles, allele) > 0;
        });
        for (GenotypeEffect& effect : own.effects) {
            effect.alleles = {*mapped(effect.alleles[0]), *mapped(effect.alleles[1])};
        }
    };
    changeLocus(scenario, locus, remove, mapped);
}

void renameAllele(Scenario& scenario, std::size_t locus, AlleleId allele, std::string_view name) {
    name = trimmed(name);
    refuseIfFrozen(scenario, locus);
    checkPlainName(name);
    refuseTwice(scenario.loci[locus].alleleNamed(name).value_or(allele) != allele, name);
    changeLocus(
        scenario, locus, [&](Locus& own) { own.alleles[allele].name = name; }, std::identity());
}

void setFrequency(Locus& locus, AlleleId allele, float frequency) {
    constexpr double places = 1e6; // so that 1 - 0.3 reads 0.7
    locus.alleles[allele].frequency = 0;
    const auto others = sumOf<double>(locus.alleles, &Allele::frequency);
    for (Allele& each : locus.alleles) {
        const double share = others > 0 ? each.frequency / others
                                        : 1 / (static_cast<double>(locus.alleles.size()) - 1);
        each.frequency =
            static_cast<float>(std::round(share * (1 - double{frequency}) * places) / places);
    }
    locus.alleles[allele].frequency = frequency;
}

float factorOf(const Locus& locus, AllelePair genotype, Trait trait) {
    const auto effect = std::ranges::find(locus.effects, genotype, &GenotypeEffect::alleles);
    return effect == locus.effects.end() ? 1 : effect->factors[trait];
}

void setFactor(Locus& locus, AllelePair genotype, Trait trait, float factor) {
    const auto effect = std::ranges::find(locus.effects, genotype, &GenotypeEffect::alleles);
    (effect == locus.effects.end() ? locus.effects.emplace_back(GenotypeEffect{genotype}) : *effect)
        .factors[trait] = factor;
    std::erase_if(locus.effects, [](const GenotypeEffect& each) {
        return each.factors == TraitFactors::filledWith(1);
    });
}

Parameters parametersOf(Locus& locus) {
    Parameter chromosome =
        number("locus.chromosome", locus.chromosome, {0, chromosomeRange.high}, "",
               "Genes on one chromosome are linked; 0 is a chromosome of its own");
    chromosome.set = [&locus, set = chromosome.set](std::string_view text) {
        set(text);
        locus.at = locus.chromosome == 0 ? 0 : locus.at;
    };
    Parameters table{chromosome};
    if (locus.chromosome != 0) {
        table.push_back(number("locus.place", locus.at, centimorganRange, "cM",
                               "Along the chromosome; genes one centimorgan apart are parted in "
                               "one gamete of a hundred"));
    }
    table.push_back(number("locus.mutation", locus.mutation, {0, 1}, "a gamete",
                           "The chance that an allele is passed on as one of the others"));
    return table;
}

void addRegion(Scenario& scenario) {
    std::vector<Region>& regions = scenario.regions;
    const Vec2 desk = scenario.terrain.size;
    if (regions.size() >= mostRegions) {
        throw InputError(phrase("more than the limit of %1 regions", std::to_string(mostRegions)));
    }
    if (regions.empty()) {
        regions = {{"west", {desk.x / 4, desk.y / 2}, {desk.x / 2, desk.y}},
                   {"east", {3 * desk.x / 4, desk.y / 2}, {desk.x / 2, desk.y}}};
        return;
    }
    const auto isTaken = [&](const std::string& name) {
        return std::ranges::count(regions, name, &Region::name) > 0;
    };
    regions.insert(regions.begin(), {freeName("middle", isTaken), desk / 2, desk / 2});
}

void renameRegion(Scenario& scenario, std::size_t region, std::string_view name) {
    name = trimmed(name);
    checkRegionName(name);
    refuseTwice(name != scenario.regions[region].name &&
                    std::ranges::count(scenario.regions, name, &Region::name) > 0,
                name);
    scenario.regions[region].name = name;
}

Parameters parametersOf(Region& region) {
    return {
        number("region.x", region.at.x, {0, largestDesk}, "units", "Of its middle, from the left"),
        number("region.y", region.at.y, {0, largestDesk}, "units", "Of its middle, from the top"),
        number("region.width", region.size.x, regionSizeRange, "units", "From left to right"),
        number("region.height", region.size.y, regionSizeRange, "units", "From top to bottom")};
}

} // namespace morpheme
