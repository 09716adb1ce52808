#include "core/runtime/voices.h"

namespace morpheme {
namespace {

Sound soundOf(const Figure& figure) {
    const Sound onItsWay = figure.pace > 0 ? Sound::Moving : Sound::Idle;
    switch (figure.state) {
    case State::Graze:
    case State::Scavenge:
        return figure.engaged ? Sound::Eating : onItsWay;
    case State::Drink:
        return figure.engaged ? Sound::Drinking : onItsWay;
    case State::Court:
        return figure.engaged ? Sound::Mating : onItsWay;
    case State::Fight:
        return Sound::Fighting;
    case State::Hunt:
    case State::Defend:
        return Sound::Aggression;
    default:
        return onItsWay;
    }
}

} // namespace

std::vector<Voice> voicesOf(const Frame& frame, const Box& view, bool alone) {
    const Vec2 middle = mix(view.low, view.high, 0.5F);
    const Vec2 half = view.high - middle;
    std::vector<Voice> voices;
    for (const Figure& figure : frame.figures) {
        const bool selected = frame.selected && frame.selected->id == figure.id;
        const float loudness =
            selected ? 1
                     : 0.75F * saturate(1.3F - distance(figure.position, middle) / length(half));
        if (loudness > 0 && (selected || !alone || !frame.selected)) {
            const Body& body = figure.physique->rig->body;
            voices.push_back(
                {figure.id, soundOf(figure),
                 static_cast<float>(body.word.size()) * body.layout.bulk.scale *
                     mix(0.6F, 1.0F, figure.grown),
                 0.9F * std::clamp((figure.position.x - middle.x) / half.x, -1.0F, 1.0F),
                 loudness});
        }
    }
    return voices;
}

} // namespace morpheme
