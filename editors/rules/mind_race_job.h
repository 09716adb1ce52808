#pragma once

#include "editors/design_document.h"
#include "editors/race_job.h"

namespace morpheme {

/// Races the rules in view against a rival that it chooses.
class MindRaceJob : public RaceJob {
    Q_OBJECT

public:
    enum class Rival : std::uint8_t { Old, BuiltIn, Copy };

    MindRaceJob(DesignDocument& design, Session& session);

    /// Throws an InputError.
    void start(int mind);

    Rival rival() const { return rival_; }
    /// Those that race, each once.
    const QStringList& words() const { return words_; }

private:
    /// The first that differs of: the desk's rules, those that it had before, and the built-in
    /// ones.
    std::pair<RuleBook, Rival> rivalOf(int mind) const;

    DesignDocument& design_;
    ScenarioPtr running_;
    ScenarioPtr earlier_; ///< before the desk's rules last changed
    QStringList words_;
    Rival rival_ = Rival::Old;
};

} // namespace morpheme
