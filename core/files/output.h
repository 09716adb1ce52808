#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

// The one way in which files are written. A regular file is replaced whole or not at all. A pipe, a
// device, an open descriptor and "-", which is standard output, are written through.
namespace morpheme {

/// Tries what writeFile will do, so that no long run ends in vain. Throws an InputError with the
/// cause, or std::runtime_error if the disk is full.
void checkWritable(const std::string& path);

/// However the two are spelt, and whether or not the file exists yet.
bool isSameFile(const std::string& a, const std::string& b);

/// Whether what is written to it twice is kept twice, as on a terminal or in /dev/null.
bool isStream(const std::string& path);

/// A file that is written piece by piece while other work goes on. It appears at `finish`.
class OutputStream {
public:
    virtual ~OutputStream() = default;

    /// Never throws: a failure is kept for `finish`, so that it does not end the other work.
    virtual void write(std::string_view bytes) = 0;
    /// Throws std::runtime_error with the system's reason.
    virtual void finish() = 0;
};

std::unique_ptr<OutputStream> openOutput(const std::string& path);

/// For a file too large to hold: `produce` hands it over piece by piece.
using Sink = std::function<void(std::string_view)>;
void streamFile(const std::string& path, const std::function<void(const Sink&)>& produce);

/// Throws std::runtime_error with the system's reason.
void writeFile(const std::string& path, std::string_view bytes);

/// For files of one folder that only make sense together. `produce` writes them all into the folder
/// that it is given, and they then take the place of the old ones.
void writeTogether(const std::string& folder, std::span<const std::string_view> names,
                   const std::function<void(const std::string&)>& produce);

} // namespace morpheme
