#pragma once

#include "core/base/point_grid.h"
#include "core/ecology/world/world.h"

namespace morpheme {

/// Each letter keeps others off a disc of this radius: its half diagonal, and room for its stride.
inline constexpr float letterRadius = 2.5F;
/// Two letters touch when their middles are this near.
inline constexpr float touchReach = 2 * letterRadius + 2.5F;

/// Whom a creature frightens, in the state that it is in.
enum class Menace : std::uint8_t { Nobody, ItsTarget, Everyone };

/// What others can tell of a creature at the start of a pulse. Minds read these and write only to
/// themselves, so they can all think at once.
struct Neighbour {
    Vec2 position;
    float radius = 0;
    float depth = 0;
    float might = 0; ///< blows dealt times blows borne: who would win a fight
    float hunger = 0;
    float frailty = 0;
    float rivalry = 0; ///< how far it counts as a meat eater
    SpeciesId species = 0;
    Menace menace = Menace::Nobody;
    bool female = false;
    bool fertile = false;
    bool squeezing = false;
    CreatureId id = 0;
    CreatureId target = 0;
    const MatingKey* matingKey = nullptr;
    Box box;              ///< round the letters' middles
    float disc = 0;       ///< the radius of each letter
    float reach = 0;      ///< from its middle to the far side of its discs
    float visibility = 1; ///< multiplies the sight of whoever looks at it
    std::uint8_t side = 0;
    float contrast = 1; ///< multiplies that again, for whoever looks for prey
    bool running = false;
    State state = State::Idle;
    bool child = false;
    bool infected = false;
    float hidden = 0; ///< as in its mind: it fades once it has left cover
    CreatureId mother = 0;
    CreatureId father = 0;
    Vec2 heading;
    std::optional<Vec2> danger; ///< what it is warning of
};

/// What is due for a creature in this pulse, so that the one thread that changes the desk can pass
/// over the others.
struct Due {
    bool turn = false;
    bool burial = false;
    bool birth = false;
};

/// Where everyone is, for one pulse. Indices are those of the world's creatures. It keeps its
/// memory from one pulse to the next.
class SpatialIndex {
public:
    SpatialIndex() = default;
    /// Surveyed and arranged.
    SpatialIndex(const World& world, Workers& workers);

    /// Notes every creature.
    void survey(const World& world, Workers& workers);
    /// Makes room to note the same creatures as another index has.
    void prepareLike(const SpatialIndex& other);
    /// As it will be at `tick`. Threads may note different creatures at once.
    void note(std::size_t index, const World& world, Tick tick);
    /// Sorts what has been noted by place, which the searches need.
    void arrange(const World& world);

    /// Follows the world in dropping those who are to be buried.
    void dropBuried();
    /// Notes the creatures that have been added to the world. Searches do not find them yet.
    void noteNewcomers(const World& world);

    std::size_t size() const { return neighbours_.size(); }
    const Neighbour& operator[](std::size_t index) const { return neighbours_[index]; }
    Due dueFor(std::size_t index) const { return due_[index]; }
    /// Every index once, as `rank` rises, and neighbours mostly one after another.
    std::size_t indexByPlace(std::size_t rank) const {
        return rank < creatures_.size() ? creatures_.pointAt(rank) : rank;
    }
    /// Of any creature, with the discs of its letters.
    float widestReach() const { return widestReach_; }
    /// Of any creature, and at least 1.
    float greatestVisibility() const { return greatestVisibility_; }

    /// The middle of each of a creature's letters.
    std::span<const Vec2> letters(std::size_t index) const {
        return std::span(letters_).subspan(spans_[index].first, spans_[index].count);
    }

    /// The two nearest letters of two creatures.
    struct Meeting {
        float distance;
        int own;
        int other;
    };
    Meeting meeting(std::size_t own, std::size_t other) const;

    /// Visits each creature whose middle is within the range.
    template <typename Visit>
    void forEachWithin(Vec2 centre, float range, Visit visit) const {
        creatures_.forEachWithin(centre, range, visit);
    }

    /// The same for those who are giving a warning.
    template <typename Visit>
    void forEachCallerWithin(Vec2 centre, float range, Visit visit) const {
        if (!callers_.empty()) {
            calls_.forEachWithin(centre, range, [&](int caller) { visit(callers_[caller]); });
        }
    }

    template <typename Visit>
    void forEachCarcassWithin(Vec2 centre, float range, Visit visit) const {
        carcasses_.forEachWithin(centre, range, visit);
    }

private:
    struct LetterSpan {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    void makeRoom(const World& world);

    std::vector<Neighbour> neighbours_;
    std::vector<Due> due_;
    std::vector<LetterSpan> spans_;
    std::vector<Vec2> letters_;
    float widestReach_ = 0;
    float greatestVisibility_ = 1;
    std::vector<int> callers_;
    PointGrid calls_;
    PointGrid creatures_;
    PointGrid carcasses_;
};

} // namespace morpheme
