#pragma once

#include "core/files/yaml_tree.h"
#include "core/gait/kernel.h"
#include <cmath>

namespace morpheme {

/// A run is recorded at its start and at up to this many moments after.
inline constexpr int mostMoments = 60;

/// Whether a search of `total` generations is recorded after this one, counted from 1.
inline bool isMoment(int generation, int total) {
    return generation == 1 || generation % ((total - 1) / mostMoments + 1) == 0 ||
           generation == total;
}

/// What one run gave.
struct Outcome {
    std::vector<double> times;
    std::vector<std::vector<double>> values; ///< at each time, one for each of the model's measures
    std::uint64_t hash = 0;
    double diedOut = NAN; ///< on the model's clock, if nobody is alive at the end

    bool isExtinct() const { return !std::isnan(diedOut); }
};

/// Hears how far a run has got, from 0 to 1, and returns whether to go on.
using ProgressCallback = std::function<bool(double share)>;

/// A model with all its settings, ready to be run on any seed and thread.
class Subject {
public:
    virtual ~Subject() = default;

    virtual std::unique_ptr<Subject> clone() const = 0;
    virtual Parameters parameters() = 0;
    /// Throws an InputError where settings that are each in range do not fit together.
    virtual void check() const {}
    /// What people should know of it before they read its results, if anything.
    virtual std::string remark() const { return {}; }
    /// Differs whenever a run could.
    virtual std::string identity() const = 0;
    /// Nothing if it was told to stop.
    virtual std::optional<Outcome> run(std::uint64_t seed, double length, Simd simd,
                                       const ProgressCallback& progress) const = 0;
};

/// What can be swept. To add one, write its Subject and list it in models().
struct Model {
    std::string_view name;
    std::string_view clock; ///< what length and time are counted in
    Range lengths;
    bool wholeLengths = false;
    double usualLength = 0;
    std::vector<std::string> measures;
    std::vector<std::string> usualMeasures;
    /// `base` is a shipped name or a whole document, if the experiment gives one.
    std::function<std::unique_ptr<Subject>(const std::optional<Node>& base)> make;
    /// Counts the changes of what a seed gives, so that no sweep mixes runs from before and after
    /// one.
    int revision = 0;
    /// Measures that are shares of a population, which runs often end with all or none of.
    std::vector<std::string> frequencies;
    /// Settings that a stored experiment may have, and that no longer do anything.
    std::vector<std::string> retiredKeys;
    /// The values that a measure can have, where they are known.
    std::function<Range(std::string_view measure)> rangeOf;
};

const std::vector<Model>& models();

} // namespace morpheme
