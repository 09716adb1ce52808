#include "core/ecology/behaviour/contagion.h"

namespace morpheme {
namespace {

void infect(Creature& host, Typo typo, const TypoSettings& settings) {
    host.sickness = {std::move(typo), settings.duration * host.random.uniform(0.5F, 1.5F)};
}

Word pieceOf(const Word& word, Random& random) {
    const std::size_t length = std::min<std::size_t>(2, word.size());
    Word piece = word.substr(random.below(word.size() - length + 1), length);
    for (char32_t& letter : piece) {
        letter %= variantStep;
    }
    return piece;
}

void expose(Creature& other, Creature& host, World& world) {
    const LifeSettings& settings = world.settings();
    Typo typo = *host.sickness.typo;
    if (settings.mutation.strikes(settings.mutation.typo, host.random)) {
        if (Word text = mistyped(typo.text, host.word(), world.scenario->alphabet, host.random);
            text != typo.text) {
            typo = {std::move(text), world.tick + 1, typo.outbreak};
        }
    }
    // Without this the shortest typos, which fit every spelling, would keep all the hosts.
    const bool displaces =
        !other.sickness.typo || other.sickness.typo->text.size() < typo.text.size();
    if (displaces && canInfect(typo.text, other.word()) &&
        host.random.chance(settings.typos.spreadOf(typo.text))) {
        ++world.tally.infections;
        world.web.note(Contagion{typo.text, other.species}, world.tick);
        infect(other, std::move(typo), settings.typos);
    }
}

} // namespace

bool letLoose(World& world, const Outbreak& outbreak) {
    std::vector<Creature*> open;
    for (Creature& creature : world.creatures) {
        if (!creature.sickness.typo &&
            (outbreak.text.empty() || canInfect(outbreak.text, creature.word()))) {
            open.push_back(&creature);
        }
    }
    if (open.empty()) {
        return false;
    }
    // A stream of its own, so that those who arrive later are the same with and without it.
    Random random(world.scenario->seed, "outbreak", ++world.tally.outbreaks);
    for (std::size_t i = 0; i < open.size() && std::cmp_less(i, outbreak.count); ++i) {
        std::swap(open[i], open[i + random.below(open.size() - i)]);
        Word text = outbreak.text.empty() ? pieceOf(open[i]->word(), random) : outbreak.text;
        infect(*open[i], {std::move(text), world.tick, world.tally.outbreaks},
               world.settings().typos);
    }
    return true;
}

void passTypos(World& world, const SpatialIndex& neighbours) {
    if (world.tally.outbreaks == 0) {
        return;
    }
    for (std::size_t index = 0; index < neighbours.size(); ++index) {
        // As it was before this second, or a typo could cross the desk at once.
        const Neighbour& host = neighbours[index];
        if (!host.infected) {
            continue;
        }
        const Box near = host.box.grown(touchReach);
        neighbours.forEachWithin(
            host.position, host.reach + neighbours.widestReach() + touchReach, [&](int other) {
                if (std::cmp_not_equal(other, index) && near.overlaps(neighbours[other].box) &&
                    !world.creatures[other].sickness.isImmune() &&
                    neighbours.meeting(index, other).distance <= touchReach) {
                    expose(world.creatures[other], world.creatures[index], world);
                }
            });
    }
}

} // namespace morpheme
