#include "core/history/pedigree.h"

#include "core/base/lists.h"
#include "core/ecology/world/record_keeping.h"
#include <algorithm>
#include <numeric>
#include <unordered_set>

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

/// With the fathers of the unborn.
std::unordered_set<CreatureId> parentsOfTheLiving(const World& world) {
    std::unordered_set<CreatureId> parents;
    for (const Creature& creature : world.creatures) {
        parents.insert({creature.parentage.mother, creature.parentage.father,
                        creature.pregnancy ? creature.pregnancy->father : 0});
    }
    return parents;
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

void Pedigree::add(LifeRecord life) {
    latest_.push_back(std::move(life));
    if (latest_.size() >= livesInBlock) {
        earlier_.push_back(std::make_shared<const Lives>(std::exchange(latest_, {})));
    }
}

void Pedigree::simplify(const World& world, PedigreeMemory memory) {
    const auto bytesFrom = [](std::span<const std::shared_ptr<const Lives>> blocks) {
        return sumOf<std::size_t>(blocks, [&](const auto& block) { return bytesIn(*block); });
    };
    const std::size_t done = std::min<std::size_t>(simplified_, earlier_.size());
    if (bytesFrom(std::span(earlier_).subspan(done)) <= memory.recent) {
        return;
    }
    const auto firstRecent =
        earlier_.begin() + std::midpoint<std::ptrdiff_t>(std::ssize(earlier_), done);

    std::unordered_set<CreatureId> needed = parentsOfTheLiving(world);
    const auto needParents = [&](const LifeRecord& life) {
        needed.insert({life.mother, life.father});
    };
    std::ranges::for_each(latest_, needParents);
    std::for_each(firstRecent, earlier_.end(),
                  [&](const auto& block) { std::ranges::for_each(*block, needParents); });
    std::vector<const LifeRecord*> old;
    std::for_each(earlier_.begin(), firstRecent, [&](const auto& block) {
        std::ranges::transform(*block, std::back_inserter(old),
                               [](const LifeRecord& life) { return &life; });
    });
    std::ranges::sort(old, std::greater(), &LifeRecord::id);
    for (const LifeRecord* const life : old) {
        // One with no cause of death was taken off the desk, and may be put back.
        if (!life->cause || needed.contains(life->id)) {
            needed.insert(life->id);
            needParents(*life);
        }
    }

    Pedigree kept;
    std::for_each(earlier_.begin(), firstRecent, [&](auto& block) {
        for (const LifeRecord& life : *block) {
            if (needed.contains(life.id)) {
                kept.add(life);
            }
        }
        block.reset();
    });
    kept.earlier_.push_back(std::make_shared<const Lives>(std::move(kept.latest_)));
    std::span<const std::shared_ptr<const Lives>> ancestors = kept.earlier_;
    for (std::size_t bytes = bytesFrom(ancestors); bytes > memory.ancestors;
         ancestors = ancestors.subspan(1)) {
        bytes -= bytesIn(*ancestors.front());
    }
    forgotten_ += std::ssize(old);
    for (const auto& block : ancestors) {
        forgotten_ -= std::ssize(*block);
    }
    earlier_.insert(earlier_.erase(earlier_.begin(), firstRecent), ancestors.begin(),
                    ancestors.end());
    simplified_ = static_cast<std::uint32_t>(ancestors.size());
}

void Pedigree::cutOff(Tick tick) {
    const auto isFuture = [tick](const LifeRecord& life) { return life.died > tick; };
    const auto first = std::ranges::find_if(
        earlier_, [&](const auto& block) { return std::ranges::any_of(*block, isFuture); });
    std::vector<std::shared_ptr<const Lives>> later(first, earlier_.end());
    earlier_.erase(first, earlier_.end());
    simplified_ = std::min(simplified_, static_cast<std::uint32_t>(earlier_.size()));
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
            *parent = *parent < life.id ? *parent : 0;
        }
    }
    return lives;
}

const LifeRecord* findLife(std::span<const LifeRecord> lives, CreatureId id) {
    const auto found = std::ranges::lower_bound(lives, id, {}, &LifeRecord::id);
    return found != lives.end() && found->id == id ? &*found : nullptr;
}

bool lacksAncestors(std::span<const LifeRecord> lives) {
    return std::ranges::any_of(lives, [&](const LifeRecord& life) {
        return (life.mother != 0 && findLife(lives, life.mother) == nullptr) ||
               (life.father != 0 && findLife(lives, life.father) == nullptr);
    });
}

} // namespace morpheme
