#pragma once

#include "core/runtime/search_job.h"
#include "editors/text_document.h"

#include <QElapsedTimer>

namespace morpheme {

/// A file's text, and the search that evolves it. The text follows the best so far, as one step,
/// until the user changes it.
class SearchDocument : public TextDocument {
    Q_OBJECT

public:
    SearchDocument(QUndoStack& undoStack, QString key, std::string usual,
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

// Released names, which extensions may use.
using Workshop = SearchDocument;

} // namespace morpheme
