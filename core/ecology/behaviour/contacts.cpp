#include "core/ecology/behaviour/contacts.h"
#include <bit>
#include <utility>

namespace morpheme {
namespace {

// In units.
constexpr float tuckedGap = 1.1F;  ///< on a ruler
constexpr float mostPush = 1.3F;   ///< in a pulse
constexpr float pressing = 0.15F;  ///< that a walker leans in, which makes one who stands give way
constexpr float slack = 0.3F;      ///< a contact this far from binding may yet, after a push
constexpr float untangling = 0.8F; ///< in a pulse, for bodies that lie across each other

constexpr float tangledShare = 0.55F;  ///< of the distance that two letters should keep
constexpr float oppositeSides = -0.5F; ///< the cosine of 120 degrees, between two ways out
constexpr int solverRounds = 2;        ///< few, since what is left is solved at the next pulse
constexpr float leastDentingPush = 1.1F;
constexpr float dentPerPush = 0.05F; ///< units a substep

/// The body's move in one pulse, as a rigid piece.
struct Move {
    Vec2 advance;
    float turn = 0;
};

/// A letter has to move at least so far along a normal.
struct Contact {
    Vec2 normal;
    float lever = 0;
    float least = 0;
    int letter = 0;
    float push = 0; ///< that the solver has given so far

    float shortfall(const Move& move) const {
        return least - dot(move.advance, normal) - move.turn * lever;
    }
};

constexpr std::size_t octet = 8;

// The compiler makes vector instructions of these, which it does not of a loop over an array.
using Four = float __attribute__((vector_size(16)));
using FourMasks = std::int32_t __attribute__((vector_size(16)));

/// Eight points, of which those that are not set lie far off the desk.
struct Octet {
    std::array<Four, 2> x;
    std::array<Four, 2> y;

    static Octet nowhere() { return {{}, {Four{} - 1e6F, Four{} - 1e6F}}; }

    void set(std::size_t index, Vec2 point) {
        x[index / 4][index % 4] = point.x;
        y[index / 4][index % 4] = point.y;
    }

    /// A byte for each of these points, with a bit for each of up to eight others within the range.
    std::uint64_t pairsWith(std::span<const Vec2> others, float range) const {
        std::array<FourMasks, 2> near{};
        for (FourMasks bit = FourMasks{} + 1; const Vec2 other : others) {
            for (std::size_t half = 0; half < 2; ++half) {
                const Four dx = x[half] - other.x;
                const Four dy = y[half] - other.y;
                near[half] |= (dx * dx + dy * dy < range * range) & bit;
            }
            bit += bit;
        }
        std::uint64_t pairs = 0;
        for (std::size_t i = 0; i < octet; ++i) {
            pairs |= static_cast<std::uint64_t>(near[i / 4][i % 4]) << (octet * i);
        }
        return pairs;
    }
};

class ContactSolver {
public:
    ContactSolver(const Motion& motion, std::size_t index, const SpatialIndex& neighbours,
                  std::vector<Contact>& contacts)
        : neighbours_(neighbours), self_(neighbours[index]), letters_(neighbours.letters(index)),
          contacts_(contacts), give_(motion.pace > 0 ? pressing : 0),
          planned_{motion.plannedAdvance() + motion.knock, motion.spin.y * pulseTicks},
          sweep_(length(planned_.advance) + std::abs(planned_.turn) * self_.radius + slack) {
        contacts_.clear();
    }

    void meetCreatures() {
        if (self_.squeezing) {
            return;
        }
        Box area = Box::around(letters_.front(), 0);
        ahead_[(letters_.size() - 1) / octet] = Octet::nowhere();
        for (std::size_t i = 0; i < letters_.size(); ++i) {
            const Vec2 move =
                planned_.advance + rightOf(letters_[i] - self_.position) * planned_.turn;
            // Half the gap may be closed, so it must look twice as far ahead as it goes.
            const Vec2 ahead = letters_[i] + move * 2;
            ahead_[i / octet].set(i % octet, ahead);
            area = area.including(ahead);
        }
        const float margin = self_.disc + 2 * (slack - give_);
        neighbours_.forEachWithin(
            mix(area.low, area.high, 0.5F),
            distance(area.low, area.high) / 2 + margin + neighbours_.widestReach(), [&](int index) {
                const Neighbour& other = neighbours_[index];
                const Box near = area.grown(margin + other.disc);
                if (near.overlaps(other.box) && &other != &self_ && !other.squeezing) {
                    meet(other, neighbours_.letters(index), margin + other.disc);
                }
            });
    }

