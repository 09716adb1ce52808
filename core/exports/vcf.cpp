#include "core/exports/vcf.h"
#include <algorithm>

namespace morpheme {
namespace {

/// A million, unless a locus would then lie past the end of what tabix can index.
int basesInCentimorgan(const GeneticMap& map) {
    constexpr float furthestIndexed = 536;
    const bool fits = std::ranges::all_of(
        map.loci, [](const Locus& locus) { return locus.at <= furthestIndexed; });
    return fits ? 1'000'000 : 500'000;
}

std::string contigOf(int chromosome) {
    // plink takes the next numbers for X, Y and mitochondria, and refuses those after them.
    constexpr int humanAutosomes = 22;
    if (chromosome == 0) {
        return "unlinked";
    }
    return (chromosome > humanAutosomes ? "group" : "") + std::to_string(chromosome);
}

struct VcfSite {
    int chromosome = 0;
    long long position = 0;
    long long end = 0;

    std::string place() const { return contigOf(chromosome) + "\t" + std::to_string(position); }
};

/// The named loci in the map's order, and then the markers. None overlaps the one before.
std::vector<VcfSite> vcfSitesOf(const GeneticMap& map) {
    std::vector<VcfSite> sites;
    const auto add = [&, scale = basesInCentimorgan(map)](int chromosome, double centimorgans,
                                                          std::size_t alleles) {
        const long long taken =
            !sites.empty() && sites.back().chromosome == chromosome ? sites.back().end : 0;
        const long long position = 1 + std::max(taken, std::llround(centimorgans * scale));
        sites.push_back({chromosome, position, position + std::ssize(basesOf(0, alleles)) - 1});
    };
    for (const std::size_t i : map.order) {
        add(map.loci[i].chromosome, map.loci[i].at, map.loci[i].alleles.size());
    }
    for (std::size_t i = 0; i < map.markers; ++i) {
        add(0, 0, 2);
    }
    return sites;
}

std::string vcfHeaderOf(const World& world, std::span<const VcfSite> sites) {
    std::string text = "##fileformat=VCFv4.2\n##source=Morpheme " MORPHEME_VERSION
                       "\n##basesPerCentimorgan=" +
                       std::to_string(basesInCentimorgan(*world.map)) + "\n";
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (i + 1 == sites.size() || sites[i + 1].chromosome != sites[i].chromosome) {
            text += "##contig=<ID=" + contigOf(sites[i].chromosome) +
                    ",length=" + std::to_string(sites[i].end) + ">\n";
        }
    }
    text += "##INFO=<ID=NAMES,Number=R,Type=String,Description=\"Names of the alleles\">\n"
            "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n"
            "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";
    text += world.creatures.empty() ? "" : "\tFORMAT";
    for (const Creature& creature : world.creatures) {
        text += "\tc" + std::to_string(creature.id);
    }
    return text + "\n";
}

template <typename AlleleOf>
std::string vcfRow(const World& world, std::string row, std::size_t alleles,
                   const std::string& info, AlleleOf alleleOf) {
    for (std::size_t i = 0; i < alleles; ++i) {
        row += (i < 2 ? "\t" : ",") + basesOf(i, alleles);
    }
    row += "\t.\tPASS\t" + info + (world.creatures.empty() ? "" : "\tGT");
    for (const Creature& creature : world.creatures) {
        row.append("\t").append(std::to_string(alleleOf(creature.genotype->copies[0])));
        row.append("|").append(std::to_string(alleleOf(creature.genotype->copies[1])));
    }
    return row + "\n";
}

} // namespace

std::string basesOf(std::size_t allele, std::size_t alleles) {
    return (alleles <= 4 ? "" : basesOf(allele / 4, (alleles + 3) / 4)) + "ACGT"[allele % 4];
}

void writeVcf(const World& world, const Sink& sink) {
    const GeneticMap& map = *world.map;
    const std::vector<VcfSite> sites = vcfSitesOf(map);
    sink(vcfHeaderOf(world, sites));
    auto site = sites.begin();
    for (const std::size_t i : map.order) {
        const Locus& locus = map.loci[i];
        std::string info;
        for (const Allele& allele : locus.alleles) {
            info += (info.empty() ? "NAMES=" : ",") + allele.name;
        }
        sink(vcfRow(world, (site++)->place() + "\t" + locus.name, locus.alleles.size(), info,
                    [i](const Gamete& gamete) { return gamete.alleles[i]; }));
    }
    for (std::size_t i = 0; i < map.markers; ++i) {
        sink(vcfRow(world, (site++)->place() + "\tm" + std::to_string(i + 1), 2, ".",
                    [i](const Gamete& gamete) { return bitAt(gamete.markers, i) ? 1 : 0; }));
    }
}

} // namespace morpheme
