#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "app/cli/rule_source.h"
#include "core/base/stopwatch.h"
#include "core/experiment/contest.h"
#include "core/mind/rule_text.h"
#include <QJsonArray>
#include <set>

namespace morpheme {

namespace {

class WorthCommand final : public Subcommand {
public:
    Options options() override {
        Options list = source_.options();
        list.insert(
            list.end(),
            {{"--on", "SCENARIO",
              "The desk: a scenario, or the name of a shipped one (default: that of the rules, or "
              "else default)",
              [this](const std::string& text) { desk_ = text; }},
             optionFor(number("seeds", seeds_, {1, 100'000}, "", "How many runs for each rule")),
             optionFor(number("minutes", minutes_, {0, 1e6}, "", "The length of each")),
             {"--rule", "N", "Only this rule, counted from 1",
              [this](const std::string& text) {
                  only_.insert(static_cast<int>(parseWithin(text, {1, mostRules}, true)) - 1);
              },
              Option::Kind::Repeated},
             {"--set", "KEY=VALUE", "Change a setting of the desk",
              [this](const std::string& text) { settings_.push_back(text); },
              Option::Kind::Repeated}});
        return list;
    }

    Report run(const CommonOptions& common) override {
        const RuleSource::Found found = source_.find();
        const RuleBook& book = found.scenario.rulesOf(found.mind);
        const bool onOwnDesk = found.isDesk && !desk_;
        const Scenario desk =
            withOptions(onOwnDesk ? found.scenario : scenarioFrom(desk_.value_or("default")),
                        settings_, common);
        const std::vector<int> rules = rulesToMeasure(book);
        Workers workers(common.threads);
        const Stopwatch stopwatch;
        QJsonArray rows;
        std::string text =
            "The share that a mind without the rule takes against the whole mind, on " +
            inQuotes(desk.name) + ",\nafter " + numberText(minutes_) + " minutes on " +
            std::to_string(seeds_) + " seeds, with its 95% interval. Under 0.5, the rule helps.\n";
        Progress progress("Running");
        for (const int rule : rules) {
            const auto done = static_cast<double>(rows.size());
            const ContestResult result = runContest(
                ruleWorthDesk(desk, onOwnDesk ? std::optional(found.mind) : std::nullopt, book,
                              rule),
                seeds_, std::llround(double{minutes_} * ticksPerMinute), {workers, common.simd},
                [&](double share) {
                    return progress.report((done + share) / static_cast<double>(rules.size()));
                });
            constexpr std::array verdicts{"unknown", "unclear", "helps", "harms"};
            const char* const verdict = verdicts[static_cast<std::size_t>(result.verdict())];
            const std::string said = ruleText(book.rules[rule], book.terms);
            rows.append(QJsonObject{{"number", rule + 1},
                                    {"text", said.c_str()},
                                    {"share", jsonOf(result.interval())},
                                    {"verdict", verdict},
                                    {"extinct", qint64{result.extinctions().count()}}});
            text += "  " + intervalText(result.interval()) + "  " + verdict + "  " +
                    std::to_string(rule + 1) + ": " + said + "\n";
        }
        return {{{"rules", rows}, {"seconds", stopwatch.seconds()}}, text};
    }

private:
    /// One that is switched off does nothing, so it is measured only if it is asked for.
    std::vector<int> rulesToMeasure(const RuleBook& book) const {
        if (!only_.empty() && *only_.rbegin() >= std::ssize(book.rules)) {
            throw InputError({"--rule"},
                             "the mind has only " + std::to_string(book.rules.size()) + " rules");
        }
        std::vector<int> rules;
        for (int rule = 0; rule < std::ssize(book.rules); ++rule) {
            if (only_.empty() ? book.rules[rule].enabled : only_.contains(rule)) {
                rules.push_back(rule);
            }
        }
        return rules;
    }

    RuleSource source_;
    std::optional<std::string> desk_;
    int seeds_ = 10;
    float minutes_ = 15;
    std::set<int> only_;
    std::vector<std::string> settings_;
};

} // namespace

std::unique_ptr<Subcommand> worthCommand() {
    return std::make_unique<WorthCommand>();
}

} // namespace morpheme
