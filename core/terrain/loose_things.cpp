#include "core/terrain/loose_things.h"
#include "core/base/lists.h"
#include <chipmunk/chipmunk.h>
#include <set>

namespace morpheme {

namespace {

constexpr double bounce = 0.6;     ///< of each of two shapes; they multiply
constexpr double rubbing = 0.5;    ///< likewise
constexpr float stillness = 0.02F; ///< units a step, under which a thing has stopped
constexpr float fastestSpin = 0.6F;

/// What meets what.
enum Layer : std::uint8_t { Small = 1, Bulky = 2, Wall = 4, Kerb = 8, Foot = 16 };

cpVect vectOf(Vec2 vector) {
    return {vector.x, vector.y};
}

/// As of a rod through its corners.
float squaredGyrationOf(const LooseThing& thing) {
    const auto squares = sumOf<float>(
        thing.outline, [&](Vec2 corner) { return lengthSquared(corner - thing.middle); });
    return squares / static_cast<float>(3 * thing.outline.size()) + thing.rounding * thing.rounding;
}

/// Adds its pushes, and takes off the desk's friction, which its sliding and turning share.
void pushAndRub(LooseThing& thing) {
    const float squaredGyration = squaredGyrationOf(thing);
    Slide& slide = thing.slide;
    for (const Push& push : thing.pushes) {
        slide.velocity += push.force / thing.mass;
        slide.spin += cross(push.at - thing.middle, push.force) / (thing.mass * squaredGyration);
    }
    const float speed =
        std::sqrt(lengthSquared(slide.velocity) + slide.spin * slide.spin * squaredGyration);
    const float kept = 1 - thing.grip / speed;
    slide = speed > thing.grip ? Slide{slide.velocity * kept, slide.spin * kept} : Slide();
}

/// Chipmunk would turn a body with the C library's sine, so every shape is given to it already
/// turned, and no body in here ever moves.
class OneStep {
public:
    cpBody* add(const LooseThing& thing) {
        const std::vector<cpVect> corners =
            mapped(thing.outline, [&](Vec2 corner) { return vectOf(corner - thing.middle); });
        cpBody* const body = addBody(cpBodyNew(thing.mass, thing.mass * squaredGyrationOf(thing)),
                                     thing.middle, thing.slide);
        addShape(ShapeHandle(cpPolyShapeNew(body, static_cast<int>(corners.size()), corners.data(),
                                            cpTransformIdentity, thing.rounding)),
                 thing.isBulky ? Bulky : Small,
                 Small | Bulky | Wall | (thing.isBulky ? Kerb : Foot));
        return body;
    }

    void add(const Kicker& kicker) {
        cpBody* const body = addBody(cpBodyNewKinematic(), kicker.middle, {kicker.velocity});
        addShape(ShapeHandle(cpCircleShapeNew(body, kicker.radius, cpvzero)), Foot, Small);
    }

    void addFixed(const Footprint& footprint, Layer layer) {
        addShape(shapeOf(footprint, ground()), layer, Small | Bulky);
    }

    void solve() { cpSpaceStep(space_.get(), 1); }

private:
    cpBody* ground() const { return cpSpaceGetStaticBody(space_.get()); }

    cpBody* addBody(cpBody* body, Vec2 middle, Slide slide) {
        bodies_.emplace_back(body);
        cpBodySetPosition(body, vectOf(middle));
        cpBodySetVelocity(body, vectOf(slide.velocity));
        cpBodySetAngularVelocity(body, slide.spin);
        cpBodySetPositionUpdateFunc(body, [](cpBody* /*body*/, cpFloat /*time*/) {});
        return cpSpaceAddBody(space_.get(), body);
    }

    void addShape(ShapeHandle shape, Layer layer, int meets) {
        cpShapeSetFilter(shape.get(), cpShapeFilterNew(CP_NO_GROUP, layer, meets));
        cpShapeSetElasticity(shape.get(), bounce);
        cpShapeSetFriction(shape.get(), rubbing);
        cpSpaceAddShape(space_.get(), shapes_.emplace_back(std::move(shape)).get());
    }

