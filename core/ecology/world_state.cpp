#include "core/ecology/world_state.h"

namespace morpheme {
namespace {

struct NamedGlyph {
    char32_t letter = 0;
    Glyph glyph;

    static auto fields(auto& s) { return std::tie(s.letter, s.glyph); }
};

std::vector<NamedGlyph> adoptedGlyphs(const World& world) {
    std::vector<NamedGlyph> glyphs;
    for (const char32_t letter : world.alphabet.letters()) {
        if (!world.scenario->alphabet.has(letter)) {
            glyphs.push_back({letter, world.alphabet.glyph(letter)});
        }
    }
    return glyphs;
}

auto plainParts(auto& world) {
    return std::tie(world.tick, world.carcasses, world.species, world.territories, world.tally,
                    world.lastId, world.arrivals);
}

void checkCreature(const Creature& creature, const World& world) {
    const CreatureId before = world.creatures.empty() ? 0 : world.creatures.back().id;
    const Box near = world.terrain.fixtures().desk().grown(100);
    const auto isNear = [&](Vec2 place) { return near.contains(place); };
    requireSound(creature.id > before && creature.id <= world.lastId, "the order of the creatures");
    requireSound(creature.species >= 1 && creature.species <= std::ssize(world.species),
                 "a species");
    requireSound(creature.mind.rule < std::ssize(world.scenario->rules.rules), "a rule");
    requireSound(isSound(creature.motion, *creature.physique->rig) && isNear(creature.position()),
                 "a body");
    requireSound(
        std::ranges::all_of(creature.needs, [](float need) { return need == saturate(need); }),
        "a need");
    requireSound(creature.pedigree.givers.size() == creature.word().size() && creature.flesh >= 0,
                 "a pedigree");
    requireSound(std::abs(creature.plan.chewing) < 1e7F &&
                     std::ranges::all_of(creature.plan.route, isNear),
                 "a plan");
    for (const auto& place : {creature.plan.goal,
                              creature.mind.coffee,
                              creature.mind.paper,
                              {creature.mind.wander.place}}) {
        requireSound(isNear(place.value_or(Vec2())), "a memory");
    }
    if (creature.pregnancy) {
        requireSound(creature.pregnancy->litter >= 1 && creature.pregnancy->litter <= 3 &&
                         creature.pregnancy->food >= 0,
                     "a litter");
        checkedRig(creature.pregnancy->sire, world.alphabet);
    }
}

} // namespace

std::string packState(const World& world) {
    Packer packer;
    packer(adoptedGlyphs(world));
    std::apply(packer, plainParts(world));
    world.terrain.save(packer);
    packer(static_cast<std::uint32_t>(world.creatures.size()));
    for (const Creature& creature : world.creatures) {
        packer(creature.physique->blueprint, creature);
    }
    return packer.take();
}

World unpackState(ScenarioPtr scenario, std::string_view bytes) {
    World world(std::move(scenario));
    Unpacker unpacker(bytes);
    for (const auto& [letter, glyph] : unpacker.next<std::vector<NamedGlyph>>()) {
        world.alphabet.define(letter, glyph);
    }
    std::apply(unpacker, plainParts(world));
    requireSound(world.tick >= 0 && world.territories.isSound(), "the clock or the territories");
    for (SpeciesId id = 1; id <= std::ssize(world.species); ++id) {
        requireSound(world.species[id - 1].parent >= 0 && world.species[id - 1].parent < id,
                     "the species' ancestry");
    }
    world.terrain.load(unpacker);
    const auto count = unpacker.next<std::uint32_t>();
    requireSound(count <= mostCreatures, "too many creatures");
    for (std::uint32_t i = 0; i < count; ++i) {
        Creature creature;
        creature.physique =
            makePhysique(unpacker.next<Blueprint>(), world.alphabet, world.settings());
        unpacker(creature);
        checkCreature(creature, world);
        world.creatures.push_back(std::move(creature));
    }
    unpacker.finish();
    return world;
}

} // namespace morpheme
