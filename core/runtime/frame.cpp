#include "core/runtime/frame.h"

#include "core/ecology/behaviour/senses.h"

namespace morpheme {
namespace {

void addIntentions(CreatureSnapshot& shown, const Creature& creature) {
    const Navigation& navigation = creature.navigation;
    shown.engaged = navigation.engaged;
    shown.pace = creature.motion.pace;
    shown.gesture = creature.motion.gesture;
    shown.concealment = creature.mind.concealment();
    shown.mind = creature.mindRef.mind;
    shown.generation = creature.shownGeneration();
    shown.path = navigation.path;
    if (navigation.goal && !navigation.engaged) {
        shown.way = navigation.route.empty() ? std::vector{*navigation.goal} : navigation.route;
    }
    for (std::size_t i = 0; i < creature.parentage.origins.size(); ++i) {
        shown.maternal |= creature.parentage.origins[i] == LetterOrigin::Mother ? 1U << i : 0;
        shown.paternal |= creature.parentage.origins[i] == LetterOrigin::Father ? 1U << i : 0;
    }
}

void addDescent(CreatureSnapshot& shown, const Creature& creature) {
    shown.genotype = creature.genotype;
    shown.mother = creature.parentage.mother;
    shown.father = creature.parentage.father;
    shown.born = creature.born;
    shown.female = creature.female;
    shown.side = creature.side;
    shown.releases = creature.ancestry.releases;
}

void addHealth(CreatureSnapshot& shown, const Creature& creature, std::span<const Strain> strains) {
    shown.health = healthOf(creature, strains);
    if (creature.sickness.typo) {
        shown.typo = creature.sickness.typo->text;
    }
}

/// What moves only once in a pulse would be seen to jerk.
void moveOn(Frame& frame, Tick ticks) {
    const float share = static_cast<float>(ticks) / pulseTicks;
    for (PaperSheet& sheet : frame.sheets) {
        sheet.age = sheet.isDown() ? sheet.age : std::min(sheet.age + share * pulseSeconds, -1e-3F);
    }
    for (Carcass& carcass : frame.carcasses) {
        if (carcass.slide != Slide()) {
            carcass.slideOn(share);
        }
    }
    for (Pencil& pencil : frame.pencils) {
        pencil.pose = pencil.slide != Slide() ? pencil.poseAfter(share) : pencil.pose;
    }
}

void addSelected(Frame& frame, const Creature& creature, const World& world) {
    Workers alone(1);
    frame.selected = creature;
    frame.selectedGlyphs = specimenOf({creature.word()}, world.alphabet).glyphs;
    frame.selectedInputs =
        perceive(world.indexOf(creature.id), world, SpatialIndex(world, alone)).inputs;
    frame.selectedDisposition = {creature.mind.tastes(), creature.mind.state,
                                 world.settings().inertia};
    frame.selectedRules =
        std::make_shared<const RuleBook>(creature.rules->asWeighedBy(creature.phenotype->genome));
    for (const Creature& other : world.creatures) {
        if (other.parentage.mother == creature.id || other.parentage.father == creature.id) {
            frame.selectedChildren.push_back(other.id);
        }
    }
}

} // namespace

Frame frameOf(const World& world, CreatureId selected) {
    const Terrain& terrain = world.terrain;
    Frame frame{.scenario = world.scenario,
                .terrain = terrain.settings(),
                .life = world.settings(),
                .sample = quickSampleOf(world),
                .carcasses = world.carcasses,
                .pieces = terrain.pieces(),
                .pencils = terrain.pencils(),
                .removedPieces = world.effects.removed,
                .sheets = terrain.paper().sheets(),
                .spills = terrain.spills(),
                .heaps = terrain.heaps(),
                .lamp = terrain.lamp(),
                .speciesColours = colourNumbersOf(world.species),
                .releasedWords = world.record.releasedWords,
                .flows = world.web.recent(world.tick),
                .lociSince = world.record.lociSince};
    moveOn(frame, (world.tick + pulseTicks - 1) % pulseTicks);
    frame.creatures.reserve(world.creatures.size());
    frame.points.resize(std::transform_reduce(
        world.creatures.begin(), world.creatures.end(), std::size_t{0}, std::plus(),
        [](const Creature& creature) { return creature.motion.particles.size(); }));
    const std::vector<Strain> strains =
        frame.sample.epidemic ? strainsAmong(pointersTo(world.creatures)) : std::vector<Strain>();
    std::size_t next = 0;
    for (const Creature& creature : world.creatures) {
        const Motion& motion = creature.motion;
        bool covered = false;
        bool onPaper = false;
        terrain.paper().forEachNear(Box::around(creature.position(), 0), [&](int index) {
            const PaperSheet& sheet = terrain.paper().sheets()[index];
            covered = covered || (sheet.isDown() && sheet.serial == creature.mind.coveredBy);
            onPaper = onPaper ||
                      (sheet.isDown() &&
                       sheet.nearestCell(creature.position(), PaperSheet::cellSize / 2 + 0.5F));
        });
        frame.creatures.push_back({creature.id, creature.phenotype, next, creature.position(),
                                   creature.species, creature.mind.state,
                                   phaseAt(motion.clock, motion.ramp), motion.medium,
                                   terrain.depthAt(creature.position()), creature.grown(),
                                   creature.mind.attacked, covered, onPaper});
        addIntentions(frame.creatures.back(), creature);
        addDescent(frame.creatures.back(), creature);
        addHealth(frame.creatures.back(), creature, strains);
        for (std::size_t i = 0; i < motion.particles.size(); ++i) {
            frame.points[next++] = motion.shown(i);
        }
    }
    for (const Headcount& count : frame.sample.largest) {
        frame.speciesNames.push_back(world.species[count.species - 1].name);
        for (const char32_t letter : frame.speciesNames.back()) {
            if (world.alphabet.has(letter)) {
                frame.speciesGlyphs.try_emplace(letter, world.alphabet.glyph(letter));
            }
        }
    }
    if (world.settings().territory) {
        frame.territories = world.territories;
    }
    frame.selectedId = selected;
    if (const Creature* creature = world.find(selected)) {
        addSelected(frame, *creature, world);
    }
    return frame;
}

std::vector<Vec2> pointsBetween(const Frame& before, const Frame& after, float share) {
    std::vector<Vec2> points = after.points;
    for (const CreatureSnapshot& shown : after.creatures) {
        if (const CreatureSnapshot* const old = before.find(shown.id);
            old && old->phenotype == shown.phenotype) {
            std::ranges::transform(before.pointsOf(*old), after.pointsOf(shown),
                                   &points[shown.firstPoint],
                                   [share](Vec2 from, Vec2 to) { return mix(from, to, share); });
        }
    }
    return points;
}

Specimen selectedSpecimen(const Frame& frame) {
    const Creature& creature = *frame.selected;
    const RuleBook& written = creature.rules->written();
    return {withRulesToGo(creature.phenotype->genome, written), frame.selectedGlyphs,
            rulesText(written)};
}

Piece Frame::asItLies(const Piece& piece) const {
    const auto pencil = piece.thing == PieceKind::Pencil
                            ? std::ranges::find(pencils, piece, &Pencil::laid)
                            : pencils.end();
    return pencil != pencils.end() ? pencil->asItLies() : piece;
}

CreatureId Frame::creatureAt(Vec2 point, float reach) const {
    CreatureId nearest = 0;
    for (const CreatureSnapshot& shown : creatures) {
        if (distance(shown.position, point) > 2 * shown.phenotype->model->body.radius + reach) {
            continue;
        }
        for (const Vec2 particle : pointsOf(shown)) {
            if (distance(particle, point) < reach) {
                reach = distance(particle, point);
                nearest = shown.id;
            }
        }
    }
    return nearest;
}

} // namespace morpheme
