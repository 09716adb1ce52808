#pragma once

#include "app/benches/model_bench.h"
#include "editors/search_document.h"

class QTabWidget;

namespace morpheme {

class MapPanel;

/// The bench of a model whose search fills a map. It opens on the shipped map of its kind.
class SearchBench : public ModelBench {
    Q_OBJECT

public:
    /// Shows a map of its own kind of file, once the last search is safe.
    void takeMap(const ChampionMap& map);

protected:
    SearchBench(DeskDocument& document, SearchDocument& searchDocument, const QString& menuTitle);

    SearchDocument& searchDocument() const { return searchDocument_; }
    /// The bench's pages, of which the map is the first.
    QTabWidget* pages() const { return pages_; }
    void turnToMap();
    /// Ends the menu and lays the bench out. `starters` begin a search.
    void arrangeSearch(QLayout* files, QWidget* player, const QList<QAction*>& starters);
    /// Starts a search from the draft, asking first if need be.
    virtual void breedFromDraft() = 0;
    void showEvent(QShowEvent* event) override;

private:
    SearchDocument& searchDocument_;
    QTabWidget* pages_;
    MapPanel* map_;
    Jobs reading_;
};

} // namespace morpheme
