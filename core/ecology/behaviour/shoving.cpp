#include "core/ecology/behaviour/shoving.h"
#include "core/base/lists.h"
#include "core/ecology/behaviour/contacts.h"
#include <map>

namespace morpheme {

namespace {

constexpr float looseGrip = 0.12F;       ///< units a pulse, lost in a pulse
constexpr float areaOfALetter = 6;       ///< a pencil has a letter's mass for each such area
constexpr float looseLetterReach = 1.8F; ///< units from its middle
constexpr float kickerRadius = 1.3F;
/// A walker's force for each letter's mass, at full pace. It takes a few to move a pencil.
constexpr float leaningForce = 0.3F;

LooseThing looseThingOf(const Carcass& carcass, bool isAlone) {
    return {.middle = carcass.position,
            .outline = carcass.strokes,
            .rounding = 0.2F,
            .grip = looseGrip,
            .slide = carcass.slide,
            .isAlone = isAlone};
}

LooseThing looseThingOf(const Pencil& pencil, std::vector<Push> pushes) {
    const auto [pose, half, rounding] = pencil.footprint();
    return {pose.position,     {pose.toWorld(half), pose.toWorld(-half)},
            rounding,          pencil.laid.size.x * pencil.laid.size.y / areaOfALetter,
            looseGrip,         pencil.slide,
            std::move(pushes), true};
}

class Shoving {
public:
    Shoving(World& world, const SpatialIndex& neighbours)
        : world_(world), neighbours_(neighbours) {}

    void run() {
        for (std::size_t i = 0; i < neighbours_.size(); ++i) {
            if (neighbours_[i].running) {
                kickWith(i);
            }
        }
        for (int i = 0; i < std::ssize(world_.carcasses); ++i) {
            if (const Carcass& carcass = world_.carcasses[i]; carcass.slide != Slide()) {
                const bool crowded = includeRound({{carcass.position}, {}, looseLetterReach}, i);
                carcasses_[i] |= crowded;
            }
        }
        for (int i = 0; const Pencil& pencil : world_.terrain.pencils()) {
            const Footprint footprint = pencil.footprint();
            if (std::vector<Push> pushes = pushesOn(footprint);
                !pushes.empty() || pencil.slide != Slide()) {
                includeRound(footprint, -1);
                pencils_[i] = std::move(pushes);
            }
            ++i;
        }
        solve();
    }

private:
    void kickWith(std::size_t runner) {
        const Motion& motion = world_.creatures[runner].motion;
        for (const Vec2 letter : neighbours_.letters(runner)) {
            bool kicks = false;
            neighbours_.forEachCarcassWithin(letter, looseLetterReach + kickerRadius,
                                             [&](int index) { kicks = carcasses_[index] = true; });
            if (kicks) {
                kickers_.push_back({letter, kickerRadius, motion.plannedAdvance()});
            }
        }
    }

    std::vector<Push> pushesOn(const Footprint& pencil) const {
        constexpr float range = furnitureGap + 0.5F;
        std::vector<Push> pushes;
        neighbours_.forEachWithin(
            pencil.pose.position,
            length(pencil.half) + pencil.rounding + range + neighbours_.widestReach(),
            [&](int index) {
                const Creature& walker = world_.creatures[index];
                if (pencil.gapTo(neighbours_[index].position).distance >
                        neighbours_[index].reach + range ||
                    walker.motion.pace == 0) {
                    return;
                }
                const std::span<const Vec2> letters = neighbours_.letters(index);
                const Vec2 letter = std::ranges::min(
                    letters, {}, [&](Vec2 middle) { return pencil.gapTo(middle).distance; });
                const auto [gap, outward] = pencil.gapTo(letter);
                if (const float into = -dot(walker.motion.heading(), outward);
                    gap < range && into > 0) {
                    pushes.push_back({letter, outward * (-into * leaningForce * walker.heft() *
                                                         walker.motion.pace)});
                }
            });
        return pushes;
    }

    /// Takes in whatever else is loose and may touch a thing, and returns whether there is any.
    /// `own` is its number among the carcasses, or -1.
    bool includeRound(const Footprint& thing, int own) {
        bool found = false;
        neighbours_.forEachCarcassWithin(
            thing.pose.position, length(thing.half) + thing.rounding + looseLetterReach,
            [&](int index) {
                if (index != own &&
                    thing.gapTo(world_.carcasses[index].position).distance < looseLetterReach) {
                    found = carcasses_[index] = true;
                }
            });
        const Obstacles& obstacles = world_.terrain.obstacles();
        obstacles.forEachNear(thing.box(), [&](int index) {
            if (obstacles[index].pencil >= 0 &&
                obstacles[index].footprint.box().overlaps(thing.box())) {
                pencils_.try_emplace(obstacles[index].pencil);
                found = true;
            }
        });
        return found;
    }

    void solve() {
        std::vector<LooseThing> things = mapped(carcasses_, [&](const auto& entry) {
            return looseThingOf(world_.carcasses[entry.first], !entry.second);
        });
        for (auto& [index, pushes] : pencils_) {
            things.push_back(looseThingOf(world_.terrain.pencils()[index], std::move(pushes)));
        }
        slideTogether(things, kickers_, world_.terrain.obstacles());
        auto thing = things.begin();
        for (const auto& [index, crowded] : carcasses_) {
            world_.carcasses[index].slide = (thing++)->slide;
        }
        for (const auto& [index, pushes] : pencils_) {
            world_.terrain.setSlide(index, (thing++)->slide);
        }
    }

    World& world_;
    const SpatialIndex& neighbours_;
    std::map<int, bool> carcasses_; ///< and whether anything is near each
    std::map<int, std::vector<Push>> pencils_;
    std::vector<Kicker> kickers_;
};

} // namespace

void shoveLooseThings(World& world, const SpatialIndex& neighbours) {
    Shoving(world, neighbours).run();
}

} // namespace morpheme
