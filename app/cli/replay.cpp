#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/files/output.h"
#include "core/formats/any_file.h"
#include "core/runtime/gait_training_job.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/walkers.h"

namespace morpheme {
namespace {

class Replay final : public Subcommand {
public:
    Options options() override {
        return {
            requiredInput("creature", "A creature file, from 'grow --out' or the Nursery", file_),
            optionFor(choice("medium", medium_, mediumNames, "Which of its two gaits")),
            outputOption("--png", "Draw the body and its track", png_),
            outputOption("--gif", "Film its trial", gif_)};
    }

    Report run(const CommonOptions& common) override {
        const FileContents contents = readAnyFile(*file_);
        const auto* const specimen = std::get_if<Specimen>(&contents);
        if (specimen == nullptr) {
            throw InputError({*file_}, "this file's kind is " + inQuotes(kindNameOf(contents)) +
                                           "; give a creature");
        }
        const Walker walker = walkerOf(*specimen, medium_);
        const GaitTrial trial = trialOf(walker, common.simd);
        const bool readable = scoreOf(trial).excess == 0;
        const auto draw = [&](const std::string& path) {
            writePicture(path, [&] {
                return gaitPicture({walker.model, walker.gait, {}, trial}, medium_,
                                   walker.carnivore);
            });
        };
        const auto film = [&](const std::string& path) {
            withFonts([&] { writeFile(path, trialGif({walker})); });
        };
        writeAll({{png_, draw}, {gif_, film}});
        return {{{"word", walker.label.c_str()},
                 {"medium", std::string(nameOf(medium_)).c_str()},
                 {"distance", jsonOf(trial.advance.x)},
                 {"sideways", jsonOf(trial.advance.y)},
                 {"max_strain", jsonOf(trial.maxStrain)},
                 {"readable", readable}},
                walker.label + (medium_ == Medium::Land ? " walks " : " swims ") +
                    fixedText(trial.advance.x, 1) + " grid units in " + std::to_string(trialTicks) +
                    " ticks, strained by at most " + fixedText(100 * trial.maxStrain, 0) + "%." +
                    (readable ? "\n" : " It loses its shape as it goes.\n")};
    }

private:
    Medium medium_ = Medium::Land;
    std::optional<std::string> file_, png_, gif_;
};

} // namespace

std::unique_ptr<Subcommand> replayCommand() {
    return std::make_unique<Replay>();
}

} // namespace morpheme
