#include "core/ecology/world_state.h"

#include "core/ecology/revision.h"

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

} // namespace

void checkCreature(const Creature& creature, const World& world) {
    const Box near = world.terrain.fixtures().desk().grown(100);
    const auto isNear = [&](Vec2 place) { return near.contains(place); };
    const auto isKnown = [&](Upbringing upbringing) {
        return upbringing.mind >= 0 && upbringing.mind < world.scenario->mindCount() &&
               upbringing.founders >= 0 &&
               upbringing.founders <= std::ssize(world.scenario->founders);
    };
    requireSound(creature.id > 0 && creature.id <= world.lastId, "a creature's number");
    requireSound(isKnown(creature.upbringing) &&
                     (!creature.pregnancy || isKnown(creature.pregnancy->upbringing)),
                 "a mind");
    requireSound(creature.species >= 1 && creature.species <= std::ssize(world.species),
                 "a species");
    requireSound(creature.mind.rule <
                     std::ssize(world.scenario->rulesOf(creature.upbringing.mind).rules),
                 "a rule");
    requireSound(isSound(creature.motion, *creature.physique->rig) && isNear(creature.position()),
                 "a body");
    requireSound(
        std::ranges::all_of(creature.needs, [](float need) { return need == saturate(need); }),
        "a need");
    requireSound(creature.pedigree.givers.size() == creature.word().size() && creature.flesh >= 0,
                 "a pedigree");
    requireSound(std::abs(creature.plan.chewing) < 1e7F &&
                     std::ranges::all_of(creature.plan.route, isNear) &&
                     std::ranges::all_of(creature.plan.path, isNear),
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

std::string packState(const World& world) {
    Packer packer;
    packer(world.revision, adoptedGlyphs(world));
    std::apply(packer, plainParts(world));
    world.terrain.save(packer);
    packer(static_cast<std::uint32_t>(world.creatures.size()));
    for (const Creature& creature : world.creatures) {
        packer(creature.physique->blueprint, creature);
    }
    return packer.take();
}

World unpackState(ScenarioPtr scenario, std::string_view bytes, int version) {
    Unpacker unpacker(bytes, version);
    std::string revision = version >= 2 ? unpacker.next<std::string>() : "";
    World world(revision.empty() ? std::move(scenario) : readRevision(revision));
    world.revision = std::move(revision);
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
        requireSound(world.creatures.empty() || world.creatures.back().id < creature.id,
                     "the order of the creatures");
        checkCreature(creature, world);
        world.creatures.push_back(std::move(creature));
    }
    unpacker.finish();
    return world;
}

} // namespace morpheme
