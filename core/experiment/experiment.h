#pragma once

#include "core/experiment/model.h"
#include "core/files/file_kind.h"

namespace morpheme {

inline constexpr std::size_t mostTreatments = 500;
inline constexpr std::size_t mostRuns = 100'000;

/// Something as it was written, with where; the origin is empty for what came from a form.
struct LocatedText {
    std::string text;
    Origin origin;
};

struct Setting {
    LocatedText key;
    std::string value;
};

struct Treatment {
    std::string name;
    std::vector<Setting> settings;
    std::optional<Node> base; ///< in place of the experiment's
};

struct GridAxis {
    LocatedText key;
    std::vector<std::string> values;
};

/// An experiment as its file has it.
struct Experiment {
    std::string name = "Untitled experiment";
    std::string question;
    std::string prediction;
    const Model* model = &models().front();
    std::optional<Node> base;      ///< a shipped name, or a whole document
    std::vector<Setting> settings; ///< of every run
    std::vector<Treatment>
        treatments; ///< the control first; if there are none, the grid's first cell is it
    std::vector<GridAxis> grid; ///< each cell is one more treatment
    std::vector<std::uint64_t> seeds;
    double length = 0;
    std::vector<LocatedText> measures;
};

/// Throws an InputError if they would wrap round to 0.
std::vector<std::uint64_t> seedsFrom(std::uint64_t first, std::size_t count);

/// A base that names a file is read in, and so are its samples, so the result depends on no other
/// file.
Experiment readExperiment(const Node& document);
/// A file that exists, or else the shipped experiment of that name.
Experiment loadExperiment(const std::string& nameOrPath);
std::string experimentText(const Experiment& experiment);

extern const FileKind experimentFileKind;

} // namespace morpheme
