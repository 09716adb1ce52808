#include "core/ecology/world/world_state.h"

#include "core/ecology/world/locus_effects.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/scenario_revision.h"

#include <unordered_map>

namespace morpheme {
namespace {

// Bounds on a stored creature, far outside all that a run makes.
constexpr float furthestOffDesk = 100;
constexpr float longestChewing = 1e7F;

struct NamedGlyph {
    char32_t letter = 0;
    Glyph glyph;

    static void fields(auto& s, auto& field) {
        field("letter", s.letter);
        field("glyph", s.glyph);
    }
};

std::vector<NamedGlyph> adoptedGlyphs(const World& world) {
    std::vector<NamedGlyph> glyphs;
    for (const char32_t letter : world.alphabet.letters()) {
        if (world.isAdopted(letter)) {
            glyphs.push_back({letter, world.alphabet.glyph(letter)});
        }
    }
    return glyphs;
}

/// A phenotype is stored as the genome that it grows from.
template <typename GenomeType, typename CreatureType>
struct StoredCreature {
    GenomeType genome;
    CreatureType creature;

    static void fields(auto& s, auto& field) {
        field("genome", s.genome);
        field("creature", s.creature);
    }
};

template <typename Stored>
struct WorldState {
    std::string revision;
    std::vector<NamedGlyph> glyphs;
    Tick tick = 0;
    std::vector<Carcass> carcasses;
    SpeciesList species;
    std::vector<Territories::Cell> territories;
    Tally tally;
    CreatureId lastId = 0;
    Random arrivals;
    Terrain::State terrain;
    EventEffects effects;
    GeneticRecord record;
    FoodWeb web;
    Word leadingWord;
    std::vector<Stored> creatures;

    static void fields(auto& s, auto& field) {
        field("revision", s.revision);
        field("glyphs", s.glyphs);
        field("tick", s.tick);
        field("carcasses", s.carcasses);
        field("species", s.species);
        field("territories", s.territories);
        field("tally", s.tally);
        field("last_id", s.lastId);
        field("arrivals", s.arrivals);
        field("terrain", s.terrain);
        field("effects", s.effects);
        field("record", s.record);
        field("creatures", s.creatures);
        field("web", s.web);
        field("leading_word", s.leadingWord);
    }
};

/// The creatures are nearly all of a state, so they are packed where they are, without a copy.
using StateToPack = WorldState<StoredCreature<const Genome&, const Creature&>>;
using UnpackedState = WorldState<StoredCreature<Genome, Creature>>;

StateToPack stateOf(const World& world) {
    StateToPack state{world.revision, adoptedGlyphs(world),      world.tick,    world.carcasses,
                      world.species,  world.territories.cells(), world.tally,   world.lastId,
                      world.arrivals, world.terrain.state(),     world.effects, world.record,
                      world.web,      world.leadingWord};
    state.creatures.reserve(world.creatures.size());
    for (const Creature& creature : world.creatures) {
        state.creatures.push_back({creature.phenotype->genome, creature});
    }
    return state;
}

void checkEffects(const EventEffects& effects) {
    for (const EventEffects::Setting& setting : effects.settings) {
        const bool gradual = setting.end > setting.start;
        checkSettingChange({setting.key, setting.value, gradual ? 1.0F : 0});
        for (const float end : {setting.from, setting.to}) {
            if (gradual) {
                checkSettingChange({setting.key, numberText(end)});
            }
        }
    }
    requireSound(effects.placed.size() <= mostPieces, "the furniture");
    for (Piece piece : effects.placed) {
        for (const Parameter& part : parametersOf(piece)) {
            part.set(part.get());
        }
    }
}

/// Those who shared a body or a whole phenotype when they were saved do so again.
class PhenotypeBuilder {
public:
    explicit PhenotypeBuilder(const World& world) : world_(world) {}

    PhenotypePtr build(Genome genome) {
        PhenotypePtr& phenotype = phenotypes_[hashOfFields(genome)];
        if (!phenotype || phenotype->genome != genome) {
            SpringModelPtr model = modelOf(genome);
            phenotype = std::make_shared<const Phenotype>(std::move(genome), std::move(model),
                                                          world_.alphabet, world_.settings());
        }
        return phenotype;
    }

private:
    SpringModelPtr modelOf(const Genome& genome) {
        SpringModelPtr& model = models_[pack(genome.word, genome.layout)];
        model = model ? model : checkedModel(genome.word, genome.layout, world_.alphabet);
        checkGenome(genome, *model);
        return model;
    }

