#include "widgets/sound/audible_voices.h"

namespace morpheme {
namespace {

Sound soundOf(const CreatureSnapshot& shown) {
    const StateRow& state = stateTable[shown.state];
    if (state.sound && (shown.engaged || state.soundsOnTheWay)) {
        return *state.sound;
    }
    return shown.pace > 0 ? Sound::Moving : Sound::Idle;
}

} // namespace

std::vector<Voice> voicesOf(const Frame& frame, const Box& view, bool alone) {
    const Vec2 middle = mix(view.low, view.high, 0.5F);
    const Vec2 half = view.high - middle;
    std::vector<Voice> voices;
    for (const CreatureSnapshot& shown : frame.creatures) {
        const bool selected = frame.selected && frame.selected->id == shown.id;
        const float loudness =
            selected ? 1 : 0.75F * saturate(1.3F - distance(shown.position, middle) / length(half));
        if (loudness > 0 && (selected || !alone || !frame.selected)) {
            const Body& body = shown.phenotype->model->body;
            voices.push_back(
                {shown.id, soundOf(shown),
                 static_cast<float>(body.word.size()) * body.layout.bodySize.scale *
                     mix(0.6F, 1.0F, shown.grown),
                 0.9F * std::clamp((shown.position.x - middle.x) / half.x, -1.0F, 1.0F), loudness});
        }
    }
    return voices;
}

} // namespace morpheme
