#include "app/benches/scenario_bench.h"

#include "app/benches/desk_controls.h"
#include "editors/desk/scenario_form.h"
#include "editors/genetics/locus_form.h"
#include "editors/genetics/region_form.h"
#include "widgets/desk_view.h"
#include "widgets/genetics/desk_overview.h"
#include "widgets/layouts.h"
#include "widgets/timeline.h"

#include <QTabWidget>

namespace morpheme {

ScenarioBench::ScenarioBench(DeskDocument& document, DeskControls& controls, QAction* startAgain)
    : session_(document.session()), overview_(new DeskOverview), timeline_(new Timeline) {
    auto* const form = new ScenarioForm(document.design(), startAgain);
    auto* const regions = new RegionForm(document.design());
    auto* const tabs = named(new QTabWidget, tr("Genes and regions"));
    tabs->setToolTip({});
    tabs->setDocumentMode(true);
    tabs->addTab(new LocusForm(document.design()), tr("Genes"));
    tabs->addTab(regions, tr("Regions"));
    setLayout(column(
        {{row({{form, 9}, {column({overview_, {tabs, 1}}, smallSpace), 4}}), 1},
         row({buttonFor(controls.pauseAction()), controls.newSpeedBox(), {timeline_, 1}}, 2)}));
    setFocusProxy(form);
    overview_->setBesideCharts(false);

    DeskView& view = overview_->view();
    connect(tabs, &QTabWidget::currentChanged, &view,
            [=, &view] { view.setTool(tabs->currentWidget() == regions ? regions : nullptr); });
    connect(regions, &RegionForm::changed, view.viewport(), qOverload<>(&QWidget::update));
    connect(&session_, &Session::frameChanged, this, &ScenarioBench::showFrame);
    connect(timeline_, &Timeline::sought, &session_, &Session::pauseAt);
}

void ScenarioBench::showFrame(const FramePtr& frame) {
    if (isVisible() && frame) {
        overview_->showFrame(frame);
        timeline_->showFrame(*frame);
    }
}

void ScenarioBench::showEvent(QShowEvent* /*event*/) {
    showFrame(session_.frame());
}

} // namespace morpheme
