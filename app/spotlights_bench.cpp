#include "app/spotlights_bench.h"

#include "editors/spotlights/light_board.h"
#include "widgets/arrange.h"
#include "widgets/art/show_art.h"
#include "widgets/charts/size_charts.h"
#include "widgets/icons.h"
#include "widgets/labels.h"
#include "widgets/space_view.h"
#include "widgets/type_scale.h"
#include <QComboBox>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>

namespace morpheme {
namespace {

/// For the charts, until the first frame.
const spotlights::Show& emptyStage() {
    static const spotlights::Show show({.prey = {.count = 0}, .predators = {.count = 0}});
    return show;
}

} // namespace

SpotlightsBench::SpotlightsBench(DeskDocument& document, Playbill& playbill)
    : ModelBench(document, playbill, tr("Spot&lights")), playbill_(playbill), view_(new SpaceView),
      plots_{new Plot([this](const Plot::Request& /*request*/) {
                 const ShowPtr& show = playbill_.theatre().show();
                 return sizeHistogram(show ? *show : emptyStage());
             }),
             new Plot([this](const Plot::Request& request) {
                 const ShowPtr& show = playbill_.theatre().show();
                 return meanSizes(show ? *show : emptyStage(), request);
             })} {
    QLayout* const files = addFileActions("spotlights", "spotlights");
    addExports();
    auto* const tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Spotlights"));
    tabs->addTab(scrolling(new LightBoard(playbill)), tr("Lights and flocks"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     spotlights::Sheet sheet = showIn(text);
                     borrow(parametersOf(sheet.settings));
                     check(sheet.settings);
                     return sheetText(sheet);
                 }),
                 tr("Settings"));
    auto* const notice = new Notice("spotlightsError");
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
    connect(&playbill.theatre(), &Theatre::changed, this, &SpotlightsBench::showFrame);
    connect(&playbill.theatre(), &Theatre::failed, notice,
            [notice](const QString& cause) { notice->tell(sentenceOf(cause)); });
    connect(view_, &SpaceView::dragged, this, &SpotlightsBench::aim);
    showFrame();
}

QLayout* SpotlightsBench::addControls() {
    Theatre* const theatre = &playbill_.theatre();
    menu()->addSeparator();
    playing_ = menu()->addAction(tr("&Run the Lights"), QKeySequence("Ctrl+Shift+P"), this,
                                 &SpotlightsBench::setClock);
    playing_->setCheckable(true);
    playing_->setChecked(true);
    playing_->setIconVisibleInMenu(false);
    QAction* const next =
        menu()->addAction(iconOf(Symbol::Step), tr("&Next Generation"), QKeySequence("Ctrl+D"),
                          theatre, &Theatre::finishGeneration);
    QAction* const again =
        menu()->addAction(tr("&Start Again"), QKeySequence("Ctrl+R"), this, &SpotlightsBench::run);
    QAction* const fresh =
        menu()->addAction(tr("Another S&eed"), QKeySequence("Ctrl+Shift+R"), this, [this] {
            playbill_.change(tr("Set %1").arg(translated("Seed")),
                             [](spotlights::Settings& settings) { ++settings.seed; });
            run();
        });
    auto* const speed = named(new QComboBox, tr("Speed"), "lightSpeed");
    for (const int steps : {1, 3, 10, 60}) {
        speed->addItem(QString("%1×").arg(steps), steps);
    }
    theatre->setStepsPerFrame(1);
    connect(speed, &QComboBox::currentIndexChanged, theatre,
            [=] { theatre->setStepsPerFrame(speed->currentData().toInt()); });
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
                 [text = playbill_.text()](const QString& /*path*/) { return text; });
    });
    menu()->addAction(tr("Export S&tatistics…"), this, [this] {
        if (const ShowPtr show = playbill_.theatre().show()) {
            exportAs(tr("Save"), "spotlights.csv",
                     [show](const QString& /*path*/) { return csvOf(show->state().history); });
        }
    });
}

std::function<std::string()> SpotlightsBench::contents() const {
    return [sheet = playbill_.sheet(), show = playbill_.theatre().show()] {
        return sheetText(show ? spotlights::Sheet{sheet.name, show->settings(), show->state()}
                              : sheet);
    };
}

bool SpotlightsBench::open(const BenchFile& file) {
    if (file.kind == "spotlights") {
        playbill_.open(spotlights::readSheet(file.document));
    }
    return file.kind == "spotlights";
}

void SpotlightsBench::run() {
    playbill_.theatre().start(playbill_.sheet());
}

void SpotlightsBench::showDraft() {
    view_->setHandles(handlesOf(playbill_.sheet().settings));
}

void SpotlightsBench::showFrame() {
    const ShowPtr& show = playbill_.theatre().show();
    if (!show) {
        return;
    }
    const spotlights::Census census = show->census();
    const std::array swarms{tr("No prey"), tr("One swarm"), tr("Two swarms")};
    view_->display(spaceOf(*show), stageViewpoint());
    view_->setCaption(
        tr("Generation %1").arg(census.generation) + '\n' + swarms[census.swarms] + '\n' +
        tr("%1 above, %2 below").arg(census.above.count).arg(census.below.count) +
        (census.crossed ? "" : '\n' + tr("The cones do not cross")) +
        (show->settings().populations > 1 ? '\n' + tr("Hybrids: %1").arg(census.hybrids) : ""));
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
    playbill_.change(tr("Aim a Light"), move, continued);
}

void SpotlightsBench::showEvent(QShowEvent* event) {
    ModelBench::showEvent(event);
    if (!playbill_.theatre().hasStarted()) {
        run();
    }
    setClock();
}

void SpotlightsBench::hideEvent(QHideEvent* /*event*/) {
    playbill_.theatre().setRunning(false);
}

void SpotlightsBench::setClock() {
    playing_->setIcon(iconOf(playing_->isChecked() ? Symbol::Pause : Symbol::Play));
    playbill_.theatre().setRunning(playing_->isChecked() && isVisible());
}

} // namespace morpheme
