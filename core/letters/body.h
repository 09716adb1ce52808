#pragma once

#include "core/letters/alphabet.h"
#include "core/letters/layout.h"

#include <array>
#include <vector>

namespace morpheme {

struct Particle {
    Vec2 position; ///< at rest, from the body's centroid
    float mass = 1;
    int letter = 0;
    bool visible = false;
};

struct Spring {
    int a = 0;
    int b = 0;
    float length = 0;
    float stiffness = 1;
    float damping = 1;
    int letter = 0;
};

/// A word as particles and springs. Particles and strokes come letter by letter in an order that
/// the joins do not change, so one gait's genes fit every layout of a word.
struct Body {
    Word word;
    Layout layout;
    std::vector<Particle> particles;
    std::vector<int> letterStarts; ///< each letter's first particle, and then the count
    std::vector<Spring> strokes;
    std::vector<Spring> braces; ///< the letters' own, and the ties between letters
    std::vector<std::array<int, 3>> triangles;
    float radius = 0;          ///< of the farthest particle
    std::vector<Shape> shapes; ///< of each letter

    Shape meanShape() const { return meanShapeOf(shapes, std::identity()); }

    bool isRing() const { return layout.closure.has_value(); }
    std::size_t springCount() const { return strokes.size() + braces.size(); }
};

Body assemble(const Word& word, const Alphabet& alphabet, Layout layout);

} // namespace morpheme
