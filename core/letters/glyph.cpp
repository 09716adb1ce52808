#include "core/letters/glyph.h"

#include <bitset>

namespace morpheme {

std::vector<GlyphSpring> Glyph::springs() const {
    std::vector<GlyphSpring> all = strokes;
    all.insert(all.end(), braces.begin(), braces.end());
    return all;
}

std::vector<int> Glyph::points() const {
    std::bitset<gridPoints> used;
    for (const GlyphSpring& spring : springs()) {
        used.set(spring.a).set(spring.b);
    }
    std::vector<int> list;
    for (int point = 0; point < gridPoints; ++point) {
        if (used[point]) {
            list.push_back(point);
        }
    }
    return list;
}

bool Glyph::isOnePiece() const {
    const std::vector<GlyphSpring> all = springs();
    if (all.empty()) {
        return false;
    }
    std::bitset<gridPoints> reached;
    reached.set(all.front().a);
    for (int sweep = 0; sweep < gridPoints; ++sweep) {
        for (const GlyphSpring& spring : all) {
            if (reached[spring.a] || reached[spring.b]) {
                reached.set(spring.a).set(spring.b);
            }
        }
    }
    return reached.count() == points().size();
}

} // namespace morpheme
