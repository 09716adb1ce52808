#pragma once

#include "core/experiment/statistics.h"
#include "core/letters/alphabet.h"
#include "core/letters/shape.h"

#include <QJsonArray>
#include <QJsonObject>

#include <chrono>

class QImage;

// What the commands share in talking to a terminal.
namespace morpheme {

/// Once one has been made, Ctrl-C, SIGTERM and SIGHUP ask the work to stop and write what it has.
/// It shows progress when standard error is a terminal.
class Progress {
public:
    explicit Progress(std::string task);
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// Returns whether to go on.
    bool report(double share);

private:
    std::string task_;
    std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
    bool drawn_ = false;
};

/// A remark on standard error, unless it is empty or has been made.
void note(const std::string& text);
/// Those made so far, which a command's JSON lists too.
QJsonArray notesMade();

struct OutputFile {
    std::optional<std::string> path; ///< empty if it was not asked for
    std::function<void(const std::string& path)> write;
};

/// One file that fails does not cost the others. Throws std::runtime_error with every cause.
void writeAll(const std::vector<OutputFile>& outputs);

/// Says so if --set has changed the seed that --seed gave.
void noteOverruledSeed(std::optional<std::uint64_t> asked, std::uint64_t used);

/// Keeps a copy of a file whose comments would be lost, and says so.
void writeYaml(const std::string& path, const std::string& text);

/// Runs `work`, which may use fonts; no display is needed.
void withFonts(const std::function<void()>& work);

/// Writes a picture. `draw` may use fonts; no display is needed.
void writePicture(const std::string& path, const std::function<QImage()>& draw);

/// As PDF if the name ends so.
void writePage(const std::string& path, const std::string& html);

/// The built-in letters, with those of a file over them.
Alphabet alphabetFrom(const std::optional<std::string>& path);

/// 0.3F is 0.3, not 0.30000001192092896.
double jsonOf(float value);
QJsonArray jsonOf(const std::vector<float>& values);
QJsonObject jsonOf(const Genes& genes);
QJsonObject jsonOf(const Shape& shape);
std::string shapeText(const Shape& shape);
/// `mean`, `low` and `high`, each null where it cannot be told.
QJsonObject jsonOf(const Interval& interval);
/// Their `share` of the runs, and their `time`.
QJsonObject jsonOf(const Extinctions& extinctions);
/// A dash for what is undefined, such as the mean of nobody.
std::string figureText(double value, int decimals);
std::string genesText(const Genes& genes);

} // namespace morpheme
