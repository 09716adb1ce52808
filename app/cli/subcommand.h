#pragma once

#include "core/base/parameters.h"
#include "core/gait/kernel.h"

#include <QJsonObject>

#include <memory>
#include <optional>

namespace morpheme {

/// One argument of a command. A name without dashes is positional.
struct Option {
    /// A list is repeated, and takes several values after one name too.
    enum class Kind : std::uint8_t { Optional, Required, Repeated, List, Flag };
    enum class File : std::uint8_t { None, Input, Output };

    std::string name;
    std::string value; ///< its placeholder in the help
    std::string help;
    std::function<void(const std::string&)> set; ///< throws InputError
    Kind kind = Kind::Optional;
    File file = File::None;
};

using Options = std::vector<Option>;

/// `--key` for a parameter, with its range and default in the help.
Option optionFor(const Parameter& parameter);

Option inputOption(std::string name, std::string help, std::optional<std::string>& path);

/// The same where one must be given.
Option requiredInput(std::string name, std::string help, std::optional<std::string>& path);

/// The command line checks every output before the command runs.
Option outputOption(std::string name, std::string help, std::optional<std::string>& path);

/// What every command takes.
struct CommonOptions {
    std::optional<std::uint64_t> seed;
    int threads = 0;
    Simd simd = Simd::Auto;
    bool json = false;

    Options options();
};

/// A command's result, for programs and for people.
struct Report {
    QJsonObject json;
    std::string text;
    bool failed = false; ///< in part; the exit status is then 1
};

class Subcommand {
public:
    virtual ~Subcommand() = default;

    /// Bound to this object's fields.
    virtual Options options() = 0;

    /// Throws an InputError for bad input.
    virtual Report run(const CommonOptions& common) = 0;

    /// Whether the file of this option carries on from that input, and so may take its place.
    virtual bool continues(std::string_view /*option*/, const std::string& /*input*/) const {
        return false;
    }
};

std::unique_ptr<Subcommand> growCommand();
std::unique_ptr<Subcommand> replayCommand();
std::unique_ptr<Subcommand> runCommand();
std::unique_ptr<Subcommand> contestCommand();
std::unique_ptr<Subcommand> timeShiftCommand();
std::unique_ptr<Subcommand> replicateCommand();
std::unique_ptr<Subcommand> lessonCommand();
std::unique_ptr<Subcommand> classCommand();
std::unique_ptr<Subcommand> tournamentCommand();
std::unique_ptr<Subcommand> checkCommand();
std::unique_ptr<Subcommand> lettersCommand();
std::unique_ptr<Subcommand> stressCommand();
std::unique_ptr<Subcommand> traceCommand();
std::unique_ptr<Subcommand> libraryCommand();
std::unique_ptr<Subcommand> evalCommand();
std::unique_ptr<Subcommand> exportCommand();
std::unique_ptr<Subcommand> worthCommand();
std::unique_ptr<Subcommand> sweepCommand();
std::unique_ptr<Subcommand> buildCommand();
std::unique_ptr<Subcommand> expandCommand();
std::unique_ptr<Subcommand> evolveCommand();
std::unique_ptr<Subcommand> swimEvolveCommand();
std::unique_ptr<Subcommand> swimTrainCommand();
std::unique_ptr<Subcommand> swimFollowCommand();
std::unique_ptr<Subcommand> swimStraightCommand();
std::unique_ptr<Subcommand> mapCommand();
std::unique_ptr<Subcommand> spotlightsCommand();
std::unique_ptr<Subcommand> keysCommand();
std::unique_ptr<Subcommand> benchCommand();

} // namespace morpheme
