#include "widgets/director.h"

namespace morpheme {

Director::Scene Director::sceneOf(const CreatureSnapshot& shown, const Frame& frame) {
    if (shown.state == State::Fight) {
        return Scene::Fight;
    }
    // By the kind of moment. One that is half over would be gone when the camera got there.
    constexpr std::array scenes{Scene::Birth, Scene::Mating, Scene::Fight, Scene::Infection};
    for (const Moment& moment : frame.moments) {
        if (moment.lead == shown.id && frame.sample.tick - moment.tick < momentTicks / 2) {
            return scenes[static_cast<std::size_t>(moment.kind)];
        }
    }
    if (shown.state == State::Hunt) {
        return Scene::Chase;
    }
    return shown.engaged ? Scene::Feeding : Scene::Idling;
}

void Director::cut(const Frame& frame, double seconds) {
    constexpr float farAway = 150; // costs as much as one step down in the order of scenes
    const auto worthOf = [&](const CreatureSnapshot& shown) {
        const Scene scene = sceneOf(shown, frame);
        return static_cast<float>(scene) * (scene == scene_ ? 0.4F : 1) -
               distance(shown.position, place_.value_or(shown.position)) / farAway -
               (shown.id == subject_ ? 1.0F : 0);
    };
    const CreatureSnapshot& best = *std::ranges::max_element(frame.creatures, {}, worthOf);
    subject_ = best.id;
    scene_ = sceneOf(best, frame);
    since_ = seconds;
}

std::optional<Vec2> Director::aim(const Frame& frame, double seconds) {
    constexpr double shortestShot = 6;
    constexpr double longestShot = 20;
    if (frame.creatures.empty()) {
        return std::nullopt;
    }
    const CreatureSnapshot* const subject = frame.find(subject_);
    const bool gripping = subject != nullptr && subject->state == State::Fight;
    if (!place_ || seconds - since_ >= (gripping ? longestShot : shortestShot)) {
        cut(frame, seconds);
    }
    if (const CreatureSnapshot* const shown = frame.find(subject_)) {
        place_ = shown->position;
    }
    return place_;
}

} // namespace morpheme
