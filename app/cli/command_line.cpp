#include "app/cli/command_line.h"

#include "app/cli/console.h"
#include "app/cli/named_files.h"
#include "app/cli/subcommand.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/files/disk.h"
#include "core/files/output.h"

#include <CLI/CLI.hpp>
#include <QJsonDocument>

namespace morpheme {
namespace {

struct Entry {
    std::string_view name; ///< two words for a command under another, which comes before it
    std::string_view summary;
    std::unique_ptr<Subcommand> (*make)(); ///< null for one that only groups others
};

constexpr auto entries = std::to_array<Entry>({
    {"grow", "Build a word's body and teach it to walk", growCommand},
    {"replay", "Let a saved creature walk or swim with the gait in its file", replayCommand},
    {"run", "Run a desk without the window", runCommand},
    {"contest", "Set two samples, creatures, words or minds against each other", contestCommand},
    {"timeshift",
     "Set hosts against the typos, and descendants against the ancestors, of other dates",
     timeShiftCommand},
    {"replicate", "Run a desk many times, and count where its alleles are fixed or lost",
     replicateCommand},
    {"tournament", "Rank up to 40 words, creatures or minds on one desk", tournamentCommand},
    {"lesson", "Run a lesson, or list the shipped ones", lessonCommand},
    {"class", "Gather the results that students have handed in", classCommand},
    {"check", "Read a file, and say what it is or what is wrong with it", checkCommand},
    {"letters", "List or draw the alphabet, or make a font of it", lettersCommand},
    {"letters stress", "Pin and load a letter, and find its forces", stressCommand},
    {"letters trace", "Make letters of any characters, from an installed font", traceCommand},
    {"library", "List your own letters, minds and creatures, or add to them", libraryCommand},
    {"rules", "Try, measure or export fuzzy rules", nullptr},
    {"rules eval", "Find each state's degree for some inputs", evalCommand},
    {"rules export", "Write rules for fuzzylite", exportCommand},
    {"rules worth", "Race a mind without each of its rules against the whole mind", worthCommand},
    {"sweep", "Run an experiment, and write its tables and report", sweepCommand},
    {"grammar", "Grow bar creatures from L-systems", nullptr},
    {"grammar build", "Build a body from the turtle's commands, and try it", buildCommand},
    {"grammar expand", "Rewrite a grammar into commands, and try its body", expandCommand},
    {"grammar evolve", "Evolve a creature that moves", evolveCommand},
    {"swim", "Evolve swimmers, and teach them to follow paths", nullptr},
    {"swim evolve", "Evolve a body that swims", swimEvolveCommand},
    {"swim train", "Evolve a network that steers it along a path", swimTrainCommand},
    {"swim follow", "Let a swimmer follow a path", swimFollowCommand},
    {"swim straight", "Let a swimmer swim with no path, and measure its speed",
     swimStraightCommand},
    {"map", "List or draw a map of champions, or take one from it", mapCommand},
    {"spotlights", "Run prey and predators under two lights", spotlightsCommand},
    {"keys", "List the settings of a scenario", keysCommand},
    {"bench", "Measure speed and memory on this machine", benchCommand},
});

void declare(CLI::App& app, const Option& option, NamedFiles& files) {
    const auto set = [option, &files](const std::string& text) {
        locating({option.name}, [&] { option.set(text); });
        files.add(option, text);
    };
    if (option.kind == Option::Kind::Flag) {
        app.add_flag_callback(option.name, [set] { set("true"); }, option.help);
        return;
    }
    CLI::Option* const added = app.add_option(
        option.name,
        [set](const CLI::results_t& values) {
            std::ranges::for_each(values, set);
            return true;
        },
        option.help);
    added->type_name(option.value)->required(option.kind == Option::Kind::Required);
    if (option.kind == Option::Kind::Repeated) {
        added->take_all();
    } else if (option.kind == Option::Kind::List) {
        added->take_all()->allow_extra_args();
    }
}

void declare(CLI::App& app, Subcommand& command, CommonOptions& common, NamedFiles& files) {
    for (const Options& options : {command.options(), common.options()}) {
        for (const Option& option : options) {
            declare(app, option, files);
        }
    }
}

/// The exit status, if help or the version was all that was asked for.
std::optional<int> parse(CLI::App& app, int count, const char* const* arguments) {
    try {
        app.parse(count, arguments);
        return std::nullopt;
    } catch (const CLI::Success& asked) {
        return app.exit(asked);
    } catch (const CLI::ParseError& error) {
        throw InputError(std::string(error.what()) + "; see --help");
    }
}

int statusOf(const std::function<int()>& work) {
    try {
        return work();
    } catch (const InputError& error) {
        note(error.what());
        return 2;
    } catch (const std::exception& error) {
        note(causeOf(error));
        return 1;
    }
}

/// A mistyped command would otherwise be taken for a file.
void checkOpenable(const std::string& name) {
    if (isFile(name)) {
        return;
    }
    if (name.find_first_of("/.") != std::string::npos) {
        throw InputError({name}, "there is no such file");
    }
    const std::vector<std::string> shipped = shippedNames("scenarios");
    std::vector<std::string_view> known(shipped.begin(), shipped.end());
    std::ranges::transform(entries, std::back_inserter(known), &Entry::name);
    if (const int found = lookUp(name, known, "command or file"); found >= std::ssize(shipped)) {
        throw InputError("commands are in lower case; write " + inQuotes(known[found]));
    }
}

int execute(Subcommand& command, const CommonOptions& common, const NamedFiles& files) {
    files.check(command, common.json);
    Report report = command.run(common);
    if (isStopRequested()) {
        report.json["interrupted"] = true;
        note("interrupted; these are the results so far");
    }
    if (const QJsonArray notes = notesMade(); !notes.empty()) {
        report.json["notes"] = notes;
    }
    if (files.takeStandardOutput()) {
        std::cerr << report.text;
    } else {
        writeFile("-",
                  common.json ? QJsonDocument(report.json).toJson().toStdString() : report.text);
    }
    return isStopRequested() || report.failed ? 1 : 0;
}

int dispatch(int count, const char* const* arguments, const OpenWindow& openWindow) {
    CLI::App app("A desktop laboratory for evolution. With no command it opens the window.",
                 "morpheme");
    app.set_version_flag("--version", "Morpheme " MORPHEME_VERSION);
    app.require_subcommand(0, 1);
    std::optional<std::string> file;
    NamedFiles files;
    declare(app, inputOption("file", "A file to open, or the name of a shipped scenario", file),
            files);
    CommonOptions common;
    std::vector<std::pair<CLI::App*, std::unique_ptr<Subcommand>>> commands;
    for (const Entry& entry : entries) {
        const std::string name(entry.name);
        const std::size_t space = name.find(' ');
        CLI::App* const parent =
            space == std::string::npos ? &app : app.get_subcommand(name.substr(0, space));
        CLI::App* const parser =
            parent->add_subcommand(name.substr(space + 1), std::string(entry.summary));
        if (entry.make == nullptr) {
            parser->require_subcommand(1);
            continue;
        }
        declare(*parser, *commands.emplace_back(parser, entry.make()).second, common, files);
    }
    if (count > 1 && arguments[1][0] != '-' &&
        std::ranges::find(entries, arguments[1], &Entry::name) == entries.end()) {
        checkOpenable(arguments[1]);
    }
    if (const auto status = parse(app, count, arguments)) {
        return *status;
    }
    for (const auto& [parser, command] : commands) {
        if (parser->parsed() && parser->get_subcommands().empty()) {
            if (file) {
                throw InputError("the command comes first; put " + inQuotes(*file) + " after it");
            }
            return execute(*command, common, files);
        }
    }
    return openWindow(file);
}

} // namespace

int runCommandLine(int count, const char* const* arguments, const OpenWindow& openWindow) {
    return statusOf([&] { return dispatch(count, arguments, openWindow); });
}

int runAlone(int count, const char* const* arguments, const std::string& summary,
             Subcommand& command) {
    return statusOf([&] {
        CLI::App app(summary);
        CommonOptions common;
        NamedFiles files;
        declare(app, command, common, files);
        const auto status = parse(app, count, arguments);
        return status ? *status : execute(command, common, files);
    });
}

} // namespace morpheme
