#include "app/benches/spotlights_bench.h"

#include "editors/spotlights/size_charts.h"
#include "editors/spotlights/spotlights_form.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/scene_3d_view.h"
#include "widgets/spotlights/spotlights_scene.h"
#include "widgets/text_style.h"
#include <QComboBox>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>

namespace morpheme {
namespace {

/// For the charts, until the first frame.
const spotlights::SpotlightsSimulation& emptyStage() {
    static const spotlights::SpotlightsSimulation simulation(
        {.prey = {.count = 0}, .predators = {.count = 0}});
    return simulation;
}

} // namespace

SpotlightsBench::SpotlightsBench(DeskDocument& document, SpotlightsDocument& spotlightsDocument)
    : ModelBench(document, spotlightsDocument, tr("Spot&lights")), spotlights_(spotlightsDocument),
      view_(new Scene3DView),
      plots_{new Plot([this](const Plot::Request& /*request*/) {
                 const SpotlightsPtr& simulation = spotlights_.runner().simulation();
                 return sizeHistogram(simulation ? *simulation : emptyStage());
             }),
             new Plot([this](const Plot::Request& request) {
                 const SpotlightsPtr& simulation = spotlights_.runner().simulation();
                 return meanSizes(simulation ? *simulation : emptyStage(), request);
             })} {
    QLayout* const files = addFileActions("spotlights", "spotlights");
    addExports();
    auto* const tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Spotlights"));
    tabs->addTab(scrolling(new SpotlightsForm(spotlightsDocument)), tr("Lights and flocks"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     spotlights::SpotlightsFile file = spotlightsIn(text);
                     borrow(parametersOf(file.settings));
                     check(file.settings);
                     return fileText(file);
                 }),
                 tr("Settings"));
    auto* const notice = new ErrorLabel("spotlightsError");
    setLayout(row({{column({files, {tabs, 1}}), 3},
                   {column({addControls(), notice, {view_, 1}}), 5},
                   {column({{plots_[0], 1}, {plots_[1], 1}}), 3}},
                  largeSpace));
    layout()->setSpacing(largeSpace);
    setFocusProxy(view_);
    view_->setToolTip(tr("Drag a white dot to aim or move a light. Drag elsewhere to orbit."));

    charting_.setSingleShot(true);
    for (Plot* const plot : plots_) {
        connect(&charting_, &QTimer::timeout, plot, &Plot::refresh);
    }
    connect(&spotlightsDocument.runner(), &SpotlightsRunner::changed, this,
            &SpotlightsBench::showFrame);
    connect(&spotlightsDocument.runner(), &SpotlightsRunner::failed, notice,
            [notice](const QString& cause) { notice->tell(sentenceOf(cause)); });
    connect(view_, &Scene3DView::dragged, this, &SpotlightsBench::aim);
    showFrame();
}

QLayout* SpotlightsBench::addControls() {
    SpotlightsRunner* const runner = &spotlights_.runner();
    menu()->addSeparator();
    playing_ = menu()->addAction(tr("&Run the Lights"), QKeySequence("Ctrl+Shift+P"), this,
                                 &SpotlightsBench::setClock);
    playing_->setCheckable(true);
    playing_->setChecked(true);
    playing_->setIconVisibleInMenu(false);
    QAction* const next =
        menu()->addAction(iconOf(Symbol::Step), tr("&Next Generation"), QKeySequence("Ctrl+D"),
                          runner, &SpotlightsRunner::finishGeneration);
    QAction* const again =
        menu()->addAction(tr("&Start Again"), QKeySequence("Ctrl+R"), this, &SpotlightsBench::run);
    QAction* const fresh =
        menu()->addAction(tr("Another S&eed"), QKeySequence("Ctrl+Shift+R"), this, [this] {
            spotlights_.change(tr("Set %1").arg(translated("Seed")),
                               [](spotlights::Settings& settings) { ++settings.seed; });
            run();
        });
    auto* const speed = named(new QComboBox, tr("Speed"), "lightSpeed");
    for (const int steps : {1, 3, 10, 60}) {
        speed->addItem(QString("%1×").arg(steps), steps);
    }
    runner->setStepsPerFrame(1);
    connect(speed, &QComboBox::currentIndexChanged, runner,
            [=] { runner->setStepsPerFrame(speed->currentData().toInt()); });
    return row({buttonFor(playing_),
                buttonFor(next),
                speed,
                {},
                buttonFor(again, Qt::ToolButtonTextOnly),
                buttonFor(fresh, Qt::ToolButtonTextOnly)});
}

