#pragma once

#include "core/letters/alphabet.h"

#include <QJsonArray>
#include <QJsonObject>

#include <chrono>

class QImage;

// What the commands share in talking to a terminal.
namespace morpheme {

/// While one exists, a first Ctrl-C asks the work to stop and write what it has. It shows progress
/// when standard error is a terminal.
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

bool wasInterrupted();

/// A remark on standard error.
void note(const std::string& text);

/// Keeps a copy of a file whose comments would be lost, and says so.
void writeYaml(const std::string& path, const std::string& text);

/// Runs `work`, which may use fonts; no display is needed.
void withFonts(const std::function<void()>& work);

/// Writes a picture. `draw` may use fonts; no display is needed.
void writePicture(const std::string& path, const std::function<QImage()>& draw);

/// The built-in letters, with those of a file over them.
Alphabet alphabetFrom(const std::optional<std::string>& path);

/// 0.3F is 0.3, not 0.30000001192092896.
double jsonOf(float value);
QJsonArray jsonOf(const std::vector<float>& values);
QJsonObject jsonOf(const Genes& genes);
std::string genesText(const Genes& genes);

} // namespace morpheme
