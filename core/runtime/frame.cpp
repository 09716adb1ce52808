#include "core/runtime/frame.h"

#include "core/ecology/senses.h"

namespace morpheme {
namespace {

void addIntentions(Figure& figure, const Creature& creature) {
    const Plan& plan = creature.plan;
    figure.engaged = plan.engaged;
    figure.pace = creature.motion.pace;
    figure.mind = creature.upbringing.mind;
    figure.generation = creature.pedigree.generation;
    figure.path = plan.path;
    if (plan.goal && !plan.engaged) {
        figure.way = plan.route.empty() ? std::vector{*plan.goal} : plan.route;
    }
    for (std::size_t i = 0; i < creature.pedigree.givers.size(); ++i) {
        figure.maternal |= creature.pedigree.givers[i] == Giver::Mother ? 1U << i : 0;
        figure.paternal |= creature.pedigree.givers[i] == Giver::Father ? 1U << i : 0;
    }
}

void addSelected(Frame& frame, const Creature& creature, const World& world) {
    Workers alone(1);
    frame.selected = creature;
    frame.selectedGlyphs = specimenOf({creature.word()}, world.alphabet).glyphs;
    frame.selectedInputs = perceive(world.indexOf(creature.id), world, Crowd(world, alone)).inputs;
    for (const Creature& other : world.creatures) {
        if (other.pedigree.mother == creature.id || other.pedigree.father == creature.id) {
            frame.selectedChildren.push_back(other.id);
        }
    }
}

} // namespace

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
        addIntentions(frame.figures.back(), creature);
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
        addSelected(frame, *creature, world);
    }
    return frame;
}

CreatureId Frame::creatureAt(Vec2 point, float reach) const {
    CreatureId nearest = 0;
    for (const Figure& figure : figures) {
        for (const Vec2 particle : pointsOf(figure)) {
            if (distance(particle, point) < reach) {
                reach = distance(particle, point);
                nearest = figure.id;
            }
        }
    }
    return nearest;
}

} // namespace morpheme
