#include "core/experiment/contest.h"
#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"
#include "core/base/system.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/formats/any_file.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

/// A file if there is one of that name or it reads like a path, and else a word.
Contestant contestantFrom(const std::string& text, const Scenario& desk) {
    if (!isFile(text) && text.find_first_of("/.") == std::string::npos) {
        return parseWord(text, desk.alphabet);
    }
    return readAsSample(text, desk.rules);
}

/// Nothing for a word, or a file of another kind.
std::optional<RuleBook> rulesFrom(const std::string& text, Scenario desk) {
    constexpr std::string_view mark = "mind:";
    if (!isFile(text) && lowerCase(text).starts_with(mark)) {
        return desk.rulesOf(findOrAddMind(desk, text.substr(mark.size())));
    }
    if (isFile(text)) {
        if (FileContents contents = readAnyFile(text); std::holds_alternative<RuleBook>(contents)) {
            return std::get<RuleBook>(std::move(contents));
        }
    }
    return std::nullopt;
}

QJsonObject fateJson(const SideFate& fate) {
    QJsonObject deaths;
    for (const DeathRow& death : deathTable) {
        deaths[std::string(death.name).c_str()] = qint64{fate.deaths[death.key]};
    }
    return {{"minutes_lived", fate.minutes}, {"births", qint64{fate.births}}, {"deaths", deaths}};
}

std::string fateText(const std::string& name, const SideFate& fate) {
    std::string text =
        "  " + name + ", in an hour of life: births " + figureText(fate.rateOf(fate.births), 1);
    for (const DeathRow& death : deathTable) {
        if (fate.deaths[death.key] > 0) {
            text += ", " + std::string(death.name) + " " +
                    figureText(fate.rateOf(fate.deaths[death.key]), 1);
        }
    }
    return text + "\n";
}

class ContestCommand final : public Subcommand {
public:
    Options options() override {
        const std::string help =
            "A sample, a creature file, a saved world, a word, rules, or mind:NAME";
        return {requiredInput("a", help, sides_[0]),
                requiredInput("b", "The same, for the other side", sides_[1]),
                {"--on", "SCENARIO", "The desk: a scenario, or the name of a shipped one (default)",
                 [this](const std::string& text) { desk_ = text; }},
                optionFor(number("seeds", seeds_, {1, 100'000}, "", "How many runs")),
                optionFor(number("minutes", minutes_, {0, 1e6}, "", "The length of each")),
                optionFor(number("count", count_, {1, mostCreatures}, "",
                                 "Of each side; auto is half of the desk's founders")),
                inputOption("--alphabet", "Letters that replace the desk's own", alphabet_),
                {"--stock", "", "B is a word in the built-in letters, whatever the desk's are",
                 [this](const std::string& /*text*/) { stock_ = true; }, Option::Kind::Flag},
                {"--set", "KEY=VALUE", "Change a setting of the desk",
                 [this](const std::string& text) { settings_.push_back(text); },
                 Option::Kind::Repeated}};
    }

    Report run(const CommonOptions& common) override {
        const Scenario desk = deskOfContest(common);
        note(lackedLociText(desk));
        Workers workers(common.threads);
        const Stopwatch stopwatch;
        ContestResult result;
        {
            Progress progress("Running");
            result = runContest(desk, seeds_, std::llround(double{minutes_} * ticksPerMinute),
                                {workers, common.simd},
                                [&](double share) { return progress.report(share); });
        }
        return contestReport(result, desk, stopwatch.seconds());
    }

private:
    Scenario deskOfContest(const CommonOptions& common) const {
        Scenario desk = withOptions(scenarioFrom(desk_), settings_, common);
        if (alphabet_) {
            const Alphabet own = alphabetFrom(alphabet_);
            for (const char32_t letter : own.letters()) {
                desk.alphabet.define(letter, own.glyph(letter));
            }
        }
        if (const auto rules = rulesFrom(*sides_[0], desk)) {
            return deskOfMinds(desk, *rules);
        }
        const Contestant a = contestantFrom(*sides_[0], desk);
        return contestDesk(desk, a,
                           stock_ ? StockWord{parseWord(*sides_[1], builtInAlphabet())}
                                  : contestantFrom(*sides_[1], desk),
                           count_);
    }

    Scenario deskOfMinds(const Scenario& desk, const RuleBook& first) const {
        const auto second =
            lowerCase(*sides_[1]) == usualMind ? desk.rules : rulesFrom(*sides_[1], desk);
        if (!second || count_ || stock_) {
            throw InputError("rules race on the desk's own founders, against other rules or "
                             "'default', and take neither --count nor --stock");
        }
        return mindContestDesk(desk, std::nullopt, first, *second);
    }

    Report contestReport(const ContestResult& result, const Scenario& desk, double seconds) const {
        auto runs = mappedTo<QJsonArray>(result.runs, [&](const ContestRun& run) {
            return QJsonObject{
                {"seed", static_cast<double>(run.seed)}, {"a", run.alive[0]}, {"b", run.alive[1]}};
        });
        const Estimate share = result.share();
        const Extinctions extinctions = result.extinctions();
        const std::array<std::string, 2> names{*sides_[0], (stock_ ? "stock " : "") + *sides_[1]};
        const auto count = sumOf<int>(desk.founders, [&](const Founders& group) {
            return group.side == desk.founders.front().side ? group.count : 0;
        });
        const std::array<std::string, 4> verdicts{"too few runs lasted to tell",
                                                  "neither is clearly ahead",
                                                  names[1] + " is ahead", names[0] + " is ahead"};
        const std::array<QJsonValue, 4> leaders{QJsonValue(), QJsonValue(), "b", "a"};
        const auto verdict = static_cast<std::size_t>(result.verdict());
        return {{{"share", jsonOf(share.interval())},
                 {"ahead", leaders[verdict]},
                 {"count", count},
                 {"runs", runs},
                 {"fates", QJsonObject{{"a", fateJson(result.fateOf(0))},
                                       {"b", fateJson(result.fateOf(1))}}},
                 {"extinct", qint64{extinctions.count()}},
                 {"extinction", jsonOf(extinctions)},
                 {"seconds", seconds}},
                names[0] + " against " + names[1] + " on " + inQuotes(desk.name) + ", " +
                    std::to_string(count) + " of each for " + numberText(minutes_) +
                    " minutes\n  share of " + names[0] +
                    ", with its 95% interval: " + intervalText(share.interval()) + " over " +
                    std::to_string(share.count()) + " runs\n" +
                    (extinctions.count() > 0 ? "  " + extinctionsText(extinctions, "minutes") + "\n"
                                             : "") +
                    fateText(names[0], result.fateOf(0)) + fateText(names[1], result.fateOf(1)) +
                    "  " + verdicts[verdict] + "\n"};
    }

    std::array<std::optional<std::string>, 2> sides_;
    std::string desk_ = "default";
    int seeds_ = 10;
    float minutes_ = 15;
    std::optional<int> count_;
    std::vector<std::string> settings_;
    std::optional<std::string> alphabet_;
    bool stock_ = false;
};

} // namespace

std::unique_ptr<Subcommand> contestCommand() {
    return std::make_unique<ContestCommand>();
}

} // namespace morpheme
