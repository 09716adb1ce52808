#include "editors/search_document.h"

#include <utility>

namespace morpheme {

SearchDocument::SearchDocument(QUndoStack& undoStack, QString key, std::string usual,
                               const std::function<void(const std::string&)>& check)
    : TextDocument(undoStack, std::move(key), std::move(usual), check) {
    connect(&search_, &SearchJob::changed, this, &SearchDocument::follow);
}

void SearchDocument::evolve(int generations, std::function<void(const SearchJob::Watch&)> work) {
    if (!search_.isRunning()) {
        forgetPath(); // Save must not put a champion over the file that it began from
        followed_ = text();
        continued_ = false;
        earlierMap_ = search_.map();
        search_.start(generations, std::move(work));
    }
}

bool SearchDocument::isOnMap(const std::string& file) const {
    return search_.map() &&
           std::ranges::count(search_.map()->champions, file, &ChampionMap::Champion::file) > 0;
}

bool SearchDocument::isChampion(const std::string& file) const {
    return isOnMap(file) ||
           std::ranges::count(search_.champions(), file, &SearchJob::Champion::file) > 0;
}

void SearchDocument::pick(const QString& label, const std::string& champion, const Then& then) {
    // A trained swimmer is on no map, so it could not be picked again.
    const bool replaceable = isOnMap(text()) || text() == picked_ ||
                             (text() == followed_ && (hasOwnMap() || !search_.map()));
    const auto take = [=, this] {
        if (!isChampion(text())) {
            forgetPath();
        }
        picked_ = champion;
        edit(label, champion, isChampion(text()));
        if (search_.map() == savedMap_ && isOnMap(champion)) {
            markOpened({});
        }
        if (then) {
            then();
        }
    };
    if (replaceable && entries().all().isEmpty()) {
        take();
    } else {
        whenSafeToReplace(take);
    }
}

void SearchDocument::showMap(ChampionMap map) {
    search_.show(std::move(map));
    savedMap_ = search_.map();
    followed_.clear();
}

bool SearchDocument::hasUnsavedSearch() const {
    const bool isMapSaved = hasOwnMap() && search_.map() == savedMap_;
    return search_.isRunning() || (!search_.champions().empty() && !isMapSaved &&
                                   !isStored([this](const std::string& stored) {
                                       return (hasOwnMap() && isOnMap(stored)) ||
                                              std::ranges::count(search_.champions(), stored,
                                                                 &SearchJob::Champion::file) > 0;
                                   }));
}

void SearchDocument::follow() {
    constexpr int timeToWatch = 5000; // ms
    const bool due = !continued_ || !search_.isRunning() || search_.isPaused() ||
                     sinceChange_.hasExpired(timeToWatch);
    if (due && text() == followed_ && !search_.champions().empty() &&
        search_.champions().back().file != followed_) {
        followed_ = search_.champions().back().file;
        sinceChange_.start();
        edit(tr("Evolve"), followed_, std::exchange(continued_, true));
    }
}

} // namespace morpheme
