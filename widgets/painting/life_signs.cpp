#include "widgets/painting/life_signs.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"
#include <algorithm>
#include <numeric>

namespace morpheme {

namespace {

void paintSleep(StrokeRasterizer& rasterizer, std::span<const Vec2> points) {
    Vec2 corner = std::ranges::min(points, {}, &Vec2::y) + Vec2{0, -2.1F};
    for (const float size : {1.2F, 1.7F}) {
        const std::array way{corner, corner + Vec2{size, 0}, corner + Vec2{0, size},
                             corner + Vec2{size, size}};
        for (std::size_t i = 1; i < way.size(); ++i) {
            rasterizer.stroke(way[i - 1], way[i], 0.28F);
        }
        corner += Vec2{1.9F, -1.6F};
    }
    rasterizer.lay({QColor(255, 255, 255, 130), QColor(30, 30, 70, 110), 0.2F});
}

/// Rays round a place; every other one is `shorter` times as long.
void addRays(StrokeRasterizer& rasterizer, Vec2 middle, int count, std::pair<float, float> radii,
             float shorter, float width) {
    for (int i = 0; i < count; ++i) {
        const Vec2 way =
            direction(tau * (static_cast<float>(i) + 0.3F) / static_cast<float>(count));
        rasterizer.stroke(middle + way * radii.first,
                          middle + way * mix(radii.first, radii.second, i % 2 == 0 ? 1 : shorter),
                          width);
    }
}

/// An exclamation mark between arcs that spread from it.
void paintWarning(StrokeRasterizer& rasterizer, Vec2 above) {
    rasterizer.stroke(above + Vec2{0, -3.4F}, above + Vec2{0, -1.3F}, 0.8F);
    rasterizer.stroke(above, above + Vec2{0, -0.05F}, 0.85F);
    for (const float side : {-1.0F, 1.0F}) {
        for (const float radius : {1.9F, 3.2F}) {
            const auto at = [&](int step) {
                return above + Vec2{0, -1.8F} +
                       direction(0.3F * static_cast<float>(step)) * (side * radius);
            };
            for (int step = -2; step < 2; ++step) {
                rasterizer.stroke(at(step), at(step + 1), 0.35F);
            }
        }
    }
    rasterizer.lay({QColor(stateTable[State::Warn].colour), Qt::white, 0.22F});
}

void paintShield(StrokeRasterizer& rasterizer, Vec2 above) {
    for (const float side : {-1.0F, 1.0F}) {
        const auto at = [&](float x, float y) { return above + Vec2{side * x, -y}; };
        rasterizer.stroke(at(0, 2.7F), at(0.9F, 2.5F), 0.6F);
        rasterizer.stroke(at(0.7F, 2.4F), at(0.65F, 1.3F), 1);
        rasterizer.stroke(at(0.85F, 1.2F), at(0, 0.1F), 0.55F);
        rasterizer.stroke(at(0, 2.3F), at(0, 0.8F), 0.8F);
    }
    rasterizer.lay({QColor(stateTable[State::Guard].colour), Qt::white, 0.22F});
}

void paintState(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
                std::span<const Vec2> points) {
    const auto above = [&] { return std::ranges::min(points, {}, &Vec2::y) + Vec2{0, -1.2F}; };
    if (shown.state == State::Rest) {
        paintSleep(rasterizer, points);
    } else if (shown.state == State::Warn) {
        paintWarning(rasterizer, above());
    } else if (shown.state == State::Guard) {
        paintShield(rasterizer, above());
    }
}

/// A spelling checker's wavy line, under each letter that the typo matches.
void paintTypo(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
               std::span<const Vec2> points) {
    constexpr int bends = 4; // under a letter
    const Body& body = shown.phenotype->model->body;
    const float scale = body.layout.bodySize.scale;
    const int last = static_cast<int>(body.word.size()) - 1;
    const auto middleOf = [&](int letter) {
        const int first = body.letterStarts[letter];
        const auto own = points.subspan(first, body.letterStarts[letter + 1] - first);
        return std::accumulate(own.begin(), own.end(), Vec2()) / static_cast<float>(own.size());
    };
    const std::uint32_t matched = matchOf(shown.typo, body.word);
    for (int letter = 0; letter <= last; ++letter) {
        if ((matched >> letter & 1U) == 0) {
            continue;
        }
        const Vec2 along =
            last == 0
                ? Vec2{1, 0}
                : unit(middleOf(std::min(last, letter + 1)) - middleOf(std::max(0, letter - 1)));
        const auto at = [&, middle = middleOf(letter)](int bend) {
            return middle + (along * (3 * static_cast<float>(bend) / bends - 1.5F) +
                             rightOf(along) * (bend % 2 == 0 ? 2.2F : 3)) *
                                scale;
        };
        for (int bend = 0; bend < bends; ++bend) {
            rasterizer.stroke(at(bend), at(bend + 1), 0.34F);
        }
    }
    rasterizer.lay({QColor(typoColour), QColor(255, 255, 255, 150), 0.14F});
}

void paintBlow(StrokeRasterizer& rasterizer, Vec2 middle, const Gesture& recoil) {
    const float progress = recoil.progress();
    const float size = 0.6F + 0.3F * length(recoil.way);
    addRays(rasterizer, middle + recoil.at - unit(recoil.way) * 0.8F, 10,
            {size * mix(0.3F, 2.4F, progress), size * mix(2.2F, 3.2F, progress)}, 0.55F, 0.45F);
    const float opacity = saturate(3 * (1 - progress));
    rasterizer.lay({faded(0xf02810, opacity), faded(0xffe9a8, opacity), 0.22F});
}

void paintHeart(StrokeRasterizer& rasterizer, Vec2 between, float progress) {
    // Two round-ended strokes that lean apart make its lobes, and thinner ones its tip.
    const float size = 1.1F * std::min(1.0F, 0.3F + 5 * progress);
    const Vec2 tip = between + Vec2{0, 1.5F - 3 * progress};
    for (const float side : {-1.0F, 1.0F}) {
        const auto at = [&](float x, float y) { return tip + Vec2{side * x, -y} * size; };
        rasterizer.stroke(at(0, 1.15F), at(0.7F, 1.85F), 1.5F * size);
        rasterizer.stroke(at(0, 0.25F), at(1.1F, 1.4F), 0.3F * size);
        rasterizer.stroke(at(0, 0.4F), at(0, 1), 0.4F * size);
    }
    const float opacity = saturate(5 * (1 - progress));
    rasterizer.lay({faded(0xe8458b, opacity), faded(0xffffff, opacity), 0.22F});
}

/// An egg round the curl, which bursts into rays as the word opens.
void paintHatching(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown) {
    constexpr float hatches = 0.45F;
    const float progress = shown.gesture.progress();
    const Vec2 middle = shown.position + shown.gesture.moved({});
    const float radius = 0.25F * shown.phenotype->model->body.radius + 0.9F;
    if (progress < hatches) {
        constexpr int sides = 20;
        const auto at = [&](int corner) {
            const Vec2 way = direction(tau * static_cast<float>(corner) / sides);
            return middle + Vec2{way.x * (0.88F + 0.13F * way.y), 1.15F * way.y} * radius;
        };
        for (int i = 0; i < sides; ++i) {
            rasterizer.stroke(at(i), at(i + 1), 0.5F);
        }
    } else {
        const float out = radius * mix(1.0F, 2.6F, (progress - hatches) / (1 - hatches));
        addRays(rasterizer, middle, 12, {out, out + 1.4F}, 0.6F, 0.4F);
    }
    const float opacity = saturate(4 * (1 - progress));
    rasterizer.lay({faded(0xffffff, opacity), faded(0x6b5530, 0.7F * opacity), 0.14F});
}

} // namespace

void paintLifeSigns(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
                    std::span<const Vec2> points) {
    if (!shown.typo.empty()) {
        paintTypo(rasterizer, shown, points);
    }
    switch (shown.gesture.kind) {
    case Gesture::Kind::Recoil:
        paintBlow(rasterizer, shown.position, shown.gesture);
        break;
    case Gesture::Kind::Dance:
        if (shown.female) {
            paintHeart(rasterizer, shown.position + shown.gesture.way, shown.gesture.progress());
        }
        break;
    case Gesture::Kind::Unfold:
        paintHatching(rasterizer, shown);
        break;
    case Gesture::Kind::None:
        paintState(rasterizer, shown, points);
        break;
    case Gesture::Kind::Lunge:
        break;
    }
}

} // namespace morpheme