    const World& world_;
    std::unordered_map<std::uint64_t, PhenotypePtr> phenotypes_;
    std::unordered_map<std::string, SpringModelPtr> models_;
};

} // namespace

void checkCreature(const Creature& creature, const World& world) {
    const Box near = world.terrain.obstacles().desk().grown(furthestOffDesk);
    const auto isNear = [&](Vec2 place) { return near.contains(place); };
    const auto isKnown = [&](MindRef mindRef) {
        return mindRef.mind >= 0 && mindRef.mind < world.scenario->mindCount() &&
               mindRef.founders >= 0 && mindRef.founders <= std::ssize(world.scenario->founders);
    };
    requireSound(creature.id > 0 && creature.id <= world.lastId, "a creature's number");
    requireSound(isKnown(creature.mindRef) &&
                     (!creature.pregnancy || isKnown(creature.pregnancy->mindRef)),
                 "a mind");
    requireSound(creature.species >= 1 && creature.species <= std::ssize(world.species),
                 "a species");
    requireSound(
        creature.mind.rule <
            std::ssize(
                world.rulesFor(creature.phenotype->genome, creature.mindRef.mind)->entries()),
        "a rule");
    requireSound(creature.mind.company == saturate(creature.mind.company) &&
                     creature.mind.hidden == saturate(creature.mind.hidden) &&
                     creature.mind.backing >= 0,
                 "a sense");
    requireSound(isSound(creature.sickness), "a typo");
    requireSound(isSound(creature.motion, *creature.phenotype->model) &&
                     isNear(creature.position()),
                 "a body");
    requireSound(
        std::ranges::all_of(creature.needs, [](float need) { return need == saturate(need); }),
        "a need");
    requireSound(creature.parentage.origins.size() == creature.word().size() && creature.flesh >= 0,
                 "a pedigree");
    requireSound(std::abs(creature.navigation.chewing) < longestChewing &&
                     length(creature.navigation.spacing) < 2 &&
                     std::ranges::all_of(creature.navigation.route, isNear) &&
                     std::ranges::all_of(creature.navigation.path, isNear),
                 "a plan");
    for (const auto& place : {creature.navigation.goal,
                              creature.mind.coffee,
                              creature.mind.paper,
                              creature.mind.danger,
                              {creature.mind.wander.place}}) {
        requireSound(isNear(place.value_or(Vec2())), "a memory");
    }
    requireSound(fits(*creature.genotype, *world.map) &&
                     (!creature.pregnancy || fits(*creature.pregnancy->sireGenotype, *world.map)),
                 "a genotype");
    if (creature.pregnancy) {
        requireSound(creature.pregnancy->litter >= 1 &&
                         creature.pregnancy->litter <= mostInLitter * largestFactor &&
                         creature.pregnancy->food >= 0,
                     "a litter");
        if (!creature.pregnancy->sirePhenotype) {
            checkedModel(creature.pregnancy->sire, world.alphabet);
        }
    }
}

std::string packState(const World& world) {
    return pack(stateOf(world));
}

std::uint64_t hashOf(const World& world) {
    return hashOfFields(stateOf(world));
}

std::string withRevision(std::string_view state, const std::function<void(std::string&)>& change) {
    auto revision = Unpacker(state).next<std::string>();
    state.remove_prefix(sizeof(std::uint32_t) + revision.size());
    change(revision);
    return pack(revision).append(state);
}

const Schema& worldStateSchema() {
    static const Schema schema = schemaOf<UnpackedState>();
    return schema;
}

World unpackState(ScenarioPtr scenario, std::string_view bytes) {
    auto state = unpack<UnpackedState>(bytes);
    checkEffects(state.effects);
    World world(state.revision.empty() ? std::move(scenario) : readRevision(state.revision),
                std::move(state.effects));
    world.revision = std::move(state.revision);
    for (const auto& [letter, glyph] : state.glyphs) {
        world.alphabet.define(letter, glyph);
    }
    world.tick = state.tick;
    const Box near = world.terrain.obstacles().desk().grown(10 * furthestOffDesk);
    for (const Carcass& carcass : state.carcasses) {
        requireSound(
            carcass.slide.isSound() && near.contains(carcass.position) &&
                !carcass.strokes.empty() &&
                std::ranges::all_of(carcass.strokes, [&](Vec2 end) { return near.contains(end); }),
            "a carcass");
    }
    world.carcasses = std::move(state.carcasses);
    world.species = std::move(state.species);
    world.territories.restore(std::move(state.territories));
    world.tally = state.tally;
    world.lastId = state.lastId;
    world.arrivals = state.arrivals;
    world.terrain.restore(std::move(state.terrain));
    world.record = std::move(state.record);
    world.web = std::move(state.web);
    world.leadingWord = std::move(state.leadingWord);

    requireSound(!world.record.kinship || world.record.kinship->isSound(), "the kinship");
    requireSound(world.record.releasedWords.size() <= mostReleasedWords, "the released words");
    requireSound(world.tick >= 0, "the clock");
    for (SpeciesId id = 1; id <= std::ssize(world.species); ++id) {
        requireSound(world.species[id - 1].parent >= 0 && world.species[id - 1].parent < id,
                     "the species' ancestry");
    }
    requireSound(state.creatures.size() <= mostCreatures, "too many creatures");
    world.creatures.reserve(state.creatures.size());
    PhenotypeBuilder builder(world);
    for (auto& [genome, creature] : state.creatures) {
        creature.phenotype = builder.build(std::move(genome));
        if (creature.pregnancy) {
            creature.pregnancy->sirePhenotype = builder.build(creature.pregnancy->sire);
        }
        requireSound(world.creatures.empty() || world.creatures.back().id < creature.id,
                     "the order of the creatures");
        if (!world.record.since) {
            refitGenotypes(creature, world);
        }
        checkCreature(creature, world);
        expressGenotype(creature, world);
        creature.rules = world.rulesFor(creature.phenotype->genome, creature.mindRef.mind);
        world.creatures.push_back(std::move(creature));
    }
    if (!world.record.since) {
        beginRecord(world);
    }
    if (!world.record.starts) {
        completeRecord(world);
    }
    for (const SpeciesStart& start : *world.record.starts) {
        requireSound(start.species >= 1 && start.species <= std::ssize(world.species), "a species");
    }
    return world;
}

} // namespace morpheme
