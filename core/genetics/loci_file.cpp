#include "core/genetics/loci_file.h"

#include <algorithm>
#include <cmath>

namespace morpheme {
namespace {

std::string readPlainName(const Node& node) {
    std::string name(trimmed(node.text()));
    locating(node.origin(), [&] { checkPlainName(name); });
    return name;
}

/// A map of frequencies, or a list of names that are equally common.
void readAlleles(const Node& node, Locus& locus) {
    constexpr double rounding = 0.0101; // so that thirds may be written 0.33
    double sum = 0;
    const auto add = [&](const Node& name, double frequency) {
        if (locus.realAlleles() == mostAlleles && name.text() != absentAllele) {
            name.fail(phrase("more than the limit of %1 alleles", std::to_string(mostAlleles)));
        }
        Allele allele{readPlainName(name), static_cast<float>(frequency)};
        if (locus.alleleNamed(allele.name)) {
            name.fail(phrase("%1 is listed twice; keep one", inQuotes(allele.name)));
        }
        locus.alleles.push_back(std::move(allele));
        sum += frequency;
    };
    if (node.kind() == Node::Kind::List) {
        for (const Node& name : node.items()) {
            add(name, 1 / static_cast<double>(node.items().size()));
        }
    } else {
        for (const Node::Entry& entry : node.entries()) {
            add(entry.key, entry.value.number({}));
        }
    }
    if (locus.alleles.size() < 2) {
        node.fail(phrase("a locus needs two alleles or more, such as {A: 0.5, a: 0.5}"));
    }
    if (std::abs(sum - 1) > rounding) {
        node.fail(phrase("the frequencies of %1 add up to %2; make them add up to 1",
                         inQuotes(locus.name), fixedText(sum, 2)));
    }
}

void readEffects(const Node& node, Locus& locus) {
    for (const Node::Entry& entry : node.entries()) {
        const std::string& name = entry.key.text();
        GenotypeEffect effect{
            locating(entry.key.origin(), [&] { return locus.parseGenotype(name); })};
        std::ranges::sort(effect.alleles);
        if (std::ranges::count(locus.effects, effect.alleles, &GenotypeEffect::alleles) > 0) {
            entry.key.fail(phrase("%1 is listed twice; keep one",
                                  inQuotes(locus.genotypeName(effect.alleles))));
        }
        for (const Node::Entry& factor : entry.value.entries()) {
            const auto trait = static_cast<Trait>(factor.key.choice(traitNames, "trait"));
            effect.factors[trait] = static_cast<float>(factor.value.number(factorRangeOf(trait)));
        }
        locus.effects.push_back(effect);
    }
}

Locus readLocus(const Node& node) {
    node.allowOnly({"name", "alleles", "chromosome", "at", "mutation", "effects"});
    Locus locus{readPlainName(node.require("name"))};
    locating(node.origin(), [&] { checkLocusName(locus.name); });
    readAlleles(node.require("alleles"), locus);
    if (const auto chromosome = node.find("chromosome")) {
        locus.chromosome = chromosome->integer(chromosomeRange);
    }
    if (const auto at = node.find("at")) {
        if (locus.chromosome == 0) {
            at->fail(phrase("'at' is a place on a chromosome; add 'chromosome: 1', or remove it"));
        }
        locus.at = static_cast<float>(at->number(centimorganRange));
    }
    if (const auto mutation = node.find("mutation")) {
        locus.mutation = static_cast<float>(mutation->number({}));
    }
    if (const auto effects = node.find("effects")) {
        readEffects(*effects, locus);
    }
    return locus;
}

void writeEffect(YamlWriter& out, const GenotypeEffect& effect) {
    out.map(YamlWriter::Style::Flow, [&] {
        for (std::size_t i = 0; i < traitNames.size(); ++i) {
            if (effect.factors[i] != 1) {
                out.key(traitNames[i]).number(effect.factors[i]);
            }
        }
    });
}

} // namespace

std::vector<Locus> readLoci(const Node& list) {
    std::vector<Locus> loci;
    for (const Node& node : list.kind() == Node::Kind::Map ? std::vector{list} : list.items()) {
        if (loci.size() == mostLoci) {
            node.fail(phrase("more than the limit of %1 loci", std::to_string(mostLoci)));
        }
        Locus locus = readLocus(node);
        if (findLocus(loci, locus.name)) {
            node.fail(phrase("%1 is listed twice; keep one", inQuotes(locus.name)));
        }
        loci.push_back(std::move(locus));
    }
    return loci;
}

void writeLocus(YamlWriter& out, const Locus& locus) {
    out.map(YamlWriter::Style::Block, [&] {
        out.key("name").text(locus.name).key("alleles").map(YamlWriter::Style::Flow, [&] {
            for (const Allele& allele : locus.alleles) {
                out.key(allele.name).number(allele.frequency);
            }
        });
        if (locus.chromosome != 0) {
            out.key("chromosome").integer(locus.chromosome).key("at").number(locus.at);
        }
        if (locus.mutation > 0) {
            out.key("mutation").number(locus.mutation);
        }
        if (!locus.effects.empty()) {
            out.key("effects").map(YamlWriter::Style::Block, [&] {
                for (const GenotypeEffect& effect : locus.effects) {
                    writeEffect(out.key(locus.genotypeName(effect.alleles)), effect);
                }
            });
        }
    });
}

} // namespace morpheme
