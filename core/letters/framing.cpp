#include "core/letters/framing.h"

#include "core/letters/glyph_edits.h"
#include "core/letters/outline.h"
#include "core/letters/truss.h"

#include <algorithm>

namespace morpheme {
namespace {

constexpr double mostGive = 1.8; ///< a little less than that of N and Z

/// A gait that flattens a triangle fails its trial, and a thin one is flattened by any gait.
std::ptrdiff_t thinTrianglesOf(const Glyph& glyph) {
    constexpr float thinnest = 0.17F; // its height over its longest side
    return std::ranges::count_if(outlineOf(glyph).triangles, [&](const auto& corners) {
        const Vec2 a = glyph.placeOf(corners[0]);
        const Vec2 b = glyph.placeOf(corners[1]);
        const Vec2 c = glyph.placeOf(corners[2]);
        return std::abs(cross(b - a, c - a)) <
               thinnest *
                   std::max({lengthSquared(b - a), lengthSquared(c - b), lengthSquared(a - c)});
    });
}

/// Returns whether it was new, and made no thin triangle.
bool addBrace(Glyph& glyph, int a, int b) {
    if (findSpring(glyph, a, b) != nullptr) {
        return false;
    }
    const std::ptrdiff_t before = thinTrianglesOf(glyph);
    glyph.braces.push_back({a, b});
    if (thinTrianglesOf(glyph) > before) {
        glyph.braces.pop_back();
        return false;
    }
    return true;
}

/// Letters join by outer springs of equal length, so each side gets one of 1 and one of 2.
void addFrame(Glyph& glyph) {
    const std::vector<int> inked = glyph.points();
    const auto uses = [&](int point) { return std::ranges::binary_search(inked, point); };
    for (const int top : {0, 2}) {
        const int split = top + (uses(top + 6) && !uses(top + 3) ? 6 : 3);
        addBrace(glyph, top, split);
        addBrace(glyph, split, top + 9);
    }
    for (const int left : {0, 9}) {
        if (uses(left + 1)) {
            addBrace(glyph, left, left + 1);
            addBrace(glyph, left + 1, left + 2);
        } else {
            addBrace(glyph, left, left + 2);
        }
    }
}

/// With the one more brace that takes away the most give for its length, since length costs ink.
Glyph firmer(const Glyph& glyph) {
    const std::vector<int> points = glyph.points();
    const double give = giveOf(trussOf(glyph));
    Glyph best = glyph;
    double most = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = i + 1; j < points.size(); ++j) {
            Glyph tried = glyph;
            if (!addBrace(tried, points[i], points[j])) {
                continue;
            }
            if (const double worth =
                    (1 - giveOf(trussOf(tried)) / give) / tried.braces.back().length();
                worth > most) {
                most = worth;
                best = std::move(tried);
            }
        }
    }
    return best;
}

/// Takes out the braces, after the first few, that later ones have made needless.
void prune(Glyph& glyph, std::size_t kept) {
    for (std::size_t i = kept; i < glyph.braces.size();) {
        Glyph without = glyph;
        without.braces.erase(without.braces.begin() + static_cast<std::ptrdiff_t>(i));
        if (giveOf(trussOf(without)) <= mostGive) {
            glyph = std::move(without);
        } else {
            ++i;
        }
    }
}

} // namespace

Glyph framed(Glyph glyph) {

    // A stroke that closes a thin triangle lies on the other two, and is not missed.
    for (const GlyphSpring& stroke : std::vector(glyph.strokes)) {
        Glyph without = glyph;
        eraseSpring(without, stroke.a, stroke.b);
        if (!without.strokes.empty() && thinTrianglesOf(without) < thinTrianglesOf(glyph)) {
            glyph = std::move(without);
        }
    }
    addFrame(glyph);
    const std::size_t frame = glyph.braces.size();
    while (giveOf(trussOf(glyph)) > mostGive) {
        if (const Glyph before = std::exchange(glyph, firmer(glyph)); before == glyph) {
            break;
        }
    }
    prune(glyph, frame);
    return braced(std::move(glyph));
}

} // namespace morpheme
