#include "core/ecology/world/scenario_revision.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/locus_effects.h"
#include "core/ecology/world/mind_revision.h"
#include "core/ecology/world/record_keeping.h"
#include "core/files/yaml_reader.h"
#include "core/genetics/womb.h"

namespace morpheme {
namespace {

constexpr int leastRelearning = 8; ///< batches in the womb, for a body whose letters have changed

/// Visits each creature's genome, and that of the father of its litter.
template <typename Visit>
void forEachGenome(const World& world, Visit visit) {
    for (const Creature& creature : world.creatures) {
        visit(creature.phenotype->genome, creature.id);
        if (creature.pregnancy) {
            visit(creature.pregnancy->sire, creature.id);
        }
    }
}

/// The scenario's letters, and those others that newcomers brought or that the living still bear.
Alphabet alphabetAfter(const World& world, const Scenario& scenario) {
    Alphabet alphabet = scenario.alphabet;
    const auto keep = [&](char32_t letter) {
        if (!alphabet.has(letter)) {
            alphabet.define(letter, world.alphabet.glyph(letter));
        }
    };
    for (const char32_t letter : world.alphabet.letters()) {
        const Alphabet& old = world.scenario->alphabet;
        const bool isRedrawn = alphabet.has(letter) &&
                               (!old.has(letter) || old.glyph(letter) != alphabet.glyph(letter));
        if (world.isAdopted(letter) && !isRedrawn) {
            alphabet.define(letter, world.alphabet.glyph(letter));
        }
    }
    forEachGenome(world, [&](const Genome& genome, CreatureId /*id*/) {
        std::ranges::for_each(genome.word, keep);
    });
    return alphabet;
}

struct RegrownBody {
    Genome genome;
    SpringModelPtr model;

