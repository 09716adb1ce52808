#include "core/ecology/commands.h"

#include "core/ecology/behaviour/contagion.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/world/locus_effects.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/ecology/world/world_state.h"
#include "core/files/yaml_reader.h"

#include <numeric>

namespace morpheme {
namespace {

constexpr float cloneGap =
    3; ///< units beyond the radius of its model, so that it is seen to be new

class CommandRunner {
public:
    CommandRunner(World& world, Execution execution) : world_(world), execution_(execution) {}

    Command operator()(const Release& release) {
        makeSureOfRoom(release.count);
        Alphabet alphabet = world_.alphabet;
        Genome genome = adopt(release.specimen, alphabet);
        const PhenotypePtr phenotype =
            makePhenotype(std::move(genome), alphabet, world_.settings());
        world_.alphabet = std::move(alphabet);
        Remove back = admit({phenotype, {world_.scenario->mindOfWord(phenotype->genome.word)}},
                            release.count, release.at);
        noteRelease(world_, phenotype->genome.word, release.count);
        return back;
    }

    Command operator()(const Thaw& thaw) {
        makeSureOfRoom(thaw.count);

        Remove back = nextIds(thaw.count);
        releaseGroup(world_, thaw.group(), execution_);
        return back;
    }

    Command operator()(SwitchLamp command) {
        world_.terrain.lamp().toggle();
        return command;
    }

    Command operator()(const Revise& command) {
        Revise back{revisionText(*world_.scenario)};
        revise(world_, command.text, execution_);
        return back;
    }

    Command operator()(const Carry& carry) {
        Creature& creature = living(carry.id);
        const Vec2 from = std::exchange(creature.motion.pose.position, carry.to);
        settle(creature, world_.terrain);
        return Carry{carry.id, from};
    }

    Command operator()(const Clone& clone) {
        makeSureOfRoom(1);
        const Creature model = living(clone.id);
        const GeneticMap& map = *world_.map;
        Remove back = admit(
            {model.phenotype, model.mindRef,
             knownUnder(map.loci, *model.genotype, map.loci, map.markers), model.side},
            1,
            model.position() + rightOf(model.motion.heading()) * (model.body().radius + cloneGap));
        world_.creatures.back().ancestry.releases = model.ancestry.releases;
        return back;
    }

    Command operator()(const Feed& feed) {
        Needs& needs = living(feed.id).needs;
        return Feed{feed.id, std::exchange(needs[Need::Hunger], saturate(feed.hunger)),
                    std::exchange(needs[Need::Thirst], saturate(feed.thirst))};
    }

    Command operator()(const FollowPath& lead) {
        if (lead.path.size() > longestPath) {
            throw InputError(phrase("the path is longer than the limit of %1 points",
                                    std::to_string(longestPath)));
        }
        Creature& creature = living(lead.id);
        FollowPath back{lead.id,
                        {creature.navigation.path.rbegin(), creature.navigation.path.rend()}};
        creature.navigation.path.assign(lead.path.rbegin(), lead.path.rend());
        settle(creature, world_.terrain);
        return back;
    }

    Command operator()(const Remove& remove) {
        RestoreCreatures back;
        for (const CreatureId id : remove.ids) {
            if (const int index = world_.indexOf(id); index >= 0) {
                const Creature& creature = world_.creatures[index];
                back.creatures.push_back(
                    {creature, specimenOf(creature.phenotype->genome, world_.alphabet)});
                if (creature.pregnancy) {
                    back.creatures.back().sire =
                        specimenOf(creature.pregnancy->sire, world_.alphabet);
                }
                noteRemoval(world_, creature);
                world_.creatures.erase(world_.creatures.begin() + index);
            }
        }
        if (back.creatures.empty()) {
            throw InputError(gone());
        }
        world_.tally.removed += std::ssize(back.creatures);
        censusAfterMigration(world_);
        return back;
    }

    Command operator()(const RestoreCreatures& restore) {
        makeSureOfRoom(std::ssize(restore.creatures));
        const Alphabet before = world_.alphabet;
        std::map<CreatureId, Creature> returning;
        try {
            for (const RestoreCreatures::Kept& kept : restore.creatures) {
                returning[kept.creature.id] = revived(kept);
            }
        } catch (const InputError&) {
            world_.alphabet = before;
            throw;
        }
        Remove back;
        for (auto& [id, creature] : returning) {
            back.ids.push_back(id);
            noteReturn(world_, creature);
            world_.creatures.insert(
                std::ranges::lower_bound(world_.creatures, id, {}, &Creature::id),
                std::move(creature));
        }
        world_.tally.removed -= std::ssize(returning);
        censusAfterMigration(world_);
        return back;
    }

