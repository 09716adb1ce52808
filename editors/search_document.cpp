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
        followed_ = text();
        continued_ = false;
        search_.start(generations, std::move(work));
    }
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