    /// Leaves its other genes, and what it has inherited of the letters that `isRedrawn` passes.
    void putInto(Genome& other, auto isRedrawn) const {
        std::vector<Reshaping> own = std::exchange(other.layout, genome.layout).reshapings;
        for (std::size_t i = 0; i < own.size(); ++i) {
            own[i] = isRedrawn(other.word[i]) ? Reshaping() : own[i];
        }
        if (std::ranges::count(own, Reshaping()) < std::ssize(own)) {
            other.layout.reshapings = std::move(own);
        }
        other.gaits = genome.gaits;
    }
};

RegrownBody regrown(Genome old, const World& world, Random random, Simd simd) {
    const Word word = std::exchange(old.word, {}); // with no word, only its waves are passed on
    BodyStyle style = world.settings().style;
    style.bodySize = old.layout.bodySize;
    if (style.form == Form::Auto) {
        style.form = old.layout.closure ? Form::Ring : Form::Snake;
    }
    const std::vector<std::optional<Join>> joins(old.layout.joins.begin(), old.layout.joins.end());
    SpringModelPtr model =
        makeSpringModel(word, world.alphabet, layOut(word, world.alphabet, style, random, joins));
    return {gestate(model, std::array{&std::as_const(old)},
                    std::max(world.settings().wombBatches, leastRelearning), random.seed(), simd),
            model};
}

/// Like founders, the bearers of one word share a few new bodies: a crowd would take minutes
/// otherwise.
void rebuildBodies(World& world, const Alphabet& before, Execution execution) {
    using Kind = std::tuple<Word, CreatureId, float, float, bool>;
    const auto kindOf = [&](const Genome& genome, CreatureId id) {
        return Kind{genome.word, id % world.settings().founderBodies, genome.layout.bodySize.scale,
                    genome.layout.bodySize.mass, genome.layout.closure.has_value()};
    };
    const auto isRedrawn = [&](char32_t letter) {
        Glyph glyph = before.glyph(letter);
        glyph.genes = world.alphabet.glyph(letter).genes;
        return glyph != world.alphabet.glyph(letter);
    };
    std::map<Kind, std::size_t> kinds;
    std::vector<const Genome*> sources;
    forEachGenome(world, [&](const Genome& genome, CreatureId id) {
        if (std::ranges::any_of(genome.word, isRedrawn) &&
            kinds.emplace(kindOf(genome, id), sources.size()).second) {
            sources.push_back(&genome);
        }
    });
    std::vector<RegrownBody> bodies(sources.size());
    execution.workers.forEach(sources.size(), [&](std::size_t i) {
        bodies[i] =
            regrown(*sources[i], world, Random(world.scenario->seed + world.tick, "regrowth", i),
                    execution.simd);
    });

    for (Creature& creature : world.creatures) {
        Genome genome = creature.phenotype->genome;
        SpringModelPtr model = creature.phenotype->model;
        if (const auto kind = kinds.find(kindOf(genome, creature.id)); kind != kinds.end()) {
            bodies[kind->second].putInto(genome, isRedrawn);
            model = genome.layout.reshapings.empty()
                        ? bodies[kind->second].model
                        : makeSpringModel(genome.word, world.alphabet, genome.layout);
            creature.motion = Motion(*model, creature.motion.pose);
        }
        // The genes of its letters may have changed too.
        creature.phenotype = std::make_shared<const Phenotype>(
            std::move(genome), std::move(model), world.alphabet, world.settings(),
            std::initializer_list<const Phenotype*>{creature.phenotype.get()});
        expressGenotype(creature, world);
        if (auto& pregnancy = creature.pregnancy) {
            if (const auto kind = kinds.find(kindOf(pregnancy->sire, creature.id));
                kind != kinds.end()) {
                bodies[kind->second].putInto(pregnancy->sire, isRedrawn);
                pregnancy->sirePhenotype = nullptr;
            }
        }
    }
}

void applyLifeSettings(World& world, const LifeSettings& life) {
    const LifeSettings before = std::exchange(world.life, life);
    if (life.territory != before.territory) {
        world.territories = Territories(world.scenario->terrain.size, life.territory);
    }
    if (life == before) {
        return;
    }
    for (Creature& creature : world.creatures) {
        expressGenotype(creature, world);
        if (life.learning != creature.mind.habits.has_value()) {
            creature.mind.habits = life.learning ? std::optional(Habits()) : std::nullopt;
        }
        creature.mind.rule = life.mind == before.mind ? creature.mind.rule : -1;
    }
    countTheLiving(world);
}

} // namespace

void applySettingsInForce(World& world) {
    const auto [terrain, life] = world.effects.settingsOver(*world.scenario);
    world.terrain.change(terrain);
    applyLifeSettings(world, life);
}

void refurnish(World& world) {
    const Scenario& scenario = *world.scenario;
    const TerrainSettings before = world.terrain.settings();
    const TerrainSettings after = world.effects.settingsOver(scenario).first;
    Terrain terrain(after, world.effects.furnitureOver(scenario), scenario.seed);
    terrain.carryOver(world.terrain);
    const bool moved = after.size != before.size || after.spillSize != before.spillSize ||
                       terrain.pieces() != world.terrain.pieces();
    world.terrain = std::move(terrain);
    if (after.size != before.size) {
        world.territories = Territories(after.size, world.settings().territory);
    }
    if (moved) {
        for (Creature& creature : world.creatures) {
            settle(creature, world.terrain);
        }
        std::erase_if(world.carcasses, [&](const Carcass& carcass) {
            return !world.terrain.obstacles().isOpen(carcass.position);
        });
    }
}

std::string revisionText(Scenario scenario) {
    scenario.furniture = furnitureOf(scenario);
    return scenarioText(scenario);
}

ScenarioPtr readRevision(const std::string& text) {
    return std::make_shared<const Scenario>(
        readScenario(parseStoredYaml(text, "the edited scenario")));
}

void revise(World& world, const std::string& text, Execution execution) {
    ScenarioPtr scenario = readRevision(text);
    if (scenario->terrain.size != world.scenario->terrain.size) {
        checkRoom(*scenario, std::ssize(world.creatures));
    }
    const Alphabet letters = std::exchange(world.alphabet, alphabetAfter(world, *scenario));
    const ScenarioPtr before = std::exchange(world.scenario, std::move(scenario));
    world.revision = text;
    world.effects.yieldToEdits(*before, *world.scenario);
    if (world.scenario->regions != before->regions) {
        world.record.regionsSince = world.tick;
    }
    applyLoci(world);
    refurnish(world);
    applySettingsInForce(world);
    rebuildBodies(world, letters, execution);
    changeMinds(world, *before);
    censusAfterMigration(world);
}

void settle(Creature& creature, const Terrain& terrain) {
    const Box& desk = terrain.obstacles().desk();
    MindState& mind = creature.mind;
    creature.motion.pose.position = terrain.obstacles().pushedOut(creature.position());
    creature.navigation = {.chewing = creature.navigation.chewing,
                           .mark = creature.position(),
                           .path = creature.navigation.path};
    for (Vec2& point : creature.navigation.path) {
        point = desk.nearest(point);
    }
    mind.wander = mind.shunned = {};
    mind.danger.reset();
    for (std::optional<Vec2>* place : {&mind.coffee, &mind.paper}) {
        if (*place && !desk.contains(**place)) {
            place->reset();
        }
    }
}

} // namespace morpheme
