#pragma once

#include "core/experiment/experiment.h"

#include <cmath>

namespace morpheme {

/// What is kept of one run.
struct RunResult {
    enum class Status : std::uint8_t { Done, Extinct, Failed };

    int index = 0;
    Status status = Status::Done;
    std::string error;
    Outcome outcome; ///< with only the experiment's measures

    /// NaN for a run that failed.
    double last(std::size_t measure) const {
        return outcome.values.empty() ? std::nan("") : outcome.values.back()[measure];
    }
};

inline constexpr std::array<std::string_view, 3> statusNames{"done", "extinct", "failed"};

constexpr Names namesOf(RunResult::Status /*any*/) {
    return statusNames;
}

/// An experiment that has been checked, and laid out as numbered runs: every treatment on the first
/// seed, then on the second, and so on. So the runs that finish first can already be compared.
class SweepPlan {
public:
    struct Arm {
        std::string name;
        std::shared_ptr<const Subject> subject;
        std::vector<std::string> values; ///< of the keys()
    };

    /// Throws an InputError that names the cause.
    explicit SweepPlan(Experiment experiment);

    const Experiment& experiment() const { return experiment_; }
    /// The control first.
    const std::vector<Arm>& arms() const { return arms_; }
    /// The settings that the experiment mentions.
    const std::vector<std::string>& keys() const { return keys_; }

    /// What people should know before they read the results.
    std::vector<std::string> remarks() const;
    int runCount() const { return static_cast<int>(arms_.size() * experiment_.seeds.size()); }
    std::size_t armOf(int index) const { return index % arms_.size(); }
    std::uint64_t seedOf(int index) const { return experiment_.seeds[index / arms_.size()]; }

    /// Of all that decides the tables, this program's version included; not of the question or the
    /// title.
    std::uint64_t fingerprint() const;

    /// Nothing if it was told to stop. A run that throws is a result too.
    std::optional<RunResult> run(int index, Simd simd, const ProgressCallback& progress) const;

private:
    void addArm(const Treatment& treatment, const Subject& base);

    Experiment experiment_;
    std::vector<Arm> arms_;
    std::vector<std::string> keys_;
    std::vector<int> measures_; ///< among the model's
};

std::string_view programVersion();

} // namespace morpheme
