#include "tests/support/small_world.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/tick.h"

namespace morpheme {

Execution testExecution() {
    static Workers workers(2);
    return {workers};
}

const Specimen& specimenFor(const Word& word) {
    static std::map<Word, Specimen> grown;
    if (!grown.contains(word)) {
        grown[word] = specimenOf(
            makeFounder(word, builtInAlphabet(), {}, Random(1, "test"), Simd::Auto)->genome,
            builtInAlphabet());
    }
    return grown[word];
}

Scenario quietDesk(Vec2 size, std::vector<Piece> furniture) {
    Scenario scenario{
        .terrain = {.size = size, .sheets = 0, .paperLifetime = 1e5F, .nightSeconds = 0},
        .furniture = std::move(furniture)};
    LifeSettings& life = scenario.life;
    life.hungerSeconds = life.thirstSeconds = life.tiringSeconds = life.recovery = 1e5F;
    return scenario;
}

Piece sized(Piece piece, Vec2 size) {
    piece.size = size;
    return piece;
}

Piece mugAt(Vec2 at, float angle, Vec2 spill, float depth) {
    Piece mug = pieceAt(PieceKind::Mug, at, angle);
    mug.spill = spill;
    mug.depth = depth;
    return mug;
}

Scenario busyDesk(std::uint64_t seed) {
    return {.name = "Busy",
            .seed = seed,
            .terrain = {.size = {170, 110},
                        .sheets = 4,
                        .paperDelay = 5,
                        .paperLifetime = 30,
                        .daySeconds = 20,
                        .nightSeconds = 8},
            .life = {.lifespan = 70,
                     .maturity = 8,
                     .learning = true,
                     .territory = true,
                     .gestation = 6,
                     .recovery = 4,
                     .mutation = {.change = 0.1F}},
            .furniture = {{mugAt({10, 10}, 40, {70, 60}), pieceAt(PieceKind::Stapler, {130, 25}),
                           pieceAt(PieceKind::Sugar, {90, 70}), pieceAt(PieceKind::Hole, {140, 85}),
                           pieceAt(PieceKind::Ruler, {140, 85}, 90)}},
            .founders = {{U"EEL", 16}, {U"OWL", 6}}};
}

Scenario deskWithLoci(std::uint64_t seed) {
    Scenario scenario = busyDesk(seed);
    scenario.loci = {{"ink", {{"black", 0.5F}, {"red", 0.5F}}, 1, 0},
                     {"thrift", {{"A", 0.4F}, {"a", 0.6F}}, 1, 20},
                     {"spots", {{"x", 0.3F}, {"y", 0.3F}, {"z", 0.4F}}, 0, 0, 0.05F}};
    scenario.markers = 70;
    scenario.regions = {{"west", {42, 55}, {84, 110}}, {"east", {127, 55}, {86, 110}}};
    return scenario;
}

World found(Scenario scenario) {
    return foundWorld(std::make_shared<const Scenario>(std::move(scenario)), testExecution());
}

SmallWorld::SmallWorld(Scenario scenario) : world(found(std::move(scenario))) {}

CreatureId SmallWorld::add(const Word& word, Vec2 at, float facingDegrees) {
    carryOut(Release{specimenFor(word), 1, at}, world);
    Creature& creature = world.creatures.back();
    creature.motion.pose = {at, direction(radians(facingDegrees))};
    creature.navigation.mark = at;
    creature.needs = {};
    return creature.id;
}

void SmallWorld::run(float seconds) {
    advance(world, ticksIn(seconds), testExecution());
}

bool SmallWorld::runUntil(float seconds, const std::function<bool()>& done) {
    for (const Tick end = world.tick + ticksIn(seconds); world.tick < end;) {
        advance(world, pulseTicks, testExecution());
        if (done()) {
            return true;
        }
    }
    return false;
}

} // namespace morpheme
