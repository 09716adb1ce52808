#include "app/benches/desk_controls.h"

#include "core/runtime/session.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"

#include <QActionGroup>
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
    speed_->setCurrentIndex(speed_->findData(session.speed()));
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    connect(speed_, &QComboBox::currentIndexChanged, this, [this] {
        session_.setSpeed(speed_->currentData().toDouble());
        emit speedChosen();
    });
    addSimulationActions();
    addViewActions();
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        if (frame->paused != paused_) {
            showPaused(frame->paused);
        }
    });
}

QComboBox* DeskControls::newSpeedBox() {
    auto* const box = named(new QComboBox, speed_->accessibleName(), "speed");
    for (int i = 0; i < speed_->count(); ++i) {
        box->addItem(speed_->itemText(i));
    }
    box->setCurrentIndex(speed_->currentIndex());
    connect(box, &QComboBox::currentIndexChanged, speed_, &QComboBox::setCurrentIndex);
    connect(speed_, &QComboBox::currentIndexChanged, box, &QComboBox::setCurrentIndex);
    return box;
}

void DeskControls::setNormalSpeed() {
    speed_->setCurrentIndex(speed_->findData(1.0));
}

void DeskControls::addSimulationActions() {
    pause_ = simulation_->addAction(QString(), QKeySequence("Ctrl+P"), this,
                                    [this] { session_.setPaused(!paused_); });
    pause_->setObjectName("pause");
    showPaused(false);
    // Space would be a poor shortcut for the whole window, which opens ready for typing.
    new QShortcut(Qt::Key_Space, &view_, pause_, &QAction::trigger, Qt::WidgetShortcut);
    layout()->addWidget(buttonFor(pause_));
    simulation_->addAction(iconOf(Symbol::Step), tr("&Step One Tick"), QKeySequence("Ctrl+."),
                           &session_, &Session::step);
    layout()->addWidget(speed_);
    const auto shift = [this](int by) {
        speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + by, 0, speed_->count() - 1));
    };
    simulation_->addAction(tr("&Faster"), QKeySequence("Ctrl+Up"), this, [shift] { shift(1); });
    simulation_->addAction(tr("Slo&wer"), QKeySequence("Ctrl+Down"), this, [shift] { shift(-1); });
    simulation_->addSeparator();
    simulation_->addAction(tr("&Back 30 Seconds"), QKeySequence("Alt+Left"), this,
                           [this] { skip(-30); });
    simulation_->addAction(tr("&On 30 Seconds"), QKeySequence("Alt+Right"), this,
                           [this] { skip(30); });
    simulation_->addSeparator();
    simulation_->addAction(iconOf(Symbol::Lamp), tr("Switch the &Lamp"), QKeySequence("Ctrl+L"),
                           this, [this] { session_.perform(SwitchLamp()); });
}

void DeskControls::addViewActions() {
    viewing_->addAction(tr("Zoom &In"), QKeySequence::ZoomIn, this, [this] { view_.zoomBy(1.4); });
    viewing_->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, this,
                        [this] { view_.zoomBy(1 / 1.4); });
    viewing_->addAction(iconOf(Symbol::Fit), tr("&Whole Desk"), QKeySequence("Ctrl+0"), &view_,
                        &DeskView::zoomToFit);
    viewing_->addSeparator();
    viewing_->addAction(tr("Select &Next Creature"), QKeySequence("Ctrl+]"), this,
                        [this] { view_.pickNeighbour(1); });
    viewing_->addAction(tr("Select &Previous Creature"), QKeySequence("Ctrl+["), this,
                        [this] { view_.pickNeighbour(-1); });
    viewing_->addSeparator();
    QAction* const follow = viewing_->addAction(tr("&Follow the Creature"), QKeySequence("Ctrl+F"),
                                                &view_, &DeskView::setFollowing);
    follow->setCheckable(true);
    connect(&view_, &DeskView::followingChanged, follow, &QAction::setChecked);
    viewing_->addSeparator();
    addStyleActions();
}

void DeskControls::addStyleActions() {
    QMenu* const colours = viewing_->addMenu(tr("&Colour By"));
    auto* const group = new QActionGroup(this);
    const auto addColouring = [&](const QString& name, Colouring colouring, Gene gene = {}) {
        const qsizetype number = group->actions().size() + 1;
        QAction* const action = group->addAction(colours->addAction(
            name, QKeySequence(number <= 9 ? QString("Alt+%1").arg(number) : ""), this, [=, this] {
                DeskStyle style = view_.deskStyle();
                style.colouring = colouring;
                style.gene = gene;
                view_.setDeskStyle(style);
            }));
        action->setCheckable(true);
        connect(colours, &QMenu::aboutToShow, action, [=, this] {
            const DeskStyle& style = view_.deskStyle();
            action->setChecked(style.colouring == colouring &&
                               (colouring != Colouring::Gene || style.gene == gene));
        });
    };
    const auto addGenes = [&](bool released) {
        for (const GeneRow& gene : geneTable) {
            if (isReleased(gene.key) == released && !gene.low.empty()) {
                addColouring(labelOf(gene.key), Colouring::Gene, gene.key);
            }
        }
    };
    addColouring(tr("Diet"), Colouring::Diet);
    addColouring(tr("Species"), Colouring::Species);
    addGenes(true);
    addColouring(tr("Parent of Each Letter"), Colouring::Parent);
    addColouring(tr("Mind"), Colouring::Mind);
    addGenes(false); // last, so that the others keep their keys
    addLocusColourings(colours, group);

    const auto addOverlay = [this](const QString& name, const char* key, bool DeskStyle::* shown) {
        QAction* const action = viewing_->addAction(name, QKeySequence(key));
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, [this, shown](bool on) {
            DeskStyle style = view_.deskStyle();
            style.*shown = on;
            view_.setDeskStyle(style);
        });
        return action;
    };
    addOverlay(tr("Show &Braces"), "F2", &DeskStyle::braces);
    QAction* const territory = addOverlay(tr("Show &Territory"), "F6", &DeskStyle::territory);
    addOverlay(tr("Show &Depth"), "F7", &DeskStyle::depth);
    addOverlay(tr("Show &Sight"), "F8", &DeskStyle::sight);
    addOverlay(tr("Show &Routes"), "F9", &DeskStyle::routes);
    // A desk on which species hold ground shows it unasked.
    connect(&session_, &Session::frameChanged, territory,
            [territory, held = false](const FramePtr& frame) mutable {
                if (std::exchange(held, frame->territories.has_value()) !=
                    frame->territories.has_value()) {
                    territory->setChecked(held);
                }
            });
}

void DeskControls::addLocusColourings(QMenu* colours, QActionGroup* group) {
    connect(colours, &QMenu::aboutToShow, this, [=, this, usual = group->actions().size()] {
        qDeleteAll(group->actions().sliced(usual));
        const FramePtr& frame = session_.frame();
        for (std::size_t next = 0;
             const QString& name : frame ? locusLabels(*frame->scenario) : QStringList()) {
            const std::size_t locus = next++;
            QAction* const action = group->addAction(colours->addAction(
                tr("Gene: %1").arg(QString(name).replace("&", "&&")), this, [this, locus] {
                    DeskStyle style = view_.deskStyle();
                    style.colouring = Colouring::Locus;
                    style.locus = locus;
                    view_.setDeskStyle(style);
                }));
            action->setCheckable(true);
            action->setChecked(view_.deskStyle().colouring == Colouring::Locus &&
                               view_.deskStyle().locus == locus);
        }
    });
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