    void meetFurniture(const Obstacles& obstacles) {
        const float usualGap = furnitureGap * self_.disc / letterRadius;
        const Box area = self_.box.grown(usualGap + sweep_);
        obstacles.forEachNear(area, [&](int index) {
            const Footprint& footprint = obstacles[index].footprint;
            const Footprint::Gap middle = footprint.gapTo(self_.position);
            if (!isSolid(obstacles[index].thing) ||
                middle.distance > self_.radius + usualGap + sweep_) {
                return;
            }
            const float kept = obstacles.rulerAt(self_.position) != nullptr ? tuckedGap : usualGap;
            for (int i = 0; i < std::ssize(letters_); ++i) {
                // A letter that has got across a pencil would hold the body there for good.
                if (const Footprint::Gap gap = footprint.gapTo(letters_[i]);
                    dot(gap.outward, middle.outward) >= oppositeSides) {
                    add(i, gap.outward, kept - gap.distance);
                }
            }
        });
        const Box inner = obstacles.desk().grown(-furnitureGap);
        const Box swept = self_.box.grown(sweep_);
        for (int i = 0;
             i < std::ssize(letters_) && !(inner.contains(swept.low) && inner.contains(swept.high));
             ++i) {
            add(i, {1, 0}, inner.low.x - letters_[i].x);
            add(i, {-1, 0}, letters_[i].x - inner.high.x);
            add(i, {0, 1}, inner.low.y - letters_[i].y);
            add(i, {0, -1}, letters_[i].y - inner.high.y);
        }
    }

    /// The least change to the planned move that meets the contacts, by projected Gauss-Seidel.
    Move correction() {
        // Of turning, as for a rod. One who stands only slides.
        const float ease = give_ > 0 ? 3 / (self_.radius * self_.radius) : 0;
        Move move = planned_;
        for (int round = 0; round < (contacts_.size() == 1 ? 1 : solverRounds); ++round) {
            for (Contact& contact : contacts_) {
                const float push =
                    std::max(-contact.push, contact.shortfall(move) *
                                                (1 / (1 + ease * contact.lever * contact.lever)));
                contact.push += push;
                move.advance += contact.normal * push;
                move.turn += ease * contact.lever * push;
            }
        }
        return {move.advance - planned_.advance, move.turn - planned_.turn};
    }

    bool isHindered() const {
        return std::ranges::any_of(
            contacts_, [&](const Contact& contact) { return contact.shortfall(planned_) > 0; });
    }
    float plannedTurn() const { return planned_.turn; }

private:
    void add(int letter, Vec2 normal, float least) {
        Contact& contact = contacts_.emplace_back(); // a copy would wait for each store to land
        contact.normal = normal;
        contact.lever = cross(letters_[letter] - self_.position, normal);
        contact.least = std::min(least, mostPush);
        contact.letter = letter;
        if (contact.shortfall(planned_) <= -slack) {
            contacts_.pop_back();
        }
    }

    /// Returns false if the two letters lie across each other.
    bool keepApart(int own, Vec2 their, float apart) {
        const Vec2 offset = letters_[own] - their;
        const float away = length(offset);
        if (away < tangledShare * apart) {
            return false;
        }
        add(own, offset * (1 / away), (apart - away) / 2 - give_);
        return true;
    }

    void meet(const Neighbour& other, std::span<const Vec2> theirs, float range) {
        const std::size_t before = contacts_.size();
        for (std::size_t mine = 0; mine < letters_.size(); mine += octet) {
            for (std::size_t first = 0; first < theirs.size(); first += octet) {
                const auto some = theirs.subspan(first, std::min(octet, theirs.size() - first));
                for (std::uint64_t pairs = ahead_[mine / octet].pairsWith(some, range); pairs != 0;
                     pairs &= pairs - 1) {
                    const auto pair = static_cast<std::size_t>(std::countr_zero(pairs));
                    const auto own = static_cast<int>(mine + pair / octet);
                    if (!keepApart(own, some[pair % octet], self_.disc + other.disc)) {
                        // Its letters would be pushed opposite ways.
                        const Vec2 tieBreak{self_.id < other.id ? 1e-3F : -1e-3F, 0};
                        contacts_.resize(before);
                        contacts_.push_back(
                            {unit(self_.position - other.position + tieBreak), 0, untangling, own});
                        return;
                    }
                }
            }
        }
    }

    const SpatialIndex& neighbours_;
    const Neighbour& self_;
    std::span<const Vec2> letters_;
    std::vector<Contact>& contacts_;
    std::array<Octet, (longestWord + octet - 1) / octet> ahead_; ///< of each letter
    float give_;
    Move planned_;
    float sweep_; ///< the furthest that a letter may move
};

} // namespace

[[gnu::flatten]] void keepClear(Creature& creature, std::size_t index, const Terrain& terrain,
                                const SpatialIndex& neighbours) {
    static thread_local std::vector<Contact> contacts;
    Motion& motion = creature.motion;
    ContactSolver solver(motion, index, neighbours, contacts);
    solver.meetCreatures();
    solver.meetFurniture(terrain.obstacles());
    motion.shove = std::exchange(motion.knock, {}) / pulseTicks;
    if (!solver.isHindered()) {
        return;
    }
    const auto [push, turn] = solver.correction();
    const float size = length(push);
    const float planned = solver.plannedTurn();
    const float mostTurn = mostPush / creature.body().radius;
    motion.shove += unit(push) * (std::min(size, mostPush) / pulseTicks);
    // It can always leave out its own turn, however fast that was.
    motion.spin = unit(
        {1, std::clamp(planned + turn, std::min(planned, -mostTurn), std::max(planned, mostTurn)) /
                pulseTicks});
    if (size > leastDentingPush && motion.pace > 0) {
        dent(motion, creature.body(), std::ranges::max(contacts, {}, &Contact::push).letter,
             unit(push) * (dentPerPush * std::min(size, 1.0F)));
    }
}

} // namespace morpheme
