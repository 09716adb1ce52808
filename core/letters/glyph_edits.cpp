#include "core/letters/glyph_edits.h"

#include "core/letters/alphabet.h"
#include "core/letters/truss.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace morpheme {
namespace {

bool joins(const GlyphSpring& spring, int a, int b) {
    return std::minmax(spring.a, spring.b) == std::minmax(a, b);
}

bool liesWithin(int point, const GlyphSpring& spring) {
    const Vec2 toA = gridPosition(spring.a) - gridPosition(point);
    const Vec2 toB = gridPosition(spring.b) - gridPosition(point);
    return cross(toA, toB) == 0 && dot(toA, toB) < 0;
}

void splitAt(Glyph& glyph, int point) {
    for (std::vector<GlyphSpring>* springs : {&glyph.strokes, &glyph.braces}) {
        for (const GlyphSpring& whole : std::vector(*springs)) {
            if (!liesWithin(point, whole)) {
                continue;
            }
            eraseSpring(glyph, whole.a, whole.b);
            for (const int end : {whole.a, whole.b}) {
                if (springs == &glyph.strokes) { // what was visible stays so
                    std::erase_if(glyph.braces, [&](const GlyphSpring& brace) {
                        return joins(brace, end, point);
                    });
                }
                if (findSpring(glyph, end, point) == nullptr) {
                    springs->push_back({std::min(end, point), std::max(end, point), whole.stiffness,
                                        whole.damping});
                }
            }
        }
    }
}

/// The brace that the free motions stretch most for its length, so that its triangles are stout.
/// Any that they stretch at all takes one of them away, and no brace can take two.
std::optional<GlyphSpring> bestBrace(const Glyph& glyph) {
    const std::vector<int> points = glyph.points();
    const std::vector<Fold> folds = foldsOf(trussOf(glyph));
    std::optional<GlyphSpring> best;
    float most = 1e-6F;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = i + 1; j < points.size(); ++j) {
            const Vec2 span = glyph.placeOf(points[j]) - glyph.placeOf(points[i]);
            float worth = 0;
            for (const Fold& fold : folds) {
                const float stretch = dot(fold[j] - fold[i], unit(span));
                worth += stretch * stretch / lengthSquared(span);
            }
            if (worth > 1.001F * most) {
                most = worth;
                best = {points[i], points[j]};
            }
        }
    }
    return best;
}

/// Points on one line cannot brace one another: they need one beside it, near the middle.
int pointBeside(const std::vector<int>& line) {
    const Vec2 first = gridPosition(line.front());
    const Vec2 last = gridPosition(line.back());
    int best = 0;
    float least = 100;
    for (int point = 0; point < gridPoints; ++point) {
        const float away = distance(gridPosition(point), mix(first, last, 0.5F));
        if (cross(last - first, gridPosition(point) - first) != 0 && away < least) {
            least = away;
            best = point;
        }
    }
    return best;
}

} // namespace

const GlyphSpring* findSpring(const Glyph& glyph, int a, int b) {
    for (const std::vector<GlyphSpring>* springs : {&glyph.strokes, &glyph.braces}) {
        for (const GlyphSpring& spring : *springs) {
            if (joins(spring, a, b)) {
                return &spring;
            }
        }
    }
    return nullptr;
}

GlyphSpring* findSpring(Glyph& glyph, int a, int b) {
    return const_cast<GlyphSpring*>(findSpring(std::as_const(glyph), a, b));
}

void drawSpring(Glyph& glyph, int a, int b, SpringKind kind) {
    if (a == b) {
        return;
    }
    splitAt(glyph, a);
    splitAt(glyph, b);
    // Points on a line are numbered in order along it.
    const GlyphSpring whole{std::min(a, b), std::max(a, b)};
    std::vector<int> stops = glyph.points();
    std::erase_if(stops, [&](int point) {
        return !liesWithin(point, whole) || findSpring(glyph, a, b) != nullptr;
    });
    stops.push_back(whole.b);
    std::vector<GlyphSpring>& springs = kind == SpringKind::Stroke ? glyph.strokes : glyph.braces;
    int from = whole.a;
    for (const int to : stops) {
        if (std::ranges::none_of(
                springs, [&](const GlyphSpring& spring) { return joins(spring, from, to); })) {
            const GlyphSpring* const old = findSpring(glyph, from, to);
            const GlyphSpring spring = old ? *old : GlyphSpring{from, to};
            eraseSpring(glyph, from, to);
            springs.push_back(spring);
        }
        from = to;
    }
}

void eraseSpring(Glyph& glyph, int a, int b) {
    for (std::vector<GlyphSpring>* springs : {&glyph.strokes, &glyph.braces}) {
        std::erase_if(*springs, [&](const GlyphSpring& spring) { return joins(spring, a, b); });
    }
}

Glyph stiffened(Glyph glyph, float factor) {
    for (std::vector<GlyphSpring>* const springs : {&glyph.strokes, &glyph.braces}) {
        for (GlyphSpring& spring : *springs) {
            spring.stiffness =
                clamped(spring.stiffness * factor, multipleRange.low, multipleRange.high);
        }
    }
    return glyph;
}

Glyph mirrored(Glyph glyph, Flip flip) {
    const auto opposite = [flip](int point) {
        const int across =
            point / gridColumns * gridColumns + gridColumns - 1 - point % gridColumns;
        return flip == Flip::LeftToRight ? across : gridPoints - 1 - across;
    };
    for (std::vector<GlyphSpring>* springs : {&glyph.strokes, &glyph.braces}) {
        for (GlyphSpring& spring : *springs) {
            spring = {opposite(spring.a), opposite(spring.b), spring.stiffness, spring.damping};
        }
    }
    const Glyph before = glyph;
    const Vec2 sign = flip == Flip::LeftToRight ? Vec2{-1, 1} : Vec2{1, -1};
    for (int point = 0; point < gridPoints; ++point) {
        const Vec2 nudge = before.nudges[point];
        glyph.masses[opposite(point)] = before.masses[point];
        glyph.nudges[opposite(point)] =
            nudge == Vec2() ? nudge : Vec2{nudge.x * sign.x, nudge.y * sign.y};
    }
    return glyph;
}

Glyph braced(Glyph glyph) {
    while (freeMotions(glyph) > 0) {
        const std::vector<int> points = glyph.points();
        glyph.braces.push_back(
            bestBrace(glyph).value_or(GlyphSpring{points.front(), pointBeside(points)}));
    }
    return glyph;
}

} // namespace morpheme
