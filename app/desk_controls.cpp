#include "app/desk_controls.h"

#include "core/runtime/session.h"
#include "widgets/arrange.h"
#include "widgets/desk_view.h"
#include "widgets/icons.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QShortcut>

namespace morpheme {

DeskControls::DeskControls(Session& session, DeskView& view, QWidget* parent)
    : QWidget(parent), session_(session), view_(view),
      simulation_(new QMenu(tr("&Simulation"), this)), viewing_(new QMenu(tr("&View"), this)),
      speed_(new QComboBox) {
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (const double speed : {0.25, 1.0, 2.0, 5.0, 10.0, 30.0}) {
        speed_->addItem(tr("%1× speed").arg(locale().toString(speed)), speed);
    }
    speed_->addItem(tr("Flat out"), Simulation::flatOut);
    speed_->setCurrentIndex(1);
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { session_.setSpeed(speed_->currentData().toDouble()); });
    addSimulationActions();
    addViewActions();
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        if (frame->paused != paused_) {
            showPaused(frame->paused);
        }
    });
}

void DeskControls::addButton(QAction* action) {
    layout()->addWidget(buttonFor(action));
}

void DeskControls::addSimulationActions() {
    pause_ = simulation_->addAction(QString(), tr("Ctrl+P"), this,
                                    [this] { session_.setPaused(!paused_); });
    pause_->setObjectName("pause");
    showPaused(false);
    // Space would be a poor shortcut for the whole window, which opens ready for typing.
    new QShortcut(Qt::Key_Space, &view_, pause_, &QAction::trigger, Qt::WidgetShortcut);
    addButton(pause_);
    addButton(simulation_->addAction(iconOf(Symbol::Step), tr("&Step One Tick"), tr("Ctrl+."),
                                     &session_, &Session::step));
    layout()->addWidget(speed_);
    const auto shift = [this](int by) {
        speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + by, 0, speed_->count() - 1));
    };
    simulation_->addAction(tr("&Faster"), tr("Ctrl+Up"), this, [shift] { shift(1); });
    simulation_->addAction(tr("Slo&wer"), tr("Ctrl+Down"), this, [shift] { shift(-1); });
    simulation_->addSeparator();
    simulation_->addAction(tr("&Back 30 Seconds"), tr("Alt+Left"), this, [this] { skip(-30); });
    simulation_->addAction(tr("&On 30 Seconds"), tr("Alt+Right"), this, [this] { skip(30); });
    simulation_->addSeparator();
    addButton(simulation_->addAction(iconOf(Symbol::Lamp), tr("Switch the &Lamp"), tr("Ctrl+L"),
                                     this, [this] { session_.perform(SwitchLamp()); }));
}

void DeskControls::addViewActions() {
    viewing_->addAction(tr("Zoom &In"), QKeySequence::ZoomIn, this, [this] { view_.zoomBy(1.4); });
    viewing_->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, this,
                        [this] { view_.zoomBy(1 / 1.4); });
    addButton(viewing_->addAction(iconOf(Symbol::Fit), tr("&Whole Desk"), tr("Ctrl+0"), &view_,
                                  &DeskView::zoomToFit));
    viewing_->addSeparator();
    viewing_->addAction(tr("Select &Next Creature"), tr("Ctrl+]"), this,
                        [this] { view_.pickNeighbour(1); });
    viewing_->addAction(tr("Select &Previous Creature"), tr("Ctrl+["), this,
                        [this] { view_.pickNeighbour(-1); });
    viewing_->addSeparator();
    QAction* const species = viewing_->addAction(tr("Colour by &Species"));
    QAction* const braces = viewing_->addAction(tr("Show B&races"));
    for (QAction* const action : {species, braces}) {
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, [=, this] {
            view_.setDeskStyle(
                {species->isChecked() ? Colouring::Species : Colouring::Diet, braces->isChecked()});
        });
    }
}

void DeskControls::showPaused(bool paused) {
    paused_ = paused;
    pause_->setText(paused ? tr("&Play") : tr("&Pause"));
    pause_->setIcon(iconOf(paused ? Symbol::Play : Symbol::Pause));
}

void DeskControls::skip(int seconds) {
    if (const FramePtr& frame = session_.frame()) {
        session_.seek(frame->seeking.value_or(frame->sample.tick) + Tick{seconds} * ticksPerSecond);
    }
}

} // namespace morpheme
