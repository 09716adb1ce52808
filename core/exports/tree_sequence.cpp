#include "core/exports/tree_sequence.h"

#include "core/base/lists.h"
#include "core/exports/vcf.h"
#include "core/genetics/meiosis.h"
#include <QJsonDocument>
#include <QJsonObject>
#include <numbers>

// Goes back through the pedigree from the living, and follows only what they have inherited. The
// markers of the dead were never stored: they do not mutate, so each is known from its descendants.
namespace morpheme {
namespace {

/// The part of one copy of an ancestor's genome that has reached the living.
struct AncestralCopy {
    std::int64_t node = 0;
    double time = 0;
    std::vector<bool> loci;
    AlleleBits markers;
    AlleleBits markerAlleles;
    std::vector<std::size_t> mutationsBelow; ///< that have none between them and this copy
};

struct NamedMutation {
    std::size_t locus = 0;
    std::int64_t node = 0;
    double time = 0;
    AlleleId allele = 0;
    std::optional<std::size_t> parent; ///< the last one before it on its line
};

std::string tabbed(std::initializer_list<std::string> cells) {
    std::string row;
    for (const std::string& cell : cells) {
        row.append(cell).append("\t");
    }
    row.back() = '\n';
    return row;
}

/// tskit's text tables have it in base64.
std::string metadataCell(const QJsonObject& metadata) {
    return QJsonDocument(metadata).toJson(QJsonDocument::Compact).toBase64().toStdString();
}

/// Crossovers in each generation between two neighbouring sites. Unlinked ones get the rate at
/// which half of all gametes have at least one, which is how msprime joins chromosomes.
double recombinationBetween(const Locus* site, const Locus* next) {
    const bool linked = site != nullptr && next != nullptr && site->chromosome != 0 &&
                        site->chromosome == next->chromosome;
    return linked ? std::min((double{next->at} - site->at) / 100, std::numbers::ln2)
                  : std::numbers::ln2;
}

void forEachBit(const AlleleBits& bits, const std::function<void(std::size_t)>& visit) {
    for (std::size_t word = 0; word < bits.size(); ++word) {
        for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1) {
            visit(word * bitsInWord + std::countr_zero(rest));
        }
    }
}

constexpr double justBorn = 0.5; ///< ticks: older than its sample, and younger than any parent

class AncestryTracer {
public:
    AncestryTracer(const Run& run, const TreeTables& tables)
        : world_(run.world()), map_(*world_.map), tables_(tables),
          lives_(run.history().pedigree.upTo(world_)), siteOf_(map_.loci.size()) {
        for (std::size_t site = 0; site < map_.order.size(); ++site) {
            siteOf_[map_.order[site]] = site;
        }
    }

    bool write() {
        tables_.nodes("id\tis_sample\ttime\tcreature\tcopy\tpopulation\tindividual\n");
        tables_.edges("left\tright\tparent\tchild\n");
        tables_.mutations("site\tnode\tderived_state\tparent\ttime\n");
        writeSites();
        writePopulationsAndIndividuals();
        writeSamples();
        for (const LifeRecord& life : Reversed(lives_)) {
            for (std::size_t copy = 0; copy < 2; ++copy) {
                if (auto traced = pending_.extract(copyNumber(life.id, copy))) {
                    traceBack(life, copy, traced.mapped());
                }
            }
        }
        writeNamedMutations();
        return reachesFounders_;
    }

private:
    std::size_t siteCount() const { return map_.loci.size() + map_.markers; }

    /// Null for a marker.
    const Locus* locusAt(std::size_t site) const {
        return site < map_.loci.size() ? &map_.loci[map_.order[site]] : nullptr;
    }

    void writeSites() const {
        tables_.sites("position\tancestral_state\tname\trecombination\n");
        for (std::size_t site = 0; site < siteCount(); ++site) {
            const Locus* const locus = locusAt(site);
            tables_.sites(tabbed(
                {std::to_string(site), basesOf(0, locus != nullptr ? locus->alleles.size() : 2),
                 locus != nullptr ? locus->name : "m" + std::to_string(site - map_.loci.size() + 1),
                 significantText(recombinationBetween(locus, locusAt(site + 1)), 7)}));
        }
    }

