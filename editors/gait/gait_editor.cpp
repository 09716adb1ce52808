#include "editors/gait/gait_editor.h"

#include "editors/gait/foot_chart.h"
#include "editors/gait/muscle_wave.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"
#include "widgets/walker_view.h"

#include <QAction>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace morpheme {

GaitEditor::GaitEditor(DesignDocument& document)
    : document_(document), view_(new WalkerView), muscles_(new MuscleWave), feet_(new FootChart),
      result_(plainLabel()), notice_(new ErrorLabel("gaitError")) {
    result_->setObjectName("gaitResult");
    result_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    result_->setAlignment(Qt::AlignTop);
    addActions();
    const auto button = [this](int action) {
        QToolButton* const made = buttonFor(actions()[action], Qt::ToolButtonTextOnly);
        made->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        return LayoutItem(made, 1);
    };
    QScrollArea* const feet = scrolling(feet_);
    feetPanel_ = panel(column({plainLabel(tr("Feet"), TextStyle::Heading),
                               plainLabel(tr("A bar shows the ticks of the cycle in which a joint "
                                             "holds the ground. Drag it, or its ends."),
                                          TextStyle::Quiet),
                               {feet, 1}}));
    setLayout(row(
        {{column({{view_, 1},
                  result_,
                  progressRow(search_, tr("Generations so far")),
                  notice_,
                  row({button(0), button(1)}),
                  row({button(2), button(3)})}),
          4},
         {column({plainLabel(tr("Muscles"), TextStyle::Heading),
                  plainLabel(tr("Each dot is a stroke, which is longest as the crest passes. Drag "
                                "it sideways to change when, and up to make it swing further."),
                             TextStyle::Quiet),
                  {muscles_, 2},
                  {feetPanel_, 3}}),
          5}},
        smallSpace));
    layout()->setSpacing(largeSpace);
    setFocusProxy(muscles_);
    view_->setInkOfLetters(letterColour);

    connect(&document, &DesignDocument::changed, this, &GaitEditor::showDesign);
    connect(muscles_, &CycleChart::changed, this, [this](const Gait& gait, bool continued) {
        edit(tr("Move a Muscle"), gait, continued);
    });
    connect(feet_, &CycleChart::changed, this,
            [this](const Gait& gait, bool continued) { edit(tr("Time a Foot"), gait, continued); });
    connect(muscles_, &CycleChart::picked, this, [this](int muscle) {
        const Spring& stroke = walker_.model->body.strokes[muscle];
        view_->mark(stroke.a, stroke.b);
    });
    connect(feet_, &CycleChart::picked, this, [this, feet](int foot) {
        view_->mark(walker_.model->visible[foot], walker_.model->visible[foot]);
        feet->ensureVisible(0, qRound(feet_->placeOf(foot, 0).y()), 0, largeSpace);
    });
    connect(view_, &WalkerView::strokeClicked, this, [this](int stroke) {
        muscles_->setCurrent(stroke);
        emit muscles_->picked(muscles_->current());
    });
    connect(view_, &WalkerView::stepped, this, [this](int tick) {
        muscles_->showTick(tick);
        feet_->showTick(tick);
    });
    connect(&search_, &BackgroundRuns::failed, this,
            [this](const QString& cause) { notice_->tell(sentenceOf(cause)); });
    showDesign();
}

void GaitEditor::addActions() {
    addAction(tr("&Improve from Here"), this, &GaitEditor::improve)
        ->setToolTip(tr("Let evolution go on from your gait"));
    addAction(tr("Race the E&volved One"), this, [this] {
        Walker own = walker_;
        own.label = tr("Your gait").toStdString();
        emit raced({own, evolvedWalker()}, reach_);
    });
    addAction(tr("Start from &Nothing"), this, [this] {
        edit(tr("Clear the Gait"), {std::vector<StrokeGenes>(walker_.gait.strokes.size()),
                                    std::vector<FootGenes>(walker_.gait.feet.size())});
    })->setToolTip(tr("Relax every muscle and lift every foot"));
    addAction(tr("&Back to the Evolved One"), this,
              [this] { edit(tr("Reset the Gait"), subject_->evolved); });
}

Walker GaitEditor::evolvedWalker() const {
    return {walker_.model, subject_->evolved, walker_.medium, tr("The evolved gait").toStdString(),
            walker_.carnivore};
}

