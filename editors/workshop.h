#pragma once

#include "core/runtime/search_job.h"
#include "editors/draft.h"

#include <QElapsedTimer>

namespace morpheme {

/// A draft, and the search that evolves it. The draft follows the best so far, as one step, until
/// the user changes it.
class Workshop : public Draft {
    Q_OBJECT

public:
    Workshop(QUndoStack& undoStack, QString key, std::string usual,
             const std::function<void(const std::string&)>& check);

    SearchJob& search() { return search_; }
    void evolve(int generations, std::function<void(const SearchJob::Watch&)> work);

private:
    void follow();

    std::string followed_;
    bool continued_ = false;
    QElapsedTimer sinceChange_;
    SearchJob search_;
};

} // namespace morpheme
