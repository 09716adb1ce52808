#include "core/experiment/tournament.h"

#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "app/cli/subcommand.h"
#include "core/ecology/scenario/sample_import.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/formats/entrant_file.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

/// A file if there is one of that name or it reads like a path, and else a mind or a word.
Entrant entrantFrom(const std::string& text, Scenario desk) {
    constexpr std::string_view mark = "mind:";
    if (isFile(text) || text.find_first_of("/.") != std::string::npos) {
        return readEntrant(text, desk.rules);
    }
    if (lowerCase(text).starts_with(mark)) {
        return {text, desk.rulesOf(findOrAddMind(desk, text.substr(mark.size())))};
    }
    const Word word = parseWord(text, desk.alphabet);
    return {spelling(word), word};
}

class TournamentCommand final : public Subcommand {
public:
    Options options() override {
        return {{"entry", "ENTRY",
                 "A word, a creature, a sample, a saved world, rules, or mind:NAME",
                 [this](const std::string& text) { entries_.push_back(text); }, Option::Kind::List,
                 Option::File::Input},
                {"--on", "SCENARIO", "The desk: a scenario, or the name of a shipped one (default)",
                 [this](const std::string& text) { desk_ = text; }, Option::Kind::Optional,
                 Option::File::Input},
                optionFor(number("seeds", seeds_, {1, 10'000}, "", "How many runs")),
                optionFor(number("minutes", minutes_, {0, 1e6}, "", "The length of each")),
                optionFor(number("count", count_, {1, mostCreatures}, "",
                                 "Of each entrant; auto shares out the desk's founders")),
                {"--set", "KEY=VALUE", "Change a setting of the desk",
                 [this](const std::string& text) { settings_.push_back(text); },
                 Option::Kind::Repeated},
                outputOption("--csv", "Write the ranking", csv_)};
    }

    Report run(const CommonOptions& common) override {
        const Scenario usual = withOptions(scenarioFrom(desk_), settings_, common);
        entries_.resize(std::min(entries_.size(), mostEntrants + 1)); // enough to be refused
        const auto entrants =
            mapped(entries_, [&](const std::string& text) { return entrantFrom(text, usual); });
        const Scenario desk = tournamentDesk(usual, entrants, count_);
        note(lackedLociText(desk));
        Workers workers(common.threads);
        TournamentResult result;
        {
            Progress progress("Running");
            result = runTournament(desk, seeds_, ticksInMinutes(minutes_), {workers, common.simd},
                                   [&](double share) { return progress.report(share); });
        }
        writeAll({{csv_, [&](const std::string& path) {
                       writeFile(path, tournamentCsv(result, entrants));
                   }}});
        QJsonArray ranking;
        std::string text = "On " + inQuotes(desk.name) + ", " +
                           std::to_string(desk.founders.front().count) + " of each for " +
                           numberText(minutes_) +
                           " minutes. Shares of the living, with 95% intervals:\n";
        for (const std::size_t entrant : result.ranking()) {
            const Interval share = result.shareOf(entrant).interval();
            ranking.append(QJsonObject{{"name", entrants[entrant].name.c_str()},
                                       {"entry", static_cast<int>(entrant + 1)},
                                       {"share", morpheme::jsonOf(share)}});
            text += "  " + std::to_string(ranking.size()) + "\t" + intervalText(share) + "\t" +
                    entrants[entrant].name + "\n";
        }
        const auto winner = result.winner();
        return {{{"ranking", ranking},
                 {"winner", winner ? QJsonValue(entrants[*winner].name.c_str()) : QJsonValue()},
                 {"count", desk.founders.front().count},
                 {"runs", static_cast<int>(result.rounds.size())},
                 {"extinct", qint64{result.extinct()}}},
                text + verdictOf(result, entrants) + "\n"};
    }

private:
    std::vector<std::string> entries_, settings_;
    std::string desk_ = "default";
    int seeds_ = usualTournamentSeeds;
    float minutes_ = 15;
    std::optional<int> count_;
    std::optional<std::string> csv_;
};

} // namespace

std::unique_ptr<Subcommand> tournamentCommand() {
    return std::make_unique<TournamentCommand>();
}

} // namespace morpheme
