#pragma once

#include "core/runtime/theatre.h"
#include "editors/draft.h"

namespace morpheme {

/// The spotlights' scenario, and the run that follows its changes.
class Playbill : public Draft {
    Q_OBJECT

public:
    explicit Playbill(QUndoStack& undoStack);

    spotlights::Sheet sheet() const;
    /// Throws an InputError if the changed settings do not fit together.
    void change(const QString& label, const std::function<void(spotlights::Settings&)>& alter,
                bool continued = false);
    void open(spotlights::Sheet sheet);

    Theatre& theatre() { return theatre_; }

private:
    Theatre theatre_;
};

/// Throws an InputError.
spotlights::Sheet showIn(const std::string& text);

} // namespace morpheme
