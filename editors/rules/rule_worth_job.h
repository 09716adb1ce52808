#pragma once

#include "core/experiment/contest.h"
#include "editors/background_runs.h"
#include <map>

namespace morpheme {

/// Measures what rules are worth, one after another. It goes on while the window's widgets are made
/// anew.
class RuleWorthJob : public QObject {
    Q_OBJECT

public:
    static constexpr int seeds = 12;
    static constexpr int minutes = 10;

    /// By a rule's index, the share of a mind without it.
    using Shares = std::map<int, Interval>;

    /// `rules` are indices among those of the desk's mind. Throws an InputError.
    void start(const Scenario& desk, int mind, const std::vector<int>& rules);

    /// Empty unless they were measured for these very rules.
    Shares sharesFor(const RuleBook& book) const;

    /// For when another desk is opened.
    void forget();

    BackgroundRuns& runs() { return runs_; }

signals:
    void changed();

private:
    Scenario desk_;
    RuleBook book_; ///< without comments
    Shares shares_;
    BackgroundRuns runs_;
};

} // namespace morpheme
