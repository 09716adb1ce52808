#include "editors/rules/rule_worth_job.h"

namespace morpheme {

namespace {

RuleBook withoutComments(RuleBook book) {
    for (Rule& rule : book.rules) {
        rule.comment.clear();
    }
    return book;
}

} // namespace

void RuleWorthJob::start(const Scenario& desk, int mind, const std::vector<int>& rules) {
    if (rules.empty()) {
        return;
    }
    ruleWorthDesk(desk, mind, desk.rulesOf(mind), rules.front()); // to refuse at once
    shares_ = desk == desk_ ? sharesFor(desk.rulesOf(mind)) : Shares();
    desk_ = desk;
    book_ = withoutComments(desk.rulesOf(mind));
    runs_.start(
        [this, desk, mind, rules](const Jobs::Context& job, Execution execution, const GoOn& goOn) {
            for (std::size_t done = 0; done < rules.size() && !job.cancelled(); ++done) {
                const ContestResult result =
                    runContest(ruleWorthDesk(desk, mind, desk.rulesOf(mind), rules[done]), seeds,
                               Tick{minutes} * ticksPerMinute, execution, [&](double share) {
                                   return goOn((static_cast<double>(done) + share) /
                                               static_cast<double>(rules.size()));
                               });
                job.post([this, rule = rules[done], share = result.interval()] {
                    shares_[rule] = share;
                    emit changed();
                });
            }
        });
    emit changed();
}

void RuleWorthJob::forget() {
    runs_.cancel();
    shares_.clear();
    emit changed();
}

RuleWorthJob::Shares RuleWorthJob::sharesFor(const RuleBook& book) const {
    return withoutComments(book) == book_ ? shares_ : Shares();
}

} // namespace morpheme
