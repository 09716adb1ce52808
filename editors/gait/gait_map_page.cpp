#include "editors/gait/gait_map_page.h"

#include "core/files/yaml_reader.h"
#include "core/genetics/creature_file.h"
#include "core/genetics/creature_map.h"
#include "editors/map_files.h"
#include "editors/search_panel.h"
#include "widgets/layouts.h"
#include "widgets/walker_view.h"

#include <QAction>

namespace morpheme {

GaitMapPage::GaitMapPage(DeskDocument& desk, GaitMapWork& work)
    : desk_(desk), work_(work), search_(work.search), map_(new MapPanel(search_)),
      view_(new WalkerView) {
    QAction* const again = addAction(tr("Map the &Word Again"), this, [this] { start({}); });
    auto* const chart = new SearchPanel(search_, {again}, tr("Grid units"));
    addActions(map_->actions());
    setLayout(column({{map_, 5}, {row({{view_, 2}, {chart, 3}}, smallSpace), 2}}));
    setFocusProxy(map_);
    connectMapFiles(*map_, search_, desk);
    connect(map_, &MapPanel::picked, this, [this](const std::string& file) {
        work_.picked = file;
        showChosen();
    });
    connect(map_, &MapPanel::bredFrom, this,
            [this](const std::string& file) { start(readCreature(parseYaml(file, ""))); });
    connect(&search_, &SearchJob::changed, this, [this] {
        if (work_.picked.empty()) {
            showChosen();
        }
    });
    showChosen();
}

Medium GaitMapPage::medium() const {
    return search_.map() && search_.map()->medium == "coffee" ? Medium::Coffee : Medium::Land;
}

void GaitMapPage::follow(const Word& word) {
    const Design& design = desk_.design().design();
    const auto wanted =
        std::tuple(word, design.nursery, design.nurserySeed, design.scenario.alphabet);
    if (work_.asked != wanted) {
        work_.asked = wanted;
        work_.word = word;
        start({});
    }
}

void GaitMapPage::open(const ChampionMap& map) {
    work_.picked.clear();
    specimen_.reset();
    view_->showMessage({});
    emit specimenChanged();
    search_.show(map);
}

void GaitMapPage::start(const std::optional<Specimen>& ancestor) {
    constexpr int timesLonger = 4; // than a lesson, which has one gait to find
    const Design& design = desk_.design().design();
    IncubatorSettings settings = design.nursery;
    settings.generations *= timesLonger;
    Alphabet alphabet = design.scenario.alphabet;
    std::optional<GaitCandidate> first;
    if (ancestor) {
        const Genome genome = adopt(*ancestor, alphabet);
        settings.medium = medium();
        settings.style.bodySize = genome.layout.bodySize;
        const GaitGenes& genes = genome.gaits[settings.medium];
        first = {checkedModel(genome, alphabet), genes.gait, genes.wave};
    }
    work_.picked.clear();
    specimen_.reset();
    view_->showMessage({});
    emit specimenChanged();
    search_.cancel();
    search_.start(settings.generations, [=, word = first ? first->model->body.word : work_.word,
                                         seed = design.nurserySeed](const SearchJob::Watch& tell) {
        Workers workers;
        ChampionMap map;
        mapGaits(
            word, alphabet, settings, seed, {workers}, first ? &*first : nullptr,
            [&](const Generation<GaitCandidate>& /*generation*/, const IncubatorResult& soFar) {
                const auto mapSoFar = [&] {
                    copyMap(soFar, alphabet, settings.medium, seed, map);
                    return map;
                };
                return tell(
                    {soFar.bestByGeneration.back(), soFar.meanByGeneration.back(), mapSoFar}, false,
                    {});
            });
    });
}

void GaitMapPage::showChosen() {
    const bool ended = !search_.isRunning() && search_.map() && search_.map()->best() != nullptr;
    const std::string& file =
        work_.picked.empty() && ended ? search_.map()->best()->file : work_.picked;
    if (file.empty()) {
        return;
    }
    specimen_ = readCreature(parseYaml(file, ""));
    view_->follow(walkerOf(*specimen_, medium()));
    emit specimenChanged();
}

} // namespace morpheme
