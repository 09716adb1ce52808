#pragma once

#include "core/runtime/frame.h"

namespace morpheme {

/// Chooses where the camera looks: at a fight, a birth or a mating if there is one, and not at the
/// same kind of thing twice running if there is a choice.
class Director {
public:
    /// `seconds` is the viewer's time. Nothing on an empty desk.
    std::optional<Vec2> aim(const Frame& frame, double seconds);

private:
    enum class Scene : std::uint8_t { Idling, Feeding, Infection, Chase, Mating, Birth, Fight };

    static Scene sceneOf(const CreatureSnapshot& shown, const Frame& frame);
    void cut(const Frame& frame, double seconds);

    CreatureId subject_ = 0;
    Scene scene_ = Scene::Idling;
    std::optional<Vec2> place_; ///< where the subject was last seen
    double since_ = 0;
};

} // namespace morpheme
