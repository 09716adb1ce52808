#include "core/history/pedigree.h"

#include "core/base/lists.h"
#include "core/ecology/record_keeping.h"

namespace morpheme {
namespace {

constexpr std::size_t livesInBlock = 256;

/// Judged by its last, since lives are much alike.
std::size_t bytesIn(const std::vector<LifeRecord>& lives) {
    constexpr std::size_t heapOverhead = 48;
    return lives.empty()
               ? 0
               : lives.size() * (sizeof(LifeRecord) + heapOverhead + 4 * lives.back().word.size() +
                                 2 * lives.back().alleles.size());
}

bool hasAllelesOf(const LifeRecord& life, const World& world) {
    const bool sinceTheEdit =
        life.died > world.record.lociSince || world.record.lociSince == world.record.since;
    return sinceTheEdit &&
           std::ranges::equal(life.alleles, world.map->loci,
                              [](AllelePair pair, const Locus& locus) {
                                  return std::max(pair[0], pair[1]) < locus.alleles.size();
                              });
}

} // namespace

void Pedigree::add(LifeRecord life, std::size_t memory) {
    latest_.push_back(std::move(life));
    if (latest_.size() < livesInBlock) {
        return;
    }
    earlier_.push_back(std::make_shared<const Lives>(std::exchange(latest_, {})));
    auto kept = earlier_.end();
    for (std::size_t bytes = 0; kept != earlier_.begin(); --kept) {
        bytes += bytesIn(**std::prev(kept));
        if (bytes > memory) {
            break;
        }
    }
    earlier_.erase(earlier_.begin(), kept);
}

void Pedigree::cutOff(Tick tick) {
    const auto isFuture = [tick](const LifeRecord& life) { return life.died > tick; };
    const auto first = std::ranges::find_if(
        earlier_, [&](const auto& block) { return std::ranges::any_of(*block, isFuture); });
    std::vector<std::shared_ptr<const Lives>> later(first, earlier_.end());
    earlier_.erase(first, earlier_.end());
    later.push_back(std::make_shared<const Lives>(std::exchange(latest_, {})));
    for (const auto& block : later) {
        for (const LifeRecord& life : *block) {
            if (!isFuture(life)) {
                add(life);
            }
        }
    }
}

void Pedigree::lookBack(Tick from, const std::function<bool(const LifeRecord&)>& visit) const {
    const auto goesOn = [&](const Lives& block) {
        return block.empty() || block.front().died > from ||
               std::all_of(block.rbegin(), block.rend(),
                           [&](const LifeRecord& life) { return life.died > from || visit(life); });
    };
    bool more = goesOn(latest_);
    for (auto block = earlier_.rbegin(); more && block != earlier_.rend(); ++block) {
        more = goesOn(**block);
    }
}

std::vector<LifeRecord> Pedigree::upTo(const World& world) const {
    // Newest first, for one who was taken away and put back has ended more than once.
    std::vector<LifeRecord> lives;
    lives.reserve(world.creatures.size() + latest_.size() + earlier_.size() * livesInBlock);
    for (const Creature& creature : world.creatures) {
        lives.push_back(lifeRecordOf(creature, world));
    }
    const auto take = [&](const Lives& block) {
        for (const LifeRecord& life : Reversed(block)) {
            if (life.died >= world.record.since && life.died <= world.tick && life.id > 0 &&
                life.id <= world.lastId) {
                lives.push_back(life);
                lives.back().alleles.resize(hasAllelesOf(life, world) ? life.alleles.size() : 0);
            }
        }
    };
    take(latest_);
    for (const auto& block : Reversed(earlier_)) {
        take(*block);
    }
    std::ranges::stable_sort(lives, {}, &LifeRecord::id);
    eraseRepeats(lives, [](const LifeRecord& a, const LifeRecord& b) { return a.id == b.id; });
    for (LifeRecord& life : lives) {
        for (CreatureId* const parent : {&life.mother, &life.father}) {
            *parent = *parent < life.id && findLife(lives, *parent) != nullptr ? *parent : 0;
        }
    }
    return lives;
}

const LifeRecord* findLife(std::span<const LifeRecord> lives, CreatureId id) {
    const auto found = std::ranges::lower_bound(lives, id, {}, &LifeRecord::id);
    return found != lives.end() && found->id == id ? &*found : nullptr;
}

} // namespace morpheme
