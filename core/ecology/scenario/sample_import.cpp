#include "core/ecology/scenario/sample_import.h"

namespace morpheme {

void bringLoci(Scenario& scenario, const FrozenSample& sample) {
    scenario.markers = std::max(scenario.markers, sample->markers);
    for (const Locus& locus : sample->loci) {
        const auto known = findLocus(scenario.loci, locus.name);
        Locus& own =
            known ? scenario.loci[*known] : scenario.loci.emplace_back(lackedByFounders(locus));
        for (const Allele& allele : locus.alleles) {
            if (!own.alleleNamed(allele.name)) {
                own.alleles.push_back({allele.name, 0});
            }
        }
        if (own.realAlleles() > mostAlleles) {
            throw InputError(
                phrase("more than the limit of %1 alleles", std::to_string(mostAlleles)));
        }
    }
    if (scenario.loci.size() > mostLoci) {
        throw InputError(phrase("more than the limit of %1 loci", std::to_string(mostLoci)));
    }
}

std::string lackedLociText(const Scenario& scenario) {
    constexpr int mostNamed = 5;
    std::string names;
    int count = 0;
    for (const Locus& locus : scenario.loci) {
        const auto absent = locus.alleleNamed(absentAllele);
        if (!absent || locus.alleles[*absent].frequency == 0) {
            continue;
        }
        const auto brings = [&](const Founders* group) {
            return group->sample && findLocus((*group->sample)->loci, locus.name);
        };
        if ((scenario.founders.empty() || !std::ranges::all_of(scenario.groups(), brings)) &&
            ++count <= mostNamed) {
            names += (count == 1 ? "" : ", ") + inQuotes(locus.name);
        }
    }
    return count == 0 ? ""
                      : phrase("only a sample brings %1; those who lack it carry the further "
                               "allele %2, which has no effect",
                               names + (count > mostNamed ? "…" : ""), std::string(absentAllele));
}

std::string bringMind(Scenario& scenario, const NamedMind& mind) {
    // Its namesake first, since two minds may have the same rules in order to mark two lines.
    const int namesake = scenario.mindNamed(mind.name);
    if (scenario.rulesOf(namesake) == mind.rules) {
        return std::string(scenario.mindName(namesake));
    }
    for (int other = 0; other < scenario.mindCount(); ++other) {
        if (scenario.rulesOf(other) == mind.rules) {
            return std::string(scenario.mindName(other));
        }
    }
    std::string name = mind.name;
    for (int number = 1; name == usualMind || scenario.mindNamed(name) != 0; ++number) {
        name = "sample" + std::to_string(number);
    }
    addMind(scenario, name, mind.rules);
    return scenario.minds.back().name;
}

Founders groupFrom(const FrozenSample& sample, Scenario& scenario) {
    bringLoci(scenario, sample);
    Founders group{.word = sample.commonestWord(),
                   .count = static_cast<int>(sample->creatures.size()),
                   .sample = sample};
    for (const NamedMind& mind : sample->minds) {
        group.sampleMinds.push_back(bringMind(scenario, mind));
    }
    return group;
}

} // namespace morpheme
