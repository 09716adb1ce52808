#include "core/mind/rule_variation.h"
#include "core/mind/clauses.h"
#include "core/mind/rule_review.h"
#include <cmath>

namespace morpheme {

namespace {

// Most clauses say that there is some of a thing. One that says there is none holds nearly always,
// and a rule that always fires is nearly always fatal.
constexpr float lackShare = 0.12F;
constexpr float secondClauseShare = 0.15F;
constexpr float orShare = 0.4F; ///< of added clauses
// Half of new rules have the full weight, which it takes to break off a meal.
constexpr float lightestRule = 0.5F;

/// Of the senses and states that are drawn, those from among the ones that the mind has no rule
/// for. That is where a rule can do something new.
constexpr float noveltyShare = 0.7F;

template <typename Enum>
Enum drawnFavouringNew(auto isUsed, Random& random) {
    std::vector<Enum> pool(every<Enum>.begin(), every<Enum>.end());
    if (random.chance(noveltyShare) && !std::ranges::all_of(pool, isUsed)) {
        std::erase_if(pool, isUsed);
    }
    return pool[random.below(pool.size())];
}

/// What is sensed changes from moment to moment, so there is most to gain by heeding it.
Input randomInput(const RuleBook& book, Random& random) {
    const auto any = [&](const auto& all) { return Input(all[random.below(all.size())]); };
    const float draw = random.uniform();
    if (draw < 0.8F) {
        const std::vector<Input> used = inputsOf(book);
        return drawnFavouringNew<Sense>(
            [&](Sense sense) { return std::ranges::binary_search(used, Input(sense)); }, random);
    }
    if (draw < 0.94F) {
        return any(every<Need>);
    }
    return draw < 0.99F ? any(every<State>) : any(every<Gene>);
}

Condition randomClause(const RuleBook& book, Random& random) {
    const std::vector<int> terms = termsOf(book, randomInput(book, random));
    Condition clause{.term = terms[random.below(terms.size())]};
    const Term& term = book.terms[clause.term];
    const bool saysLack = term.membership(0) > term.membership(1);
    if (saysLack == random.chance(lackShare)) {
        return clause;
    }
    // Another term may say the opposite more plainly than "not" does.
    const auto opposite = std::ranges::find_if(terms, [&](int other) {
        return (book.terms[other].membership(0) > book.terms[other].membership(1)) != saysLack;
    });
    return opposite != terms.end() ? Condition{.term = *opposite}
                                   : Condition{.term = clause.term, .hedges = {Hedge::Not}};
}

State randomState(const RuleBook& book, Random& random) {
    return drawnFavouringNew<State>(
        [&](State state) { return std::ranges::count(book.rules, state, &Rule::state) > 0; },
        random);
}

void addRandomClause(Condition& condition, Condition::Kind link, const RuleBook& book,
                     Random& random) {
    const int beside = random.below(clausesIn(condition));
    addClause(condition, beside, link);
    clauseAt(condition, beside + 1) = randomClause(book, random);
}

} // namespace

Rule randomRule(const RuleBook& book, Random& random) {
    Rule rule{randomClause(book, random), randomState(book, random)};
    rule.weight =
        std::round(20 * std::min(1.0F, random.uniform(lightestRule, 2 - lightestRule))) / 20;
    if (random.chance(secondClauseShare)) {
        addRandomClause(rule.condition, Condition::Kind::And, book, random);
    }
    return rule;
}

Rule varied(Rule rule, const RuleBook& book, Random& random) {
    const int clauses = clausesIn(rule.condition);
    const int chosen = random.below(clauses);
    const float draw = random.uniform();
    if (draw < 0.3F && clauses < mostEvolvedClauses) {
        addRandomClause(rule.condition,
                        random.chance(orShare) ? Condition::Kind::Or : Condition::Kind::And, book,
                        random);
    } else if (draw < 0.6F && clauses > 1) {
        removeClause(rule.condition, chosen);
    } else if (draw < 0.85F) {
        clauseAt(rule.condition, chosen) = randomClause(book, random);
    } else {
        rule.state = randomState(book, random);
    }
    rule.comment.clear();
    return rule;
}

} // namespace morpheme
