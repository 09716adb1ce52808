#pragma once

#include "core/experiment/contest.h"
#include "editors/background_runs.h"
#include "editors/design_document.h"

namespace morpheme {

/// The race of Try It, which goes on while the window's widgets are made anew.
class MindRaceJob : public QObject {
    Q_OBJECT

public:
    static constexpr int seeds = 12;
    static constexpr int minutes = 10;

    enum class Rival : std::uint8_t { Old, BuiltIn, Copy };

    MindRaceJob(DesignDocument& design, Session& session);

    /// Throws an InputError.
    void start(int mind);
    /// On seeds that it has not used yet, adding to the result.
    void runMore();

    Rival rival() const { return rival_; }
    /// Those that race, each once.
    const QStringList& words() const { return words_; }
    const ContestResult& result() const { return result_; }
    BackgroundRuns& runs() { return runs_; }

signals:
    void changed();

private:
    /// The first that differs of: the desk's rules, those that it had before, and the built-in
    /// ones.
    std::pair<RuleBook, Rival> rivalOf(int mind) const;

    DesignDocument& design_;
    ScenarioPtr running_;
    ScenarioPtr earlier_; ///< before the desk's rules last changed
    Scenario desk_;       ///< of the race
    QStringList words_;
    Rival rival_ = Rival::Old;
    ContestResult result_;
    BackgroundRuns runs_;
};

} // namespace morpheme
