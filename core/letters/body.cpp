#include "core/letters/body.h"

#include <algorithm>

namespace morpheme {
namespace {

using PointIndex = std::array<int, gridPoints>;

void addSpring(Body& body, std::vector<Spring>& list, int a, int b, const GlyphSpring& kind = {}) {
    list.push_back({a, b, distance(body.particles[a].position, body.particles[b].position),
                    kind.stiffness, kind.damping, body.particles[a].letter});
}

/// One that nudges have all but flattened would seem to fold at every step.
void watchTriangle(Body& body, std::array<int, 3> corners, float leastArea) {
    const auto at = [&](int corner) { return body.particles[corners[corner]].position; };
    if (std::abs(cross(at(1) - at(0), at(2) - at(0))) > leastArea) {
        body.triangles.push_back(corners);
    }
}

/// The body's size and mass change only how much ink it takes.
Shape sizedShapeOf(Glyph glyph, BodySize bodySize) {
    for (float& mass : glyph.masses) {
        mass *= bodySize.mass;
    }
    Shape shape = shapeOf(glyph);
    shape[Measure::Ink] *= bodySize.scale;
    return shape;
}

PointIndex addLetter(Body& body, const Glyph& glyph, const Outline& outline, const Pose& pose) {
    const int letter = static_cast<int>(body.letterStarts.size());
    body.letterStarts.push_back(static_cast<int>(body.particles.size()));
    PointIndex index{};
    for (const int point : outline.points) {
        index[point] = static_cast<int>(body.particles.size());
        body.particles.push_back({pose.toWorld(glyph.placeOf(point)), glyph.masses[point], letter});
    }
    for (const GlyphSpring& stroke : glyph.strokes) {
        addSpring(body, body.strokes, index[stroke.a], index[stroke.b], stroke);
        body.particles[index[stroke.a]].visible = true;
        body.particles[index[stroke.b]].visible = true;
    }
    for (const GlyphSpring& brace : glyph.braces) {
        addSpring(body, body.braces, index[brace.a], index[brace.b], brace);
    }
    for (const auto& [a, b, c] : outline.triangles) {
        watchTriangle(body, {index[a], index[b], index[c]}, 0.3F);
    }
    return index;
}

void addSeam(Body& body, const Seam& seam, const PointIndex& from, const PointIndex& to) {
    for (const int a : seam.from) {
        for (const int b : seam.to) {
            addSpring(body, body.braces, from[a], to[b]);
        }
    }
    // Watching the gap for folds too keeps one letter from sliding over the next.
    watchTriangle(body, {from[seam.from[0]], from[seam.from[1]], to[seam.to[0]]}, 0.9F);
    watchTriangle(body, {to[seam.to[0]], to[seam.to[1]], from[seam.from[1]]}, 0.9F);
}

} // namespace

Body assemble(const Word& word, const Alphabet& alphabet, Layout layout) {
    Body body{word, std::move(layout)};
    std::vector<PointIndex> indices;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const Reshaping reshaping = body.layout.reshapingOf(i);
        const Glyph glyph = reshaped(alphabet.glyph(word[i]), reshaping);
        const bool sameBraces = reshaping.gained.empty() && reshaping.lost.empty();
        indices.push_back(addLetter(body, glyph,
                                    sameBraces ? alphabet.outline(word[i]) : outlineOf(glyph),
                                    body.layout.poses[i]));
        body.shapes.push_back(reshaping == Reshaping() && body.layout.bodySize == BodySize()
                                  ? alphabet.shape(word[i])
                                  : sizedShapeOf(glyph, body.layout.bodySize));
        if (i > 0) {
            addSeam(body, body.layout.joins[i - 1].seam, indices[i - 1], indices[i]);
        }
    }
    if (body.layout.closure) {
        addSeam(body, *body.layout.closure, indices.back(), indices.front());
    }
    body.letterStarts.push_back(static_cast<int>(body.particles.size()));

    Vec2 sum;
    for (const Particle& particle : body.particles) {
        sum += particle.position;
    }
    for (Particle& particle : body.particles) {
        particle.position -= sum / static_cast<float>(body.particles.size());
        particle.position = particle.position * body.layout.bodySize.scale;
        particle.mass *= body.layout.bodySize.mass;
        body.radius = std::max(body.radius, length(particle.position));
    }
    for (auto* const springs : {&body.strokes, &body.braces}) {
        for (Spring& spring : *springs) {
            spring.length *= body.layout.bodySize.scale;
        }
    }
    return body;
}

} // namespace morpheme
