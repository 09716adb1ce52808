#include "app/cli/console.h"
#include "app/cli/rule_source.h"
#include "app/cli/subcommand.h"
#include "core/files/output.h"
#include "core/mind/fuzzylite_export.h"
#include "core/mind/rule_review.h"
#include "core/mind/rule_text.h"

#include <QJsonArray>

namespace morpheme {
namespace {

class Evaluate final : public Subcommand {
public:
    Options options() override {
        Options list = source_.options();
        list.push_back({"--input", "NAME=VALUE", "An input, from 0 to 1; the others are 0",
                        [this](const std::string& text) { setInput(text); }, Option::Kind::List});
        return list;
    }

    Report run(const CommonOptions& /*common*/) override {
        const RuleBook book = source_.read();
        const RuleOutcome verdict = book.judge(inputs_);
        QJsonObject degrees;
        std::string text;
        for (std::size_t i = 0; i < stateNames.size(); ++i) {
            const std::string state(stateNames[i]);
            degrees[state.c_str()] = jsonOf(verdict.degrees[i]);
            text +=
                state + std::string(10 - state.size(), ' ') + fixedText(verdict.degrees[i], 3) +
                (verdict.rules[i] < 0 ? ""
                                      : "  " + ruleText(book.rules[verdict.rules[i]], book.terms)) +
                "\n";
        }
        auto strengths = mappedTo<QJsonArray>(
            book.rules, [&](const Rule& rule) { return jsonOf(book.strength(rule, inputs_)); });
        const auto winner = winnerOf(verdict.degrees);
        return {
            {{"degrees", degrees},
             {"strengths", strengths},
             {"winner", winner ? QJsonValue(std::string(nameOf(*winner)).c_str()) : QJsonValue()}},
            text};
    }

private:
    void setInput(std::string_view assignment) {
        const std::size_t equals = assignment.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(inQuotes(assignment) +
                             " has no '='; write NAME=VALUE, such as hunger=0.8");
        }
        const int input = lookUp(trimmed(assignment.substr(0, equals)), inputNames, "input");
        inputs_[input] = static_cast<float>(locating({std::string(inputNames[input])}, [&] {
            return parseWithin(assignment.substr(equals + 1), {0, 1});
        }));
    }

    RuleSource source_;
    Inputs inputs_{};
};

class Export final : public Subcommand {
public:
    Options options() override {
        Options list = source_.options();
        list.push_back(outputOption("--fll", "Write the rules in fuzzylite's language", fll_));
        list.back().kind = Option::Kind::Required;
        return list;
    }

    Report run(const CommonOptions& /*common*/) override {
        const RuleBook book = source_.read();
        writeAll({{fll_, [&](const std::string& path) { writeFile(path, fllOf(book)); }}});
        const auto count = std::ranges::count(book.rules, true, &Rule::enabled);
        return {{{"rules", qint64{count}}},
                "Wrote " + std::to_string(count) + " rules to " + *fll_ + "\n"};
    }

private:
    RuleSource source_;
    std::optional<std::string> fll_;
};

} // namespace

std::unique_ptr<Subcommand> evalCommand() {
    return std::make_unique<Evaluate>();
}

std::unique_ptr<Subcommand> exportCommand() {
    return std::make_unique<Export>();
}

} // namespace morpheme