    std::vector<BodyHandle> bodies_;
    std::vector<ShapeHandle> shapes_;

    SpaceHandle space_ = newSpace(); ///< last, so that it is freed first
};

/// Only the knocks count. Things that already overlap are left so, or a heap would never lie still.
Slide slideOf(const cpBody* body) {
    const cpVect velocity = cpBodyGetVelocity(body);
    return {{static_cast<float>(velocity.x), static_cast<float>(velocity.y)},
            static_cast<float>(cpBodyGetAngularVelocity(body))};
}

Slide limited(Slide slide, const Box& box) {
    const float radius = distance(box.low, box.high) / 2;
    const float mostSpin = std::min(fastestSpin, fastestSlide / radius);
    const float speed = length(slide.velocity);
    if (speed + std::abs(slide.spin) * radius < stillness) {
        return {};
    }
    return {speed > fastestSlide ? unit(slide.velocity) * fastestSlide : slide.velocity,
            clamped(slide.spin, -mostSpin, mostSpin)};
}

Box boxOf(const LooseThing& thing) {
    Box box{thing.middle, thing.middle};
    for (const Vec2 corner : thing.outline) {
        box = box.including(corner);
    }
    return box.grown(thing.rounding);
}

/// The furniture and the edges of the desk that loose things may touch.
class Surroundings {
public:
    explicit Surroundings(const Obstacles& obstacles) : obstacles_(obstacles) {}

    /// Returns whether there is anything there.
    bool include(const LooseThing& thing) {
        const Box box = boxOf(thing);
        bool touches =
            !obstacles_.desk().contains(box.low) || !obstacles_.desk().contains(box.high);
        overhangs_ = overhangs_ || touches;
        obstacles_.forEachNear(box, [&](int index) {
            const Obstacles::Obstacle& obstacle = obstacles_[index];
            if (obstacle.pencil < 0 && (thing.isBulky || isSolid(obstacle.thing)) &&
                box.overlaps(obstacle.footprint.box())) {
                near_.insert(index);
                touches = true;
            }
        });
        return touches;
    }

    void addTo(OneStep& step) const {
        for (const int index : near_) {
            step.addFixed(obstacles_[index].footprint,
                          isSolid(obstacles_[index].thing) ? Wall : Kerb);
        }
        const Vec2 size = obstacles_.desk().high;
        for (const Vec2 beside :
             {Vec2{-size.x, 0}, Vec2{size.x, 0}, Vec2{0, -size.y}, Vec2{0, size.y}}) {
            if (overhangs_) { // a desk's worth of wall on each side
                step.addFixed({{size / 2 + beside}, size / 2}, Wall);
            }
        }
    }

private:
    const Obstacles& obstacles_;
    std::set<int> near_;
    bool overhangs_ = false;
};

} // namespace

void slideTogether(std::span<LooseThing> things, std::span<const Kicker> kickers,
                   const Obstacles& obstacles) {
    Surroundings surroundings(obstacles);
    std::vector<LooseThing*> touching;
    for (LooseThing& thing : things) {
        pushAndRub(thing);
        if (surroundings.include(thing) || !thing.isAlone) {
            touching.push_back(&thing);
        }
    }
    if (!touching.empty()) {
        OneStep step;
        const std::vector<cpBody*> bodies =
            mapped(touching, [&](const LooseThing* thing) { return step.add(*thing); });
        for (const Kicker& kicker : kickers) {
            step.add(kicker);
        }
        surroundings.addTo(step);
        step.solve();
        for (std::size_t i = 0; i < touching.size(); ++i) {
            touching[i]->slide = slideOf(bodies[i]);
        }
    }
    for (LooseThing& thing : things) {
        thing.slide = limited(thing.slide, boxOf(thing));
    }
}

} // namespace morpheme