    Command operator()(const SwapSheet& swap) {
        requireSound(!swap.sheet || (swap.sheet->isSound() && swap.sheet->serial == swap.serial),
                     "a sheet");
        PaperSupply& paper = world_.terrain.paper();
        SwapSheet back{swap.serial, paper.pickUp(swap.serial)};
        if (swap.sheet) {
            paper.putDown(*swap.sheet, world_.terrain.obstacles());
        }
        return back;
    }

    Command operator()(const Outbreak& outbreak) {
        requireSound(outbreak.text.size() <= longestTypo, "a typo");
        if (!letLoose(world_, outbreak)) {
            throw InputError(phrase("there is no healthy word on the desk that contains %1",
                                    inQuotes(spelling(outbreak.text))));
        }
        return SwapHosts{world_.tally.outbreaks};
    }

    Command operator()(const SwapHosts& swap) {
        for (const SwapHosts::Host& host : swap.hosts) {
            requireSound(isSound(host.sickness), "a typo");
        }
        SwapHosts back{swap.outbreak};
        for (Creature& creature : world_.creatures) {
            if (creature.sickness.typo && creature.sickness.typo->outbreak == swap.outbreak) {
                back.hosts.push_back({creature.id, std::exchange(creature.sickness, {})});
            }
        }
        for (const auto& [id, sickness] : swap.hosts) {
            if (const int index = world_.indexOf(id);
                index >= 0 && !world_.creatures[index].sickness.typo) {
                world_.creatures[index].sickness = sickness;
            }
        }
        return back;
    }

private:
    static std::string gone() { return phrase("that creature is no longer on the desk"); }

    Creature& living(CreatureId id) {
        const int index = world_.indexOf(id);
        if (index < 0) {
            throw InputError(gone());
        }
        return world_.creatures[index];
    }

    void makeSureOfRoom(std::int64_t count) const {
        const int limit = world_.settings().limit;
        if (count < 1 || count > limit - std::ssize(world_.creatures)) {
            throw InputError(
                phrase("there is no room for %1 more: the desk's limit is %2 creatures",
                       std::to_string(count), std::to_string(limit)));
        }
        checkRoom(*world_.scenario, std::ssize(world_.creatures) + count);
    }

    Remove nextIds(int count) const {
        Remove next{std::vector<CreatureId>(count)};
        std::iota(next.ids.begin(), next.ids.end(), world_.lastId + 1);
        return next;
    }

    Remove admit(const Newcomer& newcomer, int count, std::optional<Vec2> at) {
        Remove back = nextIds(count);
        addNewcomers(world_, std::vector(count, newcomer), at);
        return back;
    }

    /// The letters, the minds, the loci and the furniture may all have changed while it was away.
    Creature revived(const RestoreCreatures::Kept& kept) {
        Creature creature = kept.creature;
        if (world_.find(creature.id) != nullptr) {
            throw InputError(phrase("that creature is already on the desk"));
        }
        const auto fit = [&](MindRef& mindRef) {
            if (mindRef.mind >= world_.scenario->mindCount() ||
                mindRef.founders > std::ssize(world_.scenario->founders)) {
                mindRef = {};
            }
        };
        creature.phenotype =
            makePhenotype(adopt(kept.body, world_.alphabet), world_.alphabet, world_.settings());
        creature.mind.rule = -1;
        if (creature.pregnancy) {
            creature.pregnancy->sirePhenotype = nullptr;
        }
        fit(creature.mindRef);
        if (creature.pregnancy && kept.sire) {
            creature.pregnancy->sire = adopt(*kept.sire, world_.alphabet);
            fit(creature.pregnancy->mindRef);
        }
        settle(creature, world_.terrain);
        refitGenotypes(creature, world_);
        checkCreature(creature, world_);
        expressGenotype(creature, world_);
        creature.rules = world_.rulesFor(creature.phenotype->genome, creature.mindRef.mind);
        return creature;
    }

    World& world_;
    Execution execution_;
};

} // namespace

Founders Thaw::group() const {
    const FrozenSample frozen = readSample(parseStoredYaml(sample, "the thawed sample"));
    requireSound(minds.size() == frozen->minds.size(), "a sample's minds");
    return {.word = frozen.commonestWord(), .count = count, .sample = frozen, .sampleMinds = minds};
}

Command carryOut(const Command& command, World& world, Execution execution) {
    return std::visit(CommandRunner(world, execution), command);
}

Command carryOut(const Command& command, World& world) {
    Workers alone(1);
    return carryOut(command, world, {alone});
}

} // namespace morpheme
