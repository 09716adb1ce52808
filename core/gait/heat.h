#pragma once

#include "core/gait/candidate.h"

namespace morpheme {

/// A body with a gait, to be watched.
struct Walker {
    RigPtr rig;
    Gait gait;
    Medium medium = Medium::Land;
    std::string label;
    float carnivore = 0; ///< decides its ink
};

/// Where some walkers are after a number of ticks.
struct Strides {
    struct Lane {
        std::vector<Vec2> points;
        Vec2 centre;
    };

    std::shared_ptr<const std::vector<Walker>> walkers;
    std::vector<Lane> lanes;
    int tick = 0;
};

/// A hand that holds one particle of the first walker.
struct Grip {
    int particle = 0;
    Vec2 at;
};

/// Walkers side by side from a standing start, stepped just as in their trial.
class Heat {
public:
    explicit Heat(std::vector<Walker> walkers);

    void step(const std::optional<Grip>& grip = {});
    Strides strides() const;
    int tick() const { return tick_; }

private:
    std::shared_ptr<const std::vector<Walker>> walkers_;
    std::vector<Drive> drives_;
    std::vector<std::vector<Mote>> motes_;
    int tick_ = 0;
    bool held_ = false;
};

} // namespace morpheme
