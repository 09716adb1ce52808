#pragma once

#include "core/terrain/obstacles.h"
#include "core/terrain/paper_sheet.h"
#include "core/terrain/terrain_settings.h"

namespace morpheme {

/// The setting, or what suits the area.
int sheetsKeptUp(const TerrainSettings& settings);

/// All the sheets on a desk, and the fax machine that replaces them.
class PaperSupply {
public:
    /// What changes over time.
    struct State {
        std::vector<PaperSheet> sheets;
        Random random;
        Vec2 aim; ///< where the last sheet was sent, as shares of the desk
        int printed = 0;

        static void fields(auto& s, auto& field) {
            field("sheets", s.sheets);
            field("random", s.random);
            field("aim", s.aim);
            field("printed", s.printed);
        }
    };

    PaperSupply(const TerrainSettings& settings, std::span<const Piece> pieces,
                const Obstacles& obstacles, std::uint64_t seed);

    const std::vector<PaperSheet>& sheets() const { return state_.sheets; }

    /// Calls `visit` with the index of each sheet near an area, those on their way included.
    template <typename Visit>
    void forEachNear(const Box& area, Visit visit) const {
        buckets_.forEachNear(area, visit);
    }

    /// Eats half a cell within reach of a point. Returns how many bites the sheet had before this
    /// one, or 0 if there is no paper in reach.
    int bite(Vec2 point, float reach);
    bool hasFoodNear(Vec2 point, float reach) const { return morselNear(point, reach).has_value(); }

    void advance(float seconds, const TerrainSettings& settings, const Obstacles& obstacles);

    /// Keeps up as many sheets as the settings now ask for.
    void resupply(const TerrainSettings& settings);
    void lay(const Piece& piece, const Obstacles& obstacles);

    /// Takes over the sheets of the desk as it was. Those that `before` listed follow their pieces.
    void carryOver(const PaperSupply& old, std::span<const Piece> before,
                   std::span<const Piece> after, const Obstacles& obstacles);
    /// Nothing if no sheet of that serial lies on the desk.
    std::optional<PaperSheet> pickUp(int serial);
    void putDown(PaperSheet sheet, const Obstacles& obstacles);

    const State& state() const { return state_; }
    /// Throws an InputError if it is not sound.
    void restore(State state);

private:
    struct Morsel {
        int sheet = 0;
        int cell = 0;
    };

    std::optional<Morsel> morselNear(Vec2 point, float reach) const;
    PaperSheet print(const Pose& pose, Vec2 size, const Obstacles& obstacles);
    PaperSheet printAnywhere(const TerrainSettings& settings, const Obstacles& obstacles);
    PaperSheet printScrap(const TerrainSettings& settings, const Obstacles& obstacles);
    /// How many more sheets, or scraps, it should keep up; negative if there are too many.
    int lacking(bool scraps) const { return supply_[scraps ? 1 : 0] - counts_[scraps ? 1 : 0]; }
    void index();

    GridGeometry grid_;
    // Of sheets, and of scraps.
    std::array<int, 2> supply_{}; ///< those past this many are not replaced
    std::array<int, 2> counts_{};
    std::vector<Vec2> faxes_;
    BucketGrid buckets_;
    State state_;
};

} // namespace morpheme
