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
        search_.start(generations, std::move(work));
    }
}

bool SearchDocument::isChampion(const std::string& file) const {
    return std::ranges::count(search_.champions(), file, &SearchJob::Champion::file) > 0;
}

void SearchDocument::pick(const QString& label, const std::string& champion) {
    const auto take = [=, this] {
        if (!isChampion(text())) {
            forgetPath();
        }
        edit(label, champion, isChampion(text()));
    };
    isChampion(text()) || text() == followed_ ? take() : whenSafeToReplace(take);
}

bool SearchDocument::hasUnsavedSearch() const {
    return search_.isRunning() ||
           (!search_.champions().empty() &&
            !isStored([this](const std::string& stored) { return isChampion(stored); }));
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
