#pragma once

#include "core/terrain/fixtures.h"
#include "core/terrain/sheet.h"
#include "core/terrain/terrain_settings.h"

namespace morpheme {

/// All the sheets on a desk, and the fax machine that replaces them.
class Paper {
public:
    Paper(const TerrainSettings& settings, std::span<const Piece> pieces, const Fixtures& fixtures,
          std::uint64_t seed);

    const std::vector<Sheet>& sheets() const { return sheets_; }

    /// Calls `visit` with the index of each sheet near an area, those on their way included.
    template <typename Visit>
    void forEachNear(const Box& area, Visit visit) const {
        buckets_.forEachNear(area, visit);
    }

    /// Eats half a cell within reach of a point. Returns whether there was any.
    bool bite(Vec2 point, float reach);
    bool hasFoodNear(Vec2 point, float reach) const { return morselNear(point, reach).has_value(); }

    void advance(float seconds, const TerrainSettings& settings, const Fixtures& fixtures);

    /// Takes over the sheets of the desk as it was. Those that `before` listed follow their pieces.
    void carryOver(const Paper& old, std::span<const Piece> before, std::span<const Piece> after,
                   const Fixtures& fixtures);
    /// Nothing if no sheet of that serial lies on the desk.
    std::optional<Sheet> pickUp(int serial);
    void putDown(Sheet sheet, const Fixtures& fixtures);

    /// Call after unpacking.
    void restore();

    static auto fields(auto& s) { return std::tie(s.sheets_, s.random_, s.aim_, s.printed_); }

private:
    struct Morsel {
        int sheet = 0;
        int cell = 0;
    };

    std::optional<Morsel> morselNear(Vec2 point, float reach) const;
    Sheet print(const Pose& pose, Vec2 size, const Fixtures& fixtures);
    Sheet printAnywhere(const TerrainSettings& settings, const Fixtures& fixtures);
    void index();

    Grid grid_;
    std::size_t supply_; ///< sheets past this many are not replaced
    std::vector<Vec2> faxes_;
    Buckets buckets_;
    std::vector<Sheet> sheets_;
    Random random_;
    Vec2 aim_; ///< where the last sheet was sent, as shares of the desk
    int printed_ = 0;
};

} // namespace morpheme
