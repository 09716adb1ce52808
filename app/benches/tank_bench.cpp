#include "app/benches/tank_bench.h"

#include "core/files/disk.h"
#include "core/swimmers/evolution.h"
#include "core/swimmers/trial.h"
#include "editors/tank/genotype_view.h"
#include "editors/tank/path_editor.h"
#include "editors/tank/swimmer_text.h"
#include "widgets/animation_player.h"
#include "widgets/charts/plot.h"
#include "widgets/gauges.h"
#include "widgets/layouts.h"
#include "widgets/scene_3d_view.h"
#include "widgets/text_style.h"
#include <QCheckBox>
#include <QMenu>
#include <QTabWidget>

namespace morpheme {
namespace {

/// On its path if it has a network, and else straight on.
std::pair<Animation, QString> shoot(const swimmers::SwimmerFile& file, bool steered) {
    Animation animation;
    const swimmers::Anatomy anatomy = develop(file.genotype);
    if (!file.network) {
        const float speed = sprint(anatomy, file.laws, file.breeding.steps, {}, &animation).speed;
        const QString caption =
            TankBench::tr("Parts: %1. It swims %L2 m/s.\nTrain it, and it will follow the path.")
                .arg(anatomy.parts.size())
                .arg(speed, 0, 'f', 2);
        return {std::move(animation), caption};
    }
    const swimmers::PathResult result =
        swimmers::PathFollower(anatomy, file.laws)
            .follow(file.path, steered ? &*file.network : nullptr, {}, &animation);
    return {std::move(animation),
            TankBench::tr("It completes %1% of the path, with a mean error of %L2 body lengths.")
                .arg(qRound(100 * result.completed))
                .arg(result.meanError, 0, 'f', 2)};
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

std::unique_ptr<SearchDocument> TankBench::makeDocument(QUndoStack& undoStack) {
    return std::make_unique<SearchDocument>(
        undoStack, "swimmer", readFile(":/swimmers/" + shippedNames("swimmers").front() + ".yaml"),
        swimmerIn);
}

TankBench::TankBench(DeskDocument& document, SearchDocument& draft)
    : SearchBench(document, draft, tr("&Tank")), graph_(new GenotypeView),
      path_(new PathEditor(draft)), player_(new AnimationPlayer) {
    QLayout* const files = addFileActions("swimmers", "swimmer");
    menu()->addAction(tr("Export Pat&h…"), this, [this] {
        exportAs(tr("Save"), "path.yaml",
                 [text = pathText(swimmerIn(searchDocument().text()).path)](
                     const QString& /*path*/) { return text; });
    });
    addAnimationActions(*player_);
    steered_ = menu()->addAction(tr("Steer by the &Network"), this, &TankBench::showDraft);
    steered_->setCheckable(true);
    steered_->setChecked(true);
    menu()->addSeparator();
    const QList starters{
        menu()->addAction(tr("&Evolve a Body"), QKeySequence("Ctrl+R"), this,
                          [this] { evolve(Step::Body); }),
        menu()->addAction(tr("Evolve &from This One"), this, &TankBench::breedFromDraft),
        menu()->addAction(tr("&Train It on the Path"), QKeySequence("Ctrl+D"), this,
                          [this] { evolve(Step::Network); })};
    QTabWidget* const tabs = pages();
    tabs->setObjectName("tankPages");
    tabs->addTab(path_, tr("Path"));
    tabs->addTab(bodyPage(), tr("Genotype"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     swimmers::SwimmerFile file = swimmerIn(text);
                     const swimmers::SwimmerFile before = file;
                     borrow(parametersOf(file));
                     return file == before ? text : fileText(file);
                 }),
                 tr("Settings"));
    arrangeSearch(files, player_, starters);
}

QWidget* TankBench::bodyPage() {
    auto* const curves =
        new Plot([this](const Plot::Request& /*request*/) { return curvesOf(*graph_); });
    connect(graph_, &GenotypeView::changed, curves, &Plot::refresh);
    return panel(column({{graph_, 2}, {curves, 3}}, smallSpace));
}

void TankBench::open(const BenchFile& file) {
    searchDocument().edit(tr("Open"), fileText(swimmers::readSwimmerFile(file.document)));
    emit remarked(QString::fromStdString(swimmers::olderPhysicsText(file.document)));
}

void TankBench::take(const BenchFile& file, const QString& path, const Then& then) {
    if (file.kind == "path") {
        path_->replacePath(swimmers::readPath(file.document));
        pages()->setCurrentWidget(path_);
        emit wanted();
    } else {
        ModelBench::take(file, path, then);
    }
}

void TankBench::showDraft() {
    const swimmers::SwimmerFile file = swimmerIn(searchDocument().text());
    graph_->display(file.genotype);
    steered_->setEnabled(file.network.has_value());
    filming_.cancel();
    const auto work = [this, file, steered = steered_->isChecked()](const Jobs::Context& job) {
        if (!job.cancelled()) {
            auto [animation, caption] = shoot(file, steered);
            job.post([this, made = std::make_shared<const Animation>(std::move(animation)),
                      text = caption] {
                player_->play(made);
                player_->view().setCaption(text);
            });
        }
    };
    filming_.start(work, [this](const QString& cause) { player_->view().setCaption(cause); });
}

/// A search keeps the path and the settings, and training keeps the body too.
void TankBench::evolve(Step step) {
    const swimmers::SwimmerFile own = swimmerIn(searchDocument().text());
    if (step == Step::Network && !own.network) {
        startSearch(step);
        return;
    }
    whenSafeToSearch([this, step] { startSearch(step); },
                     [own](const std::string& stored) {
                         const swimmers::SwimmerFile old = swimmerIn(stored);
                         return old.genotype == own.genotype && old.network == own.network;
                     });
}

void TankBench::startSearch(Step step) {
    const swimmers::SwimmerFile file = swimmerIn(searchDocument().text());
    const bool steering = step == Step::Network;
    if (!steering) {
        turnToMap();
    }
    const auto search = std::array{swimmers::evolveBody, swimmers::evolveFrom,
                                   swimmers::train}[static_cast<std::size_t>(step)];
    searchDocument().evolve(steering ? file.training.generations : file.breeding.generations,
                            [file, search](const SearchJob::Watch& watch) {
                                Workers workers;
                                search(file, workers, [&](const swimmers::SearchProgress& reached) {
                                    return watch({reached.best, reached.mean, reached.map},
                                                 reached.newChampion,
                                                 [&] { return fileText(reached.file()); });
                                });
                            });
}

} // namespace morpheme
