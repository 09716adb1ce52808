#include "core/evolve/map_axes.h"

#include <algorithm>

namespace morpheme {

int MapAxes::sizeClassOf(float size) const {
    return static_cast<int>(std::upper_bound(sizes.begin() + 1, sizes.end(), size) -
                            sizes.begin()) -
           1;
}

} // namespace morpheme
