// The laws of spring_force.h on vectors, operation for operation: no MulAdd and no approximate
// reciprocal. Highway includes this again for each target.
#if defined(MORPHEME_VECTOR_SPRING_FORCE) == defined(HWY_TARGET_TOGGLE)
#ifdef MORPHEME_VECTOR_SPRING_FORCE
#undef MORPHEME_VECTOR_SPRING_FORCE
#else
#define MORPHEME_VECTOR_SPRING_FORCE
#endif

#include "core/gait/spring_model.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace morpheme::lanes::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <typename V>
HWY_INLINE V dot(V ax, V ay, V bx, V by) {
    return hn::Add(hn::Mul(ax, bx), hn::Mul(ay, by));
}

template <typename V>
HWY_INLINE V cross(V ax, V ay, V bx, V by) {
    return hn::Sub(hn::Mul(ax, by), hn::Mul(ay, bx));
}

template <typename V>
HWY_INLINE V sizeOf(V dx, V dy) {
    return hn::Sqrt(hn::Add(dot(dx, dy, dx, dy), hn::Set(hn::DFromV<V>(), leastSquare)));
}

// These two give a force for each unit of the spring's span.
template <typename V>
HWY_INLINE V tensionOf(V stiffness, V damping, V excess, V spread, V inverse) {
    return hn::Mul(dot(stiffness, damping, excess, hn::Mul(spread, inverse)), inverse);
}

template <typename V>
HWY_INLINE V dragOf(V across, V inverse, V stretch, V drag) {
    const V capped = hn::Min(stretch, hn::Set(hn::DFromV<V>(), fullSpread));
    const V square = hn::Mul(capped, capped);
    return hn::Mul(hn::Mul(across, inverse),
                   hn::Mul(hn::Mul(square, square), hn::Mul(square, drag)));
}

/// 0 for a foot that holds at this tick of the cycle, and else `glide`.
template <typename V>
HWY_INLINE V glideAt(int tick, V plant, V hold, V glide) {
    const hn::DFromV<V> tag;
    const V since = hn::Sub(hn::Set(tag, static_cast<float>(tick)), plant);
    const V wrapped = hn::IfThenElse(hn::Lt(since, hn::Zero(tag)),
                                     hn::Add(since, hn::Set(tag, cycleTicks)), since);
    return hn::IfThenZeroElse(hn::Lt(wrapped, hold), glide);
}

template <typename V>
HWY_INLINE V restAt(const GaitPhase& phase, V length, V bias, V sine, V cosine) {
    const hn::DFromV<V> tag;
    const V swing = hn::Add(hn::Add(bias, hn::Mul(sine, hn::Set(tag, phase.hand.y))),
                            hn::Mul(cosine, hn::Set(tag, phase.hand.x)));
    return hn::Add(length, hn::Mul(hn::Set(tag, phase.effort), swing));
}

} // namespace morpheme::lanes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
