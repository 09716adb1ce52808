#include "core/mind/rule_review.h"

#include "core/base/lists.h"

#include <algorithm>
#include <limits>

namespace morpheme {
namespace {

/// Searches for inputs that make some conditions fire, or keep them all from firing. Whether a
/// clause fires changes only at the corners of its term, so corners and a point between each two
/// stand for all values.
class Prover {
public:
    enum class Answer : std::uint8_t { Found, Impossible, Unknown };

    Prover(const RuleBook& book, std::vector<const Condition*> goals, bool firing, int budget)
        : book_(book), goals_(std::move(goals)), firing_(firing), budget_(budget) {
        for (const Condition* goal : goals_) {
            forEachClause(*goal, [&](const Condition& clause) {
                const Term& term = book.terms[clause.term];
                std::ranges::copy(term.corners, std::back_inserter(values_[term.input]));
            });
        }
        for (std::vector<float>& values : values_) {
            values.insert(values.end(), {0, 1});
            std::ranges::sort(values);
            eraseRepeats(values);
            for (std::size_t i = 1, corners = values.size(); i < corners; ++i) {
                values.push_back((values[i - 1] + values[i]) / 2);
            }
            std::ranges::sort(values);
        }
    }

    Answer search() {
        // The goal with the fewest ways left comes first, which ends a hopeless branch soonest.
        const Condition* next = nullptr;
        int fewest = std::numeric_limits<int>::max();
        for (const Condition* goal : goals_) {
            const Outlook outlook = outlookOf(*goal);
            if (outlook.ways == 0) {
                return Answer::Impossible;
            }
            if (outlook.open && outlook.ways < fewest) {
                fewest = outlook.ways;
                next = outlook.open;
            }
        }
        if (!next || budget_ < 0) {
            return next ? Answer::Unknown : Answer::Found;
        }
        std::vector<float>& values = values_[book_.terms[next->term].input];
        const std::vector<float> all = values;
        for (const bool met : {true, false}) {
            std::erase_if(values, [&](float value) { return meets(*next, value) != met; });
            if (const Answer answer = search(); answer != Answer::Impossible) {
                return answer;
            }
            values = all;
        }
        return Answer::Impossible;
    }

    Inputs example() const {
        Inputs inputs{};
        std::ranges::transform(values_, inputs.begin(),
                               [](const auto& values) { return values.front(); });
        return inputs;
    }

private:
    struct Outlook {
        int ways = 0;                    ///< 0 if it can no longer be met
        const Condition* open = nullptr; ///< a clause still to be decided; null once it is sure
    };

    bool meets(const Condition& clause, float value) const {
        const float membership = book_.terms[clause.term].membership(value);
        const bool negated = std::ranges::count(clause.hedges, Hedge::Not) % 2 == 1;
        return (negated ? membership < 1 : membership > 0) == firing_;
    }

    Outlook outlookOf(const Condition& condition) {
        if (condition.kind == Condition::Kind::Clause) {
            const std::vector<float>& values = values_[book_.terms[condition.term].input];
            budget_ -= static_cast<int>(values.size());
            const auto count =
                std::ranges::count_if(values, [&](float value) { return meets(condition, value); });
            return {count > 0 ? 1 : 0,
                    count > 0 && count < std::ssize(values) ? &condition : nullptr};
        }
        const bool needsAll = (condition.kind == Condition::Kind::And) == firing_;
        Outlook whole{needsAll ? 1 : 0};
        for (const Condition& part : condition.parts) {
            const Outlook outlook = outlookOf(part);
            if (needsAll ? outlook.ways == 0 : outlook.ways > 0 && !outlook.open) {
                return outlook;
            }
            whole = {needsAll ? 1 : whole.ways + outlook.ways,
                     whole.open ? whole.open : outlook.open};
        }
        return whole;
    }

    const RuleBook& book_;
    std::vector<const Condition*> goals_;
    bool firing_;
    int budget_; ///< memberships still to be worked out
    EnumArray<Input, std::vector<float>> values_;
};

} // namespace

RuleReview reviewOf(const RuleBook& book) {
    RuleReview review;
    std::vector<const Condition*> live;
    for (int index = 0; index < std::ssize(book.rules); ++index) {
        const Rule& rule = book.rules[index];
        if (!rule.enabled) {
            continue;
        }
        if (rule.weight == 0 ||
            Prover(book, {&rule.condition}, true, 20'000).search() == Prover::Answer::Impossible) {
            review.neverFire.push_back(index);
        } else {
            live.push_back(&rule.condition);
        }
    }
    if (Prover silence(book, live, false, 4'000'000); silence.search() == Prover::Answer::Found) {
        review.gap = silence.example();
    }
    return review;
}

std::optional<State> winnerOf(const Degrees& degrees) {
    const auto* const best = std::ranges::max_element(degrees);
    return *best > 0 ? std::optional(static_cast<State>(best - degrees.data())) : std::nullopt;
}

std::vector<Input> inputsOf(const RuleBook& book) {
    std::vector<Input> inputs;
    for (const Rule& rule : book.rules) {
        forEachClause(rule.condition, [&](const Condition& clause) {
            inputs.push_back(book.terms[clause.term].input);
        });
    }
    std::ranges::sort(inputs);
    eraseRepeats(inputs);
    return inputs;
}

} // namespace morpheme