void SpotlightsBench::addExports() {
    menu()->addAction(tr("Export S&cenario…"), this, [this] {
        exportAs(tr("Save"), "scenario.yaml",
                 [text = spotlights_.text()](const QString& /*path*/) { return text; });
    });
    menu()->addAction(tr("Export S&tatistics…"), this, [this] {
        if (const SpotlightsPtr simulation = spotlights_.runner().simulation()) {
            exportAs(tr("Save"), "spotlights.csv", [simulation](const QString& /*path*/) {
                return csvOf(simulation->state().history);
            });
        }
    });
}

std::function<std::string()> SpotlightsBench::contents() const {
    return [file = spotlights_.file(), simulation = spotlights_.runner().simulation()] {
        return fileText(simulation ? spotlights::SpotlightsFile{file.name, simulation->settings(),
                                                                simulation->state()}
                                   : file);
    };
}

void SpotlightsBench::open(const BenchFile& file) {
    spotlights_.open(spotlights::readSpotlightsFile(file.document));
}

/// Save writes a run, which does not belong over a scenario.
void SpotlightsBench::take(const BenchFile& file, const QString& path, const Then& then) {
    whenSafeToDropRun([=, this] {
        ModelBench::take(file, file.document.find("state") ? path : QString(), then);
    });
}

void SpotlightsBench::whenSafeToQuit(const Then& then) {
    whenSafeToDropRun([this, then] { ModelBench::whenSafeToQuit(then); });
}

void SpotlightsBench::whenSafeToDropRun(const Then& then) {
    if (spotlights_.hasUnsavedRun()) {
        askToSaveFirst(tr("This run of the spotlights is not saved. Save it first?"), then);
    } else {
        then();
    }
}

void SpotlightsBench::run() {
    spotlights_.startAgain();
}

void SpotlightsBench::showDraft() {
    view_->setHandles(handlesOf(spotlights_.file().settings));
}

void SpotlightsBench::showFrame() {
    const SpotlightsPtr& simulation = spotlights_.runner().simulation();
    if (!simulation) {
        return;
    }
    const spotlights::Census census = simulation->census();
    const std::array swarms{tr("No prey"), tr("One swarm"), tr("Two swarms")};
    view_->display(sceneOf(*simulation), stageViewpoint());
    view_->setCaption(
        tr("Generation %1").arg(census.generation) + '\n' + swarms[census.swarms] + '\n' +
        tr("%1 above, %2 below").arg(census.above.count).arg(census.below.count) +
        (census.crossed ? "" : '\n' + tr("The cones do not cross")) +
        (simulation->settings().populations > 1 ? '\n' + tr("Hybrids: %1").arg(census.hybrids)
                                                : ""));
    if (!charting_.isActive()) {
        charting_.start(250);
    }
}

void SpotlightsBench::aim(int handle, const QVector3D& place, bool continued) {
    const auto onStage = [](float value, float least = -spotlights::stageEdge) {
        return std::clamp(std::round(value * 20) / 20, least, spotlights::stageEdge);
    };
    const auto move = [&](spotlights::Settings& settings) {
        spotlights::Light& light = handle < 2 ? settings.green : settings.red;
        if (handle % 2 == 0) {
            std::tie(light.x, light.y, light.height) =
                std::tuple(onStage(place.x()), onStage(place.y()), onStage(place.z(), 2));
        } else {
            std::tie(light.aimX, light.aimY) = std::tuple(onStage(place.x()), onStage(place.y()));
        }
    };
    spotlights_.change(tr("Aim a Light"), move, continued);
}

void SpotlightsBench::showEvent(QShowEvent* event) {
    ModelBench::showEvent(event);
    if (!spotlights_.runner().hasStarted()) {
        run();
    }
    setClock();
}

void SpotlightsBench::hideEvent(QHideEvent* /*event*/) {
    spotlights_.runner().setRunning(false);
}

void SpotlightsBench::setClock() {
    playing_->setIcon(iconOf(playing_->isChecked() ? Symbol::Pause : Symbol::Play));
    spotlights_.runner().setRunning(playing_->isChecked() && isVisible());
}

} // namespace morpheme
