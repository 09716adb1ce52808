#pragma once

#include "editors/spotlights/spotlights_runner.h"
#include "editors/text_document.h"

namespace morpheme {

/// The spotlights' scenario, and the run that follows its changes.
class SpotlightsDocument : public TextDocument {
    Q_OBJECT

public:
    explicit SpotlightsDocument(QUndoStack& undoStack);

    spotlights::SpotlightsFile file() const;
    /// Throws an InputError if the changed settings do not fit together.
    void change(const QString& label, const std::function<void(spotlights::Settings&)>& alter,
                bool continued = false);
    void open(spotlights::SpotlightsFile file);
    void startAgain();
    /// Whether it has run so far since it began, or was saved, that it would be missed.
    bool hasUnsavedRun() const;

    SpotlightsRunner& runner() { return runner_; }

private:
    int generation() const;

    SpotlightsRunner runner_;
    int savedGeneration_ = 0;
};

/// Throws an InputError.
spotlights::SpotlightsFile spotlightsIn(const std::string& text);

} // namespace morpheme
