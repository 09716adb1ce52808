#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace morpheme {

/// Z is up.
using Point3 = std::array<float, 3>;

/// Rigid parts in motion: what a 3D model hands to the view and the exporters.
struct Animation {
    /// In the frame of its part. A ball has both ends alike.
    struct Capsule {
        Point3 from{};
        Point3 to{};
        float radius = 0;
        int part = 0;
        std::uint32_t colour = 0; ///< 0xRRGGBB
    };

    struct Placement {
        std::array<float, 4> turn{0, 0, 0, 1}; ///< a unit quaternion: x, y, z, w
        Point3 place{};
    };

    struct Shot {
        std::vector<Placement> parts;
        Point3 centre{}; ///< of mass
        Point3 target{}; ///< what it is making for, if there is a path
    };

    std::vector<Capsule> capsules;
    std::vector<Shot> shots;
    float shotSeconds = 0.04F;
    float length = 1; ///< of the body
    bool underWater = false;
    std::vector<Point3> path;
};

/// Tells neighbouring parts apart, for colour-blind eyes too.
inline std::uint32_t partColour(int part) {
    constexpr std::array<std::uint32_t, 4> colours{0x1F78B4, 0x2BB08A, 0x6FB9E8, 0x8A6BBE};
    return colours[static_cast<std::size_t>(part) % colours.size()];
}

} // namespace morpheme
