#pragma once

#include "core/base/animation.h"
#include "core/swimmers/anatomy.h"
#include "core/swimmers/network.h"
#include "core/swimmers/path.h"
#include "core/swimmers/physics_settings.h"
#include "core/swimmers/way.h"

#include <functional>

namespace morpheme::swimmers {

/// A swim with no path, in metres and seconds.
struct SprintResult {
    bool blewUp = false;
    float fitness = 0;
    float distance = 0; ///< straight from the start
    float speed = 0;
    float bodyLength = 0;
    Way way = Way::Undulates;
};

/// The least fitness with which a swimmer that moves in this way goes on, after so many eighths of
/// its time. It is asked from the second eighth on.
using Bar = std::function<float(Way, int eighths)>;

/// `animation` may be null.
SprintResult sprint(const Anatomy& anatomy, const PhysicsSettings& laws, int steps,
                    const Bar& bar = {}, Animation* animation = nullptr);

/// For as long, with each step split into so many.
SprintResult finerSprint(const Anatomy& anatomy, PhysicsSettings laws, int steps, int split = 2,
                         const Bar& bar = {});

/// The deepest that two parts go into each other in an animation of this body, as a share of the
/// thinner one's radius. A part and its parent do not count.
float overlapIn(const Animation& animation, const Anatomy& anatomy);

/// How a swimmer is put on a path, and when it is taken off.
struct PathTrial {
    float start = 0; ///< share of the path
    float roll = 0;  ///< turns about the way that it faces
    int steps = 0;   ///< 0 to go on for as long as it makes progress
    int checkedSteps = 0;
    float stray = 0; ///< body lengths from the path that end it, within the checked steps
    float veer = 0;  ///< radians by which it faces off the path
};

struct PathResult {
    enum class End : std::uint8_t { Survived, Strayed, BlewUp };

    End end = End::Survived;
    float cost = 0;      ///< the mean, over the time that it lasted
    float completed = 0; ///< share of the path
    float meanError = 0; ///< body lengths
    float seconds = 0;
};

/// A body that is ready for paths: it knows which way it swims, and starts facing along them.
class PathFollower {
public:
    PathFollower(Anatomy anatomy, const PhysicsSettings& laws);

    /// With no network it only plays its curves. `animation` may be null.
    PathResult follow(const Path& path, const Network* network, const PathTrial& trial = {},
                      Animation* animation = nullptr) const;

private:
    Anatomy anatomy_;
    PhysicsSettings laws_;
    Point3 forward_{1, 0, 0};
};

} // namespace morpheme::swimmers
