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
    /// Puts a champion in the editor, once nothing else would be lost, and then calls `then`.
    void pick(const QString& label, const std::string& champion, const Then& then = {});
    /// Takes the place of the last search. It came from a file, so it is safe.
    void showMap(ChampionMap map);
    void markMapSaved(const ChampionMapPtr& map) { savedMap_ = map; }
    /// Whether a search is running, or neither the last one's map nor a champion has been saved.
    bool hasUnsavedSearch() const;

private:
    bool hasOwnMap() const { return search_.map() != earlierMap_; }
    bool isOnMap(const std::string& file) const;
    bool isChampion(const std::string& file) const;
    void follow();

    std::string followed_;
    bool continued_ = false;
    ChampionMapPtr savedMap_;
    ChampionMapPtr earlierMap_; ///< that was on show when the last search began
    std::string picked_;
    QElapsedTimer sinceChange_;
    SearchJob search_;
};

} // namespace morpheme
