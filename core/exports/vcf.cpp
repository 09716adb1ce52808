#include "core/exports/vcf.h"

namespace morpheme {
namespace {

constexpr double basesInCentimorgan = 1e6;

std::string contigOf(int chromosome) {
    return chromosome == 0 ? "unlinked" : std::to_string(chromosome);
}

std::string vcfHeaderOf(const World& world) {
    const GeneticMap& map = *world.map;
    std::string text = "##fileformat=VCFv4.2\n##source=Morpheme " MORPHEME_VERSION "\n";
    int chromosome = 0;
    for (const std::size_t locus : map.order) {
        if (const int own = map.loci[locus].chromosome; own != 0 && own != chromosome) {
            text += "##contig=<ID=" + contigOf(chromosome = own) + ">\n";
        }
    }
    text += "##contig=<ID=" + contigOf(0) +
            ">\n"
            "##INFO=<ID=NAMES,Number=.,Type=String,Description=\"Names of the alleles\">\n"
            "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n"
            "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";
    text += world.creatures.empty() ? "" : "\tFORMAT";
    for (const Creature& creature : world.creatures) {
        text += "\tc" + std::to_string(creature.id);
    }
    return text + "\n";
}

/// Gives each site a place of its own, in rising order on each contig.
class VcfPlaces {
public:
    std::string next(int chromosome, float centimorgans) {
        position_ = std::exchange(chromosome_, chromosome) == chromosome ? position_ : 0;
        position_ = std::max(position_ + 1, 1 + std::llround(centimorgans * basesInCentimorgan));
        return contigOf(chromosome) + "\t" + std::to_string(position_);
    }

private:
    int chromosome_ = 0;
    long long position_ = 0;
};

template <typename AlleleOf>
std::string vcfRow(const World& world, std::string row, std::size_t alleles,
                   const std::string& info, AlleleOf alleleOf) {
    for (std::size_t i = 0; i < alleles; ++i) {
        row += (i < 2 ? "\t" : ",") + basesOf(i);
    }
    row += "\t.\tPASS\t" + info + (world.creatures.empty() ? "" : "\tGT");
    for (const Creature& creature : world.creatures) {
        row.append("\t").append(std::to_string(alleleOf(creature.genotype->copies[0])));
        row.append("|").append(std::to_string(alleleOf(creature.genotype->copies[1])));
    }
    return row + "\n";
}

} // namespace

std::string basesOf(std::size_t allele) {
    return (allele < 4 ? "" : basesOf(allele / 4 - 1)) + "ACGT"[allele % 4];
}

void writeVcf(const World& world, const Sink& sink) {
    const GeneticMap& map = *world.map;
    sink(vcfHeaderOf(world));
    VcfPlaces places;
    for (const std::size_t i : map.order) {
        const Locus& locus = map.loci[i];
        std::string info;
        for (const Allele& allele : locus.alleles) {
            info += (info.empty() ? "NAMES=" : ",") + allele.name;
        }
        sink(vcfRow(world, places.next(locus.chromosome, locus.at) + "\t" + locus.name,
                    locus.alleles.size(), info,
                    [i](const Gamete& gamete) { return gamete.alleles[i]; }));
    }
    for (std::size_t i = 0; i < map.markers; ++i) {
        sink(vcfRow(world, places.next(0, 0) + "\tm" + std::to_string(i + 1), 2, ".",
                    [i](const Gamete& gamete) { return bitAt(gamete.markers, i) ? 1 : 0; }));
    }
}

} // namespace morpheme
