#pragma once

#include "core/runtime/session.h"

#include <QString>

namespace morpheme {

enum class RunSource : std::uint8_t { Scenario, Save, Autosave, Design };

/// A run that is ready to take the open one's place.
struct LoadedRun {
    RunPtr run;
    RunSource from = RunSource::Scenario;
    QString path; ///< empty for what came from no file of the user's
    /// With this, the run starts paused, and it is called once the run has taken the open one's
    /// place.
    std::function<void()> adopted;
    bool unasked = false; ///< the open run is not worth a question
};

} // namespace morpheme