    void writePopulationsAndIndividuals() const {
        tables_.populations("id\tmetadata\n");
        const std::vector<Region>& regions = world_.scenario->regions;
        for (std::size_t i = 0; i <= regions.size(); ++i) {
            const std::string name = i < regions.size() ? regions[i].name : "the desk";
            tables_.populations(
                tabbed({std::to_string(i), metadataCell({{"name", name.c_str()}})}));
        }
        tables_.individuals("id\tflags\tlocation\tmetadata\tcreature\n");
        for (int i = 0; const Creature& creature : world_.creatures) {
            const QJsonObject metadata{{"name", "c" + QString::number(creature.id)},
                                       {"word", spelling(creature.word()).c_str()},
                                       {"sex", creature.female ? "female" : "male"},
                                       {"species", creature.species}};
            tables_.individuals(
                tabbed({std::to_string(i++), "0",
                        numberText(creature.position().x) + "," + numberText(creature.position().y),
                        metadataCell(metadata), std::to_string(creature.id)}));
        }
    }

    /// Null where its trace ends.
    const LifeRecord* parentOf(const LifeRecord& life, std::size_t copy) const {
        const LifeRecord* const parent = findLife(lives_, copy == 0 ? life.mother : life.father);
        return parent != nullptr && life.born > world_.record.lociSince &&
                       parent->alleles.size() == map_.loci.size() &&
                       life.alleles.size() == map_.loci.size()
                   ? parent
                   : nullptr;
    }

    /// A node with an individual is a sample. Roots, which have no place, are all in the last
    /// population, where their lines can meet if the trees are carried further back.
    std::int64_t addNode(double time, CreatureId creature, std::size_t copy,
                         std::optional<Vec2> place, std::int64_t individual = -1) {
        const std::vector<Region>& regions = world_.scenario->regions;
        tables_.nodes(tabbed({std::to_string(nodes_), individual >= 0 ? "1" : "0", numberText(time),
                              std::to_string(creature), std::to_string(copy),
                              std::to_string(place ? regionAt(regions, *place) : regions.size()),
                              std::to_string(individual)}));
        return nodes_++;
    }

    void addEdge(std::size_t left, std::size_t right, std::int64_t parent,
                 std::int64_t child) const {
        tables_.edges(tabbed({std::to_string(left), std::to_string(right), std::to_string(parent),
                              std::to_string(child)}));
    }

    AncestralCopy& ancestor(const LifeRecord& life, std::size_t copy) {
        const auto [entry, isNew] = pending_.try_emplace(copyNumber(life.id, copy));
        if (isNew) {
            const double time = std::max(static_cast<double>(world_.tick - life.born), justBorn);
            const auto place =
                parentOf(life, copy) != nullptr ? std::optional(life.place) : std::nullopt;
            entry->second = {addNode(time, life.id, copy, place), time,
                             std::vector<bool>(map_.loci.size()), AlleleBits(map_.markerWords()),
                             AlleleBits(map_.markerWords())};
        }
        return entry->second;
    }

    /// A sample is a copy as it is now, and a child of the same copy at birth.
    void writeSamples() {
        for (std::size_t i = 0; i < 2 * world_.creatures.size(); ++i) {
            const Creature& creature = world_.creatures[i / 2];
            addNode(0, creature.id, i % 2, creature.position(), static_cast<std::int64_t>(i / 2));
        }
        if (world_.creatures.empty()) {
            // tskit takes the length of the genome from the edges, and refuses a length of 0.
            const std::int64_t child = addNode(0, 0, 0, {});
            addEdge(0, siteCount(), addNode(justBorn, 0, 0, {}), child);
        }
        for (std::size_t i = 0; siteCount() > 0 && i < 2 * world_.creatures.size(); ++i) {
            const Creature& creature = world_.creatures[i / 2];
            AncestralCopy& own = ancestor(*findLife(lives_, creature.id), i % 2);
            own.loci.flip();
            for (std::size_t marker = 0; marker < map_.markers; ++marker) {
                own.markers[marker / bitsInWord] |= std::uint64_t{1} << (marker % bitsInWord);
            }
            own.markerAlleles = creature.genotype->copies[i % 2].markers;
            addEdge(0, siteCount(), own.node, static_cast<std::int64_t>(i));
        }
    }

