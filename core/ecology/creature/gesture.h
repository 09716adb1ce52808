#pragma once

#include "core/base/enum_array.h"
#include "core/base/geometry.h"
#include "core/base/text.h"

namespace morpheme {

/// A short movement that shows what is happening to a body. It bends the body out of its place and
/// back again, and so takes it nowhere.
struct Gesture {
    enum class Kind : std::uint8_t { None, Lunge, Recoil, Dance, Unfold };

    Kind kind = Kind::None;
    Vec2 at;  ///< the part that moves most, from the body's middle, along the desk's axes
    Vec2 way; ///< how far that goes; in a dance halfway to the partner, and for a newborn to its
              ///< mother
    std::uint8_t ticks = 0; ///< since it began

    /// From 0 to 1.
    float progress() const;

    /// Ends it when its time is up.
    void advance(int by);

    /// Where a point of the body is now. Both are from its middle, along the desk's axes.
    Vec2 moved(Vec2 point) const;

    static void fields(auto& s, auto& field) {
        field("kind", s.kind);
        field("at", s.at);
        field("way", s.way);
        field("ticks", s.ticks);
    }
};

inline constexpr std::array<std::string_view, 5> gestureNames{"none", "lunge", "recoil", "dance",
                                                              "unfold"};
constexpr Names namesOf(Gesture::Kind /*any*/) {
    return gestureNames;
}

} // namespace morpheme
