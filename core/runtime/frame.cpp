#include "core/runtime/frame.h"

namespace morpheme {

Frame frameOf(const World& world, CreatureId selected) {
    const Terrain& terrain = world.terrain;
    Frame frame{.scenario = world.scenario,
                .sample = sampleOf(world),
                .carcasses = world.carcasses,
                .pieces = terrain.pieces(),
                .sheets = terrain.paper().sheets(),
                .spills = terrain.spills(),
                .heaps = terrain.heaps(),
                .lamp = terrain.lamp()};
    // Sheets move once in a pulse, and would fall in jerks.
    const float ahead =
        static_cast<float>((world.tick + pulseTicks - 1) % pulseTicks) / ticksPerSecond;
    for (Sheet& sheet : frame.sheets) {
        sheet.age = sheet.isDown() ? sheet.age : std::min(sheet.age + ahead, -1e-3F);
    }
    frame.figures.reserve(world.creatures.size());
    for (const Creature& creature : world.creatures) {
        const Motion& motion = creature.motion;
        bool covered = false;
        bool onPaper = false;
        terrain.paper().forEachNear(Box::around(creature.position(), 0), [&](int index) {
            const Sheet& sheet = terrain.paper().sheets()[index];
            covered = covered || (sheet.isDown() && sheet.serial == creature.mind.coveredBy);
            onPaper = onPaper || (sheet.isDown() && sheet.nearestCell(creature.position(),
                                                                      Sheet::cellSize / 2 + 0.5F));
        });
        frame.figures.push_back({creature.id, creature.physique, frame.points.size(),
                                 creature.position(), creature.species, creature.mind.state,
                                 beatAt(motion.clock, motion.ramp), motion.medium,
                                 terrain.depthAt(creature.position()), creature.grown(),
                                 creature.mind.attacked, covered, onPaper});
        for (std::size_t i = 0; i < motion.motes.size(); ++i) {
            frame.points.push_back(motion.shown(i));
        }
    }
    for (const Headcount& count : frame.sample.largest) {
        frame.speciesNames.push_back(world.species[count.species - 1].name);
    }
    if (world.settings().territory) {
        frame.territories = world.territories;
    }
    if (const Creature* creature = world.find(selected)) {
        frame.selected = *creature;
        frame.selectedGlyphs = specimenOf({creature->word()}, world.alphabet).glyphs;
    }
    return frame;
}

} // namespace morpheme
