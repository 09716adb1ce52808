#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace morpheme {

/// Where a creature belongs on a map of champions, and how well it did.
struct MapTraits {
    float size = 0;
    int way = 0;       ///< of moving, among the map's
    float fitness = 0; ///< one with none, or less, gets no place
};

/// Divides creatures by size and by way of moving.
struct MapAxes {
    std::vector<float> sizes; ///< the least of each class, rising; the first takes smaller ones too
    std::vector<std::string> ways;

    friend bool operator==(const MapAxes&, const MapAxes&) = default;

    int cells() const { return static_cast<int>(sizes.size() * ways.size()); }
    int sizeClassOf(float size) const;
    int cellOf(const MapTraits& traits) const {
        return sizeClassOf(traits.size) * static_cast<int>(ways.size()) + traits.way;
    }
};

enum class SearchMethod : std::uint8_t { Map, Genetic };
inline constexpr std::array<std::string_view, 2> searchMethodNames{"map", "genetic"};

} // namespace morpheme
