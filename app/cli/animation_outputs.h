#pragma once

#include "app/cli/subcommand.h"
#include "core/base/animation.h"

namespace morpheme {

/// What the commands of a 3D creature can write.
class AnimationOutputs {
public:
    Options options();
    /// Each of the two is called only if it is needed.
    void write(const std::function<std::string()>& text,
               const std::function<Animation()>& shoot) const;

private:
    std::optional<std::string> out_, png_, gif_, gltf_;
};

/// An option for each setting but the seed, which every command has. They are checked at once, and
/// applied later, over those of a file.
class Overrides {
public:
    void offer(Options& options, const Parameters& defaults);
    void applyTo(const Parameters& table) const;

private:
    std::vector<std::pair<std::string, std::string>> given_;
};

} // namespace morpheme
