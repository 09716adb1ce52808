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
    /// Puts a champion of the gallery in the editor, once nothing else would be lost.
    void pick(const QString& label, const std::string& champion);
    /// Whether a search is running, or none of the last one's champions has been saved.
    bool hasUnsavedSearch() const;

private:
    bool isChampion(const std::string& file) const;
    void follow();

    std::string followed_;
    bool continued_ = false;
    QElapsedTimer sinceChange_;
    SearchJob search_;
};

// Released names, which extensions may use.
using Workshop = SearchDocument;

} // namespace morpheme
