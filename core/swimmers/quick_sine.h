#pragma once

namespace morpheme::swimmers {

/// Taylor's series, which up to a right angle is right to five places. Takes a number or an array.
template <typename Angle>
Angle quickSine(const Angle& angle) {
    const Angle square = angle * angle;
    return angle *
           (1 + square * (-1.0 / 6 + square * (1.0 / 120 +
                                               square * (-1.0 / 5040 + square * (1.0 / 362'880)))));
}

} // namespace morpheme::swimmers
