#include "core/exports/pedigree_table.h"

#include "core/ecology/world/record_keeping.h"

namespace morpheme {
namespace {

/// As the ALife phylogeny standard has it.
std::string ancestorListOf(const LifeRecord& life) {
    std::string list;
    for (const CreatureId parent : {life.mother, life.father}) {
        if (parent != 0) {
            list += (list.empty() ? "" : ",") + std::to_string(parent);
        }
    }
    return "[" + (list.empty() ? "none" : list) + "]";
}

double idCell(CreatureId id) {
    return id == 0 ? NAN : static_cast<double>(id);
}

} // namespace

PedigreeTable::PedigreeTable(const Run& run, Sink sink)
    : sink_(std::move(sink)), scenario_(run.world().scenario), map_(run.world().map),
      world_(run.world()) {
    for (const char* const name :
         {"id", "ancestor_list", "origin_time", "destruction_time", "mother", "father", "sex",
          "cause", "word", "species", "region", "generation", "inbreeding"}) {
        csv_.text(name);
    }
    const auto geneTitles = [this](bool released) {
        for (const GeneRow& gene : geneTable) {
            if (isReleased(gene.key) == released) {
                csv_.text("gene_" + std::string(gene.name));
            }
        }
    };
    geneTitles(true);
    for (const Locus& locus : map_->loci) {
        csv_.text("locus_" + locus.name);
    }
    csv_.text("mean_generation").text("inbreeding_estimated");
    geneTitles(false);
    csv_.endRow();
    std::vector<LifeRecord> past = run.history().pedigree.upTo(world_);
    isWhole_ = run.history().pedigree.forgotten() == 0 && !lacksAncestors(past);
    for (LifeRecord& life : past) {
        waiting_[life.id] = std::move(life);
    }
    catchUp();
}

void PedigreeTable::noteEnded(const LifeRecord& life) {
    if (life.id <= written_) {
        return;
    }
    const auto [entry, isNew] = waiting_.try_emplace(life.id, life);
    LifeRecord& row = entry->second;
    if (!isNew) {
        const std::pair known(row.mother, row.father);
        row = life;
        std::tie(row.mother, row.father) = known;
    }
    if (world_.map != map_ && !world_.map->hasLayoutOf(*map_)) {
        row.alleles.clear(); // a replayed edit has changed what they mean
    }
}

void PedigreeTable::catchUp() {
    writeBefore(world_.creatures.empty() ? world_.lastId + 1 : world_.creatures.front().id);
}

void PedigreeTable::finish() {
    for (const Creature& creature : world_.creatures) {
        noteEnded(lifeRecordOf(creature, world_));
    }
    writeBefore(world_.lastId + 1);
}

void PedigreeTable::writeBefore(CreatureId end) {
    constexpr std::size_t piece = 65'536;
    for (; !waiting_.empty() && waiting_.begin()->first < end; waiting_.erase(waiting_.begin())) {
        written_ = waiting_.begin()->first;
        writeRow(waiting_.begin()->second);
        if (csv_.bytes().size() > piece) {
            sink_(csv_.take());
        }
    }
    if (!csv_.bytes().empty()) {
        sink_(csv_.take());
    }
}

void PedigreeTable::writeRow(const LifeRecord& life) {
    const std::vector<Region>& regions = scenario_->regions;
    const std::size_t region = regionAt(regions, life.place);
    csv_.number(idCell(life.id)).text(ancestorListOf(life)).number(static_cast<double>(life.born));
    csv_.number(life.died ? static_cast<double>(*life.died) : NAN);
    csv_.number(idCell(life.mother)).number(idCell(life.father));
    csv_.text(life.female ? "female" : "male").text(life.cause ? nameOf(*life.cause) : "");
    csv_.text(spelling(life.word)).number(life.species);
    csv_.text(region < regions.size() ? regions[region].name : "");
    csv_.number(life.generation).number(life.inbreeding);
    const auto geneCells = [&](bool released) {
        for (const Gene gene : every<Gene>) {
            if (isReleased(gene) == released) {
                csv_.number(life.genes[gene]);
            }
        }
    };
    geneCells(true);
    for (std::size_t i = 0; i < map_->loci.size(); ++i) {
        csv_.text(life.alleles.empty() ? "" : map_->loci[i].genotypeName(life.alleles[i], '|'));
    }
    csv_.number(life.meanGeneration.value_or(life.generation == 0 ? 0 : NAN));
    const bool estimated = isInbreedingEstimated(life, world_);
    hasEstimates_ = hasEstimates_ || estimated;
    csv_.number(estimated ? 1 : 0);
    geneCells(false);
    csv_.endRow();
}

} // namespace morpheme
