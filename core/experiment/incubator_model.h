#pragma once

#include "core/experiment/model.h"
#include "core/gait/incubator.h"

namespace morpheme {

/// Teaches one word. Its base, if it has one, is an alphabet, and its length is its generations.
class IncubatorSubject final : public Subject {
public:
    std::unique_ptr<Subject> clone() const override {
        return std::make_unique<IncubatorSubject>(*this);
    }
    Parameters parameters() override;
    std::string identity() const override;
    std::optional<Outcome> run(std::uint64_t seed, double length, Simd simd,
                               const ProgressCallback& progress) const override;

    Alphabet alphabet;
    Word word = U"STORM";
    IncubatorSettings settings;
};

Model incubatorModel();

} // namespace morpheme
