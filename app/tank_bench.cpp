#include "app/tank_bench.h"

#include "core/files/disk.h"
#include "core/swimmers/breeding.h"
#include "core/swimmers/trial.h"
#include "editors/search_panel.h"
#include "editors/tank/genotype_view.h"
#include "editors/tank/path_editor.h"
#include "editors/tank/swimmer_draft.h"
#include "widgets/arrange.h"
#include "widgets/charts/plot.h"
#include "widgets/film_player.h"
#include "widgets/gauges.h"
#include "widgets/space_view.h"
#include "widgets/type_scale.h"
#include <QCheckBox>
#include <QMenu>
#include <QTabWidget>

namespace morpheme {
namespace {

/// On its path if it has a network, and else straight on.
std::pair<Film, QString> shoot(const swimmers::Sheet& sheet, bool steered) {
    Film film;
    const swimmers::Anatomy anatomy = develop(sheet.genotype);
    if (!sheet.network) {
        const float speed = sprint(anatomy, sheet.laws, sheet.breeding.steps, 0, &film).speed;
        const QString caption =
            TankBench::tr("Parts: %1. It swims %L2 m/s.\nTrain it, and it will follow the path.")
                .arg(anatomy.parts.size())
                .arg(speed, 0, 'f', 2);
        return {std::move(film), caption};
    }
    const swimmers::Journey journey =
        swimmers::Voyager(anatomy, sheet.laws)
            .follow(sheet.path, steered ? &*sheet.network : nullptr, {}, &film);
    return {std::move(film),
            TankBench::tr("It completes %1% of the path, with a mean error of %L2 body lengths.")
                .arg(qRound(100 * journey.completed))
                .arg(journey.meanError, 0, 'f', 2)};
}

PlotData curvesOf(const GenotypeView& graph) {
    const swimmers::Genotype& genotype = graph.genotype();
    PlotData data{TankBench::tr("Controller of node %1").arg(graph.chosen()),
                  TankBench::tr("Seconds"), TankBench::tr("Share of the swing"), genotype.period,
                  1};
    const std::array names{TankBench::tr("Bend"), TankBench::tr("Second bend"),
                           TankBench::tr("Twist")};
    for (std::size_t i = 0;
         !genotype.nodes.empty() && i < genotype.nodes[graph.chosen()].curves.size(); ++i) {
        PlotData::Curve& curve =
            data.curves.emplace_back(PlotData::Curve{names[i], seriesColour(1 + i)});
        for (int step = 0; step <= 100; ++step) {
            curve.points.emplace_back(
                genotype.period * step / 100.0,
                valueOf(genotype.nodes[graph.chosen()].curves[i], step / 100.0));
        }
    }
    return data;
}

} // namespace

std::unique_ptr<Workshop> TankBench::makeWorkshop(QUndoStack& undoStack) {
    return std::make_unique<Workshop>(
        undoStack, "swimmer", readFile(":/swimmers/" + shippedNames("swimmers").front() + ".yaml"),
        swimmerIn);
}

TankBench::TankBench(DeskDocument& document, Workshop& workshop)
    : ModelBench(document, workshop, tr("&Tank")), workshop_(workshop), graph_(new GenotypeView),
      path_(new PathEditor(workshop)), player_(new FilmPlayer) {
    QLayout* const files = addFileActions("swimmers", "swimmer");
    menu()->addAction(tr("Export Pat&h…"), this, [this] {
        exportAs(tr("Save"), "path.yaml",
                 [text = pathText(swimmerIn(workshop_.text()).path)](const QString& /*path*/) {
                     return text;
                 });
    });
    addFilmActions(*player_);
    steered_ = menu()->addAction(tr("Steer by the &Network"), this, &TankBench::showDraft);
    steered_->setCheckable(true);
    steered_->setChecked(true);
    menu()->addSeparator();
    const QList starters{menu()->addAction(tr("&Evolve a Body"), QKeySequence("Ctrl+R"), this,
                                           [this] { evolve(false); }),
                         menu()->addAction(tr("&Train It on the Path"), QKeySequence("Ctrl+D"),
                                           this, [this] { evolve(true); })};
    auto* const search =
        new SearchPanel(workshop, starters, menu(), tr("Score"),
                        [](const std::string& file) { return shoot(swimmerIn(file), true).first; });
    auto* const tabs = named(new QTabWidget, tr("Tank"), "tankPages");
    tabs->setToolTip({});
    tabs->addTab(path_, tr("Path"));
    tabs->addTab(bodyPage(), tr("Genotype"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     swimmers::Sheet sheet = swimmerIn(text);
                     const swimmers::Sheet before = sheet;
                     borrow(parametersOf(sheet));
                     return sheet == before ? text : sheetText(sheet);
                 }),
                 tr("Settings"));
    arrange(files, tabs, player_, search);
    setFocusProxy(tabs);
}

QWidget* TankBench::bodyPage() {
    auto* const curves =
        new Plot([this](const Plot::Request& /*request*/) { return curvesOf(*graph_); });
    connect(graph_, &GenotypeView::changed, curves, &Plot::refresh);
    return panel(column({{graph_, 2}, {curves, 3}}, smallSpace));
}

bool TankBench::open(const BenchFile& file) {
    if (file.kind == "swimmer") {
        workshop_.edit(tr("Open"), sheetText(swimmers::readSheet(file.document)));
    } else if (file.kind == "path") {
        path_->setPath(swimmers::readPath(file.document));
    }
    return file.kind == "swimmer" || file.kind == "path";
}

void TankBench::showDraft() {
    const swimmers::Sheet sheet = swimmerIn(workshop_.text());
    graph_->display(sheet.genotype);
    steered_->setEnabled(sheet.network.has_value());
    filming_.cancel();
    const auto work = [this, sheet, steered = steered_->isChecked()](const Jobs::Context& job) {
        if (!job.cancelled()) {
            auto [film, caption] = shoot(sheet, steered);
            job.post([this, made = std::make_shared<const Film>(std::move(film)), text = caption] {
                player_->play(made);
                player_->view().setCaption(text);
            });
        }
    };
    filming_.start(work, [this](const QString& cause) { player_->view().setCaption(cause); });
}

void TankBench::evolve(bool steering) {
    const swimmers::Sheet sheet = swimmerIn(workshop_.text());
    workshop_.evolve(steering ? sheet.training.generations : sheet.breeding.generations,
                     [sheet, steering](const SearchJob::Watch& watch) {
                         Workers workers;
                         (steering ? swimmers::train : swimmers::evolveBody)(
                             sheet, workers, [&](const swimmers::Standing& standing) {
                                 return watch({standing.best, standing.mean}, standing.newChampion,
                                              [&] { return sheetText(standing.sheet()); });
                             });
                     });
}

} // namespace morpheme
