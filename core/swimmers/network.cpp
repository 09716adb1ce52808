#include "core/swimmers/network.h"

#include "core/base/portable_math.h"

#include <numeric>

namespace morpheme::swimmers {
namespace {

double activation(std::span<const float>& weights, std::span<const double> inputs) {
    const double sum = std::inner_product(inputs.begin(), inputs.end(), weights.begin(),
                                          double{weights[inputs.size()]});
    weights = weights.subspan(inputs.size() + 1);
    return portable::tanh(sum);
}

void shake(std::span<float> weights, float size, Random& random) {
    for (float& weight : weights) {
        weight = std::clamp(weight + size * random.bell(), -largestWeight, largestWeight);
    }
}

/// `size` is about the change in the output for a large error of course.
void shakeOutput(Network& network, int output, float size, Random& random) {
    const std::span row = std::span(network.weights)
                              .subspan(network.firstOutputWeight() + output * (network.hidden + 1),
                                       network.hidden + 1);
    shake(row.first(network.hidden), size / std::sqrt(static_cast<float>(network.hidden)), random);
    shake(row.last(1), size / 4, random);
}

} // namespace

void Network::think(std::span<double> levels) const {
    std::span<const float> rest = weights;
    std::vector<double> middle(hidden);
    for (double& unit : middle) {
        unit = activation(rest, levels);
    }
    for (double& output : levels.subspan(senses)) {
        output = activation(rest, middle);
    }
}

Network blankNetwork(int freedoms, float hiddenForInput, Random& random) {
    Network network{outputsFor(freedoms)};
    network.hidden = static_cast<int>(hiddenForInput * static_cast<float>(network.inputs()));
    network.weights.resize(network.weightCount());
    for (int row = 0; row < network.firstOutputWeight(); row += network.inputs() + 1) {
        for (int axis = 0; axis < 3; ++axis) {
            network.weights[row + axis] = 1.5F * random.bell();
            network.weights[row + axis + 3] = -network.weights[row + axis];
        }
    }
    return network;
}

Network randomNetwork(Network blank, Random& random) {
    const float size = random.uniform(0.1F, 1);
    for (int output = 0; output < blank.outputs; ++output) {
        shakeOutput(blank, output, size, random);
    }
    return blank;
}

void mutate(Network& network, Random& random) {
    const float size = 0.08F * portable::pow(2.0F, random.uniform(0, 3));
    for (int output = 0; output < network.outputs; ++output) {
        if (random.chance(0.3F)) {
            shakeOutput(network, output, size, random);
        }
    }
    if (random.chance(0.3F)) {
        shake(std::span(network.weights).first(network.firstOutputWeight()), size / 6, random);
    }
}

Network crossOver(const Network& first, const Network& second, Random& random) {
    std::vector<int> cuts(1 + random.below(4));
    std::ranges::generate(cuts, [&] { return random.below(first.weights.size()); });
    cuts.push_back(first.weightCount());
    std::ranges::sort(cuts);
    Network child = first;
    for (std::size_t i = 1; i < cuts.size(); i += 2) {
        std::copy(second.weights.begin() + cuts[i - 1], second.weights.begin() + cuts[i],
                  child.weights.begin() + cuts[i - 1]);
    }
    return child;
}

} // namespace morpheme::swimmers
