#pragma once

#include "core/base/random.h"
#include "core/letters/alphabet.h"
#include "core/letters/join.h"
#include "core/letters/reshaping.h"

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace morpheme {

enum class Joining : std::uint8_t { Free, Line };
enum class Form : std::uint8_t { Auto, Ring, Snake };

inline constexpr std::array<std::string_view, 2> joiningNames{"free", "line"};
inline constexpr std::array<std::string_view, 3> formNames{"auto", "ring", "snake"};

inline constexpr int shortestRing = 3;
inline constexpr float letterGap = 0.6F; ///< the least, between any two letters

inline constexpr Range scaleRange{0.5, 2};
inline constexpr Range massRange{0.5, 4};

/// A whole body's size and the mass of its particles, as multiples of the standard ones.
struct BodySize {
    float scale = 1;
    float mass = 1;

    friend bool operator==(const BodySize&, const BodySize&) = default;
    static void fields(auto& s, auto& field) {
        field("scale", s.scale);
        field("mass", s.mass);
    }
};

Parameters parametersOf(BodySize& bodySize);

struct BodyStyle {
    Joining joining = Joining::Free;
    Form form = Form::Auto;
    BodySize bodySize;

    friend bool operator==(const BodyStyle&, const BodyStyle&) = default;

    /// Under `auto`, an even number of letters from four up. A line never closes.
    bool closes(std::size_t letters) const;
};

/// Where each letter of a word lies, how it is tied on, and how it has been reshaped.
struct Layout {
    std::vector<Pose> poses;
    std::vector<Join> joins;     ///< joins[i] ties letter i + 1 to letter i
    std::optional<Seam> closure; ///< from the last letter to the first, in a ring
    BodySize bodySize;
    std::vector<Reshaping> reshapings; ///< of each letter; empty if all are as they were drawn

    Reshaping reshapingOf(std::size_t letter) const {
        return reshapings.empty() ? Reshaping() : reshapings[letter];
    }

    /// The same but for the letters' shapes, so that a gait of one suits the other.
    bool standsAs(const Layout& other) const {
        return poses == other.poses && joins == other.joins && closure == other.closure &&
               bodySize == other.bodySize;
    }

    friend bool operator==(const Layout&, const Layout&) = default;
    static void fields(auto& s, auto& field) {
        field("poses", s.poses);
        field("joins", s.joins);
        field("closure", s.closure);
        field("body_size", s.bodySize);
        field("reshapings", s.reshapings);
    }
};

/// Joins a word's letters at random, preferring joins that keep it easy to read. `inherited[i]` is
/// used for joins[i] wherever it fits.
Layout layOut(const Word& word, const Alphabet& alphabet, BodyStyle style, Random& random,
              std::span<const std::optional<Join>> inherited = {});

/// The same word with one join changed, and as few others as that forces.
Layout rejoin(const Word& word, const Alphabet& alphabet, BodyStyle style, const Layout& layout,
              Random& random);

} // namespace morpheme
