#pragma once

#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "widgets/painting/desk_clips.h"

namespace morpheme {

/// The pictures and clips of `run`.
class PictureOutputs {
public:
    Options options();
    /// Throws an InputError for what could not be made at the end of this run.
    void check(const World& world) const;
    /// Clips go back in time.
    bool needCheckpoints() const { return gif_ || mp4_ || timeLapse_; }
    std::vector<OutputFile> files(const Run& run, Execution execution) const;

private:
    void setSize(const std::string& text);
    void setCrop(const std::string& text);
    ClipFormat timeLapseFormat() const;
    Shot shotOf(const World& world) const;

    std::optional<std::string> png_, svg_, gif_, mp4_, timeLapse_;
    QSize size_;
    std::optional<Box> crop_;
    QString caption_;
};

} // namespace morpheme
