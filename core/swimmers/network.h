#pragma once

#include "core/base/random.h"
#include <span>
#include <vector>

namespace morpheme::swimmers {

inline constexpr int senses = 6; ///< the directions of the target and of the velocity
inline constexpr float largestWeight = 100;

/// Steers a body. Its outputs are a scale and a warp for each degree of freedom, and then the
/// period; at 0 they change nothing. Its inputs are the senses and its last outputs.
struct Network {
    int outputs = 0;
    int hidden = 0;
    std::vector<float>
        weights; ///< a row for each hidden unit and then each output; the bias is last

    friend bool operator==(const Network&, const Network&) = default;

    int inputs() const { return senses + outputs; }
    int firstOutputWeight() const { return hidden * (inputs() + 1); }
    int weightCount() const { return firstOutputWeight() + outputs * (hidden + 1); }

    /// `levels` holds the inputs. Its outputs are replaced by the new ones.
    void think(std::span<double> levels) const;
};

inline int outputsFor(int freedoms) {
    return 2 * freedoms + 1;
}

/// One that changes nothing yet. Each hidden unit weighs the target's direction against the
/// velocity's in a random way, so that what it passes on is the error of the course.
Network blankNetwork(int freedoms, float hiddenForInput, Random& random);

/// With the hidden layer of `blank`, so that crossover between founders means something.
Network randomNetwork(Network blank, Random& random);

void mutate(Network& network, Random& random);

/// At one to four points.
Network crossOver(const Network& first, const Network& second, Random& random);

} // namespace morpheme::swimmers
