#include "app/benches/search_bench.h"

#include "core/files/yaml_reader.h"
#include "editors/map_files.h"
#include "editors/search_panel.h"

#include <QMenu>
#include <QTabWidget>

namespace morpheme {

SearchBench::SearchBench(DeskDocument& document, SearchDocument& searchDocument,
                         const QString& menuTitle)
    : ModelBench(document, searchDocument, menuTitle), searchDocument_(searchDocument),
      pages_(new QTabWidget), map_(new MapPanel(searchDocument.search())) {
    pages_->setAccessibleName(QString(menuTitle).remove('&'));
    pages_->addTab(map_, tr("Map"));
    setFocusProxy(pages_);
    connectMapFiles(
        *map_, searchDocument.search(), document,
        [&searchDocument](const ChampionMapPtr& map) { searchDocument.markMapSaved(map); });
    connect(map_, &MapPanel::picked, this,
            [this](const std::string& file) { searchDocument_.pick(tr("Pick a Champion"), file); });
    connect(map_, &MapPanel::bredFrom, this, [this](const std::string& file) {
        searchDocument_.pick(tr("Pick a Champion"), file, [this] { breedFromDraft(); });
    });
}

void SearchBench::arrangeSearch(QLayout* files, QWidget* player, const QList<QAction*>& starters) {
    auto* const search = new SearchPanel(searchDocument_.search(), starters, tr("Score"));
    search->pauseAction()->setShortcut(QKeySequence("Ctrl+Shift+R"));
    search->stopAction()->setShortcut(QKeySequence::Cancel);
    menu()->addActions({search->pauseAction(), search->stopAction()});
    menu()->addSeparator();
    menu()->addActions(map_->actions());
    arrange(files, pages_, player, search);
}

void SearchBench::turnToMap() {
    pages_->setCurrentWidget(map_);
}

void SearchBench::showEvent(QShowEvent* event) {
    ModelBench::showEvent(event);
    const auto isBlank = [this] {
        const SearchJob& search = searchDocument_.search();
        return !search.map() && !search.isRunning() && search.rounds().empty();
    };
    if (isBlank()) {
        reading_.start(
            [this, isBlank, path = ":/maps/" + searchDocument_.key().toStdString() + ".yaml"](
                const Jobs::Context& job) {
                job.post([this, isBlank, map = readChampionMap(readYaml(path))] {
                    if (isBlank()) {
                        searchDocument_.showMap(map);
                    }
                });
            },
            [this](const QString& cause) { emit refused(cause); });
    }
}

void SearchBench::takeMap(const ChampionMap& map) {
    const auto show = [this, map] {
        searchDocument_.showMap(map);
        turnToMap();
        emit wanted();
    };
    if (searchDocument_.hasUnsavedSearch()) {
        askToSaveFirst(
            tr("This map replaces the last search, which is not saved. Save its creature first?"),
            show);
    } else {
        show();
    }
}

} // namespace morpheme