    void addNamedMutation(std::size_t locus, AlleleId allele, AncestralCopy& own) {
        std::erase_if(own.mutationsBelow, [&](std::size_t below) {
            if (mutations_[below].locus == locus) {
                mutations_[below].parent = mutations_.size();
            }
            return mutations_[below].locus == locus;
        });
        own.mutationsBelow.push_back(mutations_.size());
        mutations_.push_back({locus, own.node, own.time, allele});
    }

    /// Where the trace ends, every allele is a mutation. Even the first is, because tskit takes a
    /// sample for missing if it has neither a mutation nor, once simplified, an ancestor.
    void writeRoot(const LifeRecord& life, std::size_t copy, AncestralCopy& own) {
        for (std::size_t locus = 0; locus < life.alleles.size(); ++locus) {
            if (own.loci[locus]) {
                addNamedMutation(locus, life.alleles[locus][copy], own);
            }
        }
        forEachBit(own.markers, [&](std::size_t marker) {
            tables_.mutations(
                tabbed({std::to_string(map_.loci.size() + marker), std::to_string(own.node),
                        basesOf(bitAt(own.markerAlleles, marker) ? 1 : 0, 2), "-1",
                        numberText(own.time)}));
            ++markerMutations_;
        });
    }

    void traceBack(const LifeRecord& life, std::size_t copy, AncestralCopy& own) {
        const LifeRecord* const parent = parentOf(life, copy);
        if (parent == nullptr) {
            const CreatureId id = copy == 0 ? life.mother : life.father;
            reachesFounders_ = reachesFounders_ && (id == 0 || findLife(lives_, id) != nullptr);
            writeRoot(life, copy, own);
            return;
        }
        const Segregation taken(map_, copyNumber(life.id, copy));
        std::array<std::size_t, 2> span{};
        std::int64_t spanParent = -1;
        const auto endSpan = [&] {
            if (spanParent >= 0) {
                addEdge(span[0], span[1], spanParent, own.node);
            }
        };
        const auto inherit = [&](std::size_t site, std::size_t from) -> AncestralCopy& {
            AncestralCopy& source = ancestor(*parent, from);
            if (site != span[1] || source.node != spanParent) {
                endSpan();
                span[0] = site;
                spanParent = source.node;
            }
            span[1] = site + 1;
            return source;
        };
        for (const std::size_t locus : map_.order) {
            if (own.loci[locus]) {
                inherit(siteOf_[locus], taken.loci[locus]).loci[locus] = true;
                if (life.alleles[locus][copy] != parent->alleles[locus][taken.loci[locus]]) {
                    addNamedMutation(locus, life.alleles[locus][copy], own);
                }
            }
        }
        forEachBit(own.markers, [&](std::size_t marker) {
            AncestralCopy& source =
                inherit(map_.loci.size() + marker, bitAt(taken.markers, marker) ? 1 : 0);
            const std::size_t word = marker / bitsInWord;
            const std::uint64_t bit = std::uint64_t{1} << (marker % bitsInWord);
            source.markers[word] |= bit;
            source.markerAlleles[word] |= own.markerAlleles[word] & bit;
        });
        endSpan();
        for (const std::size_t below : own.mutationsBelow) {
            ancestor(*parent, taken.loci[mutations_[below].locus]).mutationsBelow.push_back(below);
        }
    }

    /// Oldest first, since a mutation must come after its parent.
    void writeNamedMutations() const {
        const std::size_t last = markerMutations_ + mutations_.size() - 1;
        for (const NamedMutation& mutation : Reversed(mutations_)) {
            tables_.mutations(
                tabbed({std::to_string(siteOf_[mutation.locus]), std::to_string(mutation.node),
                        basesOf(mutation.allele, map_.loci[mutation.locus].alleles.size()),
                        mutation.parent ? std::to_string(last - *mutation.parent) : "-1",
                        numberText(mutation.time)}));
        }
    }

    const World& world_;
    const GeneticMap& map_;
    const TreeTables& tables_;
    std::vector<LifeRecord> lives_;
    std::vector<std::size_t> siteOf_;                ///< for each named locus
    std::map<std::uint64_t, AncestralCopy> pending_; ///< by the copy's number
    std::vector<NamedMutation> mutations_;           ///< newest first
    std::int64_t nodes_ = 0;
    std::size_t markerMutations_ = 0;
    bool reachesFounders_ = true;
};

} // namespace

bool writeTreeSequence(const Run& run, const TreeTables& tables) {
    return AncestryTracer(run, tables).write();
}

} // namespace morpheme
