#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"
#include "editors/rules/rule_edits.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {
namespace {

using Kind = Condition::Kind;

TEST(RuleEdits, ClausesAreAddedLinkedAndRemoved) {
    const std::vector<Term>& terms = builtInRules().terms;
    Condition condition = parseRule("if mass is low and land is high then rest", terms).condition;
    addClause(condition, 1, Kind::Or);
    clauseAt(condition, 2).hedges = {Hedge::Not};
    EXPECT_EQ(conditionText(condition, terms),
              "mass is low and (land is high or land is not high)");
    addClause(condition, 0, Kind::And);
    setLinkBefore(condition, 2, Kind::Or);
    setLinkBefore(condition, 3, Kind::And);
    EXPECT_EQ(conditionText(condition, terms),
              "mass is low or mass is low or land is high and land is not high");
    for (const int clause : {2, 0, 0, 0}) {
        removeClause(condition, clause);
    }
    EXPECT_EQ(conditionText(condition, terms), "land is not high");
}

TEST(RuleEdits, ATermGoesOnlyWhenNothingNeedsIt) {
    RuleBook book = builtInRules();
    const int first = static_cast<int>(book.terms.size());
    addTerm(book, Need::Hunger, "Peckish");
    addTerm(book, Sense::Light, "dusk");
    book.rules = {parseRule("if light is dusk then rest", book.terms)};
    EXPECT_TRUE(mentions(refusalOf([&] { addTerm(book, Sense::Light, "DUSK"); }), "already"));
    EXPECT_TRUE(mentions(refusalOf([&] { removeTerm(book, 0); }), "built-in"));
    EXPECT_TRUE(mentions(refusalOf([&] { removeTerm(book, first + 1); }), "rule 1"));
    removeTerm(book, first);
    EXPECT_EQ(ruleLines(book), "if light is dusk then rest\n");
    setCorner(book.terms.back(), 1, 0.7F);
    EXPECT_EQ(book.terms.back().corners, (std::array{0.2F, 0.7F, 0.7F, 0.8F}));
}

} // namespace

} // namespace morpheme
