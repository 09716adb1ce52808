#pragma once

#include "core/terrain/footprint.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace morpheme {

/// A sheet of paper: a grid of cells that are whole, half eaten or eaten. Half a cell is one unit
/// of food.
class PaperSheet {
public:
    static constexpr float cellSize = 2;
    static constexpr int mostColumns = 64;
    static constexpr float fallSeconds = 4;

    PaperSheet() = default;
    PaperSheet(const Pose& place, Vec2 size);

    int columns() const { return columns_; }
    int rows() const { return static_cast<int>(rows_.size()); }
    Vec2 size() const {
        return Vec2{static_cast<float>(columns()), static_cast<float>(rows())} * cellSize;
    }
    Footprint footprint() const { return {pose, size() / 2}; }

    /// Cells are numbered row by row.
    Vec2 centreOf(int cell) const;
    int halvesIn(int cell) const;
    int food() const;
    bool isEaten() const;
    void bite(int cell);

    /// The nearest cell with food that lies within `reach`.
    std::optional<int> nearestCell(Vec2 point, float reach) const;

    bool isDown() const { return age >= 0; }
    bool isFalling() const { return age < 0 && age >= -fallSeconds; }
    bool isSound() const;

    friend bool operator==(const PaperSheet& a, const PaperSheet& b) {
        return a.serial == b.serial && a.rows_ == b.rows_;
    }
    static void fields(auto& s, auto& field) {
        field("pose", s.pose);
        field("source", s.source);
        field("age", s.age);
        field("serial", s.serial);
        field("columns", s.columns_);
        field("rows", s.rows_);
        field("scrap", s.scrap);
    }

    Pose pose;
    Vec2 source;   ///< where it blows in from
    float age = 0; ///< seconds since it landed; negative while it is on its way
    int serial = 0;
    bool scrap = false; ///< one of `paper.scraps`, which are kept up apart from the sheets

private:
    /// A bit for each column, so that the nearest food in a row takes two instructions to find.
    struct Row {
        std::uint64_t some = 0;
        std::uint64_t whole = 0;

        friend bool operator==(const Row&, const Row&) = default;
        static void fields(auto& s, auto& field) {
            field("some", s.some);
            field("whole", s.whole);
        }
    };

    std::uint64_t fullRow() const {
        return ~std::uint64_t{0} >> static_cast<unsigned>(mostColumns - columns_);
    }

    int columns_ = 1;
    std::vector<Row> rows_;
};

} // namespace morpheme