void GaitEditor::setEvolved(const Specimen& specimen, Medium medium) {
    evolved_ = {specimen, medium, specimen.genome.gaits[medium].gait};
    showDesign();
}

void GaitEditor::showDesign() {
    const Design& design = document_.design();
    const std::optional<EditedGait> next =
        design.gait ? design.gait->in(design.nursery.medium) : evolved_;
    for (QAction* const action : actions()) {
        action->setEnabled(next.has_value());
    }
    const std::optional<EditedGait> before = std::exchange(subject_, next);
    if (before == next) {
        return;
    }
    search_.cancel(); // it set out from another gait
    emit subjectChanged();
    if (!next) {
        view_->showMessage(tr("Teach a word first."));
        muscles_->showWalker({});
        feet_->showWalker({});
        result_->clear();
        return;
    }
    const bool sameBody =
        before && before->medium == next->medium && isSameBody(before->specimen, next->specimen);
    if (sameBody) {
        walker_.gait = next->own();
        view_->changeGait(walker_.gait);
    } else {
        constexpr int leastRowHeight = 7;
        walker_ = walkerOf(next->specimen, next->medium);
        view_->follow(walker_);
        feet_->setMinimumHeight(leastRowHeight * static_cast<int>(walker_.gait.feet.size()) +
                                3 * fontMetrics().height());
        feetPanel_->setVisible(next->medium == Medium::Land); // feet find no hold in coffee
    }
    muscles_->showWalker(walker_);
    feet_->showWalker(walker_);
    if (!sameBody) {
        emit muscles_->picked(muscles_->current());
    }
    measure();
}

void GaitEditor::edit(const QString& label, const Gait& gait, bool continued) {
    EditedGait edited = *subject_;
    edited.own() = gait;
    document_.edit(
        DesignPart::Nursery, label, [&](Design& design) { design.gait = edited; }, continued);
}

void GaitEditor::measure() {
    trials_.cancel();
    trials_.start(
        [this, own = walker_, evolved = evolvedWalker()](const Jobs::Context& job) {
            if (!job.cancelled()) {
                job.post([this, mine = trialOf(own), other = trialOf(evolved)] {
                    showTrials(mine, other);
                });
            }
        },
        [this](const QString& cause) { notice_->tell(sentenceOf(cause)); });
}

void GaitEditor::showTrials(const GaitTrial& own, const GaitTrial& evolved) {
    const auto figure = [this](const GaitTrial& trial) {
        return locale().toString(std::round(10 * trial.advance.x) / 10 + 0.0, 'f', 1);
    };
    const QString word = QString::fromStdString(walker_.label);
    reach_ = std::max(own.advance.x, evolved.advance.x);
    if (walker_.gait == subject_->evolved) {
        result_->setText(
            tr("With its evolved gait, %1 goes %2 grid units in a trial. Drag a dot to change it.")
                .arg(word, figure(own)));
    } else {
        result_->setText(
            tr("With your gait, %1 goes %2 grid units in a trial. The evolved one goes %3.")
                .arg(word, figure(own), figure(evolved)) +
            (scoreOf(own).excess > 0 ? ' ' + tr("Yours bends a letter out of shape, which "
                                                "evolution would count against it.")
                                     : QString()));
    }
}

void GaitEditor::improve() {
    IncubatorSettings settings = document_.design().nursery;
    settings.medium = walker_.medium;
    const auto best = std::make_shared<Gait>();
    notice_->tell({});
    search_.start(
        [best, settings, start = GaitCandidate{walker_.model, walker_.gait},
         seed = document_.design().nurserySeed + improvements_++](
            const Jobs::Context& /*job*/, Execution execution, const GoOn& goOn) {
            *best = morpheme::improve(start, settings, seed, execution,
                                      [&](const Generation<GaitCandidate>& generation) {
                                          return goOn(static_cast<double>(generation.number) /
                                                      settings.generations);
                                      })
                        .champion.gait;
        },
        [this, best] {
            if (*best == walker_.gait) {
                notice_->tell(tr("Evolution found nothing better this time."));
            } else {
                edit(tr("Improve the Gait"), *best);
            }
        });
}

} // namespace morpheme
