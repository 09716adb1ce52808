#include "editors/desk/before_and_after_panel.h"

#include "core/runtime/gait_training_job.h"
#include "editors/desk/before_and_after_text.h"
#include "editors/race_text.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/walker_view.h"

#include <QAbstractItemView>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>

namespace morpheme {

BeforeAndAfterPanel::BeforeAndAfterPanel(Session& session, FounderContest& contest)
    : session_(session), contest_(contest),
      species_(named(new QComboBox, tr("The species to compare"), "comparedSpecies")),
      names_{plainLabel({}, TextStyle::Heading), plainLabel({}, TextStyle::Heading)},
      walkers_{new WalkerView, new WalkerView}, changes_(linkLabel("changes")),
      test_(named(new QPushButton(tr("Why? Test It Against Its Founders")),
                  tr("Let them compete with their founders on the desk as it is now"))),
      worth_(plainLabel({}, TextStyle::Heading)) {
    worth_->setObjectName("worth");
    changes_->setTextInteractionFlags(Qt::NoTextInteraction);
    species_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QWidget* const words = panel(column({changes_, worth_, {}}));
    setLayout(
        row({{column({names_[0], {walkers_[0], 1}}), 2},
             {column({names_[1], {walkers_[1], 1}}), 2},
             {column({row({species_,
                           test_,
                           {progressRow(contest.race.runs(), tr("Progress of the contest")), 100},
                           {}}),
                      {scrolling(words), 1}}),
              5}},
            smallSpace));
    connect(&session, &Session::frameChanged, this, &BeforeAndAfterPanel::follow);
    connect(species_, &QComboBox::activated, this, [this](int index) {
        wanted_ = listed_[index];
        follow();
    });
    connect(test_, &QPushButton::clicked, this, &BeforeAndAfterPanel::holdContest);
    connect(&contest.race, &RaceJob::changed, this, &BeforeAndAfterPanel::showContest);
    connect(&contest.race.runs(), &BackgroundRuns::failed, worth_, &QLabel::setText);
    for (WalkerView* const view : walkers_) {
        // With nobody to steer it, a word would veer until it was upside down.
        connect(view, &WalkerView::stepped, this, [view](int tick) {
            if (tick >= trialTicks / 2) {
                view->follow(Walker(view->gaitFrame().walkers->front()));
            }
        });
    }
    test_->setEnabled(false);
}

void BeforeAndAfterPanel::showEvent(QShowEvent* /*event*/) {
    sinceCompared_.invalidate();
    follow();
}

void BeforeAndAfterPanel::follow() {
    constexpr int readingMs = 5000;
    const FramePtr& frame = session_.frame();
    if (!isVisible() || !frame || frame->seeking || comparing_) {
        return;
    }
    const auto [run, answered, tick, wanted] = compared_;
    wanted_ = run == frame->run ? wanted_ : 0;
    const bool otherSubject = run != frame->run || answered != frame->answered || wanted != wanted_;
    if (otherSubject ||
        (tick != frame->sample.tick &&
         (frame->paused || !sinceCompared_.isValid() || sinceCompared_.hasExpired(readingMs)))) {
        compared_ = {frame->run, frame->answered, frame->sample.tick, wanted_};
        compare();
    }
}

void BeforeAndAfterPanel::compare() {
    comparing_ = true;
    session_.takeSnapshot([this, alive = QPointer(this)](const SnapshotPtr& snapshot) {
        if (!alive) {
            return;
        }
        jobs_.start(
            [this, snapshot, wanted = wanted_](const Jobs::Context& job) {
                Workers alone(1);
                job.post([this, pair = beforeAndAfter(Run(*snapshot), wanted, {alone})] {
                    showPair(pair);
                });
            },
            [this](const QString& cause) {
                showPair({});
                changes_->setText(sentenceOf(cause).toHtmlEscaped());
            });
    });
}

void BeforeAndAfterPanel::offerSpecies(const Frame& frame) {
    listed_ = mapped(frame.sample.largest, &Headcount::species);
    const auto shown = std::ranges::find(listed_, pair_ ? pair_->species : 0);
    offer(*species_, mappedTo<QStringList>(frame.speciesNames, textOf),
          shown == listed_.end() ? -1 : static_cast<int>(shown - listed_.begin()));
    species_->setVisible(listed_.size() > 1);
}

void BeforeAndAfterPanel::showPair(std::optional<BeforeAndAfter> pair) {
    const std::optional<BeforeAndAfter> last = std::exchange(pair_, std::move(pair));
    const Frame& frame = *session_.frame();
    comparing_ = false;
    sinceCompared_.start();
    if (!species_->view()->isVisible()) {
        offerSpecies(frame);
    }
    for (std::size_t side = 0; side < walkers_.size(); ++side) {
        if (!pair_) {
            names_[side]->clear();
            walkers_[side]->showMessage({});
            continue;
        }
        const auto group = side == 0 ? &BeforeAndAfter::before : &BeforeAndAfter::after;
        const Specimen& typical = ((*pair_).*group).typical;
        names_[side]->setText(
            side == 0
                ? tr("A founder: %1").arg(textOf(typical.genome.word))
                : tr("Generation %1: %2").arg(pair_->generation).arg(textOf(typical.genome.word)));
        const QColor ink = side == 0 ? QColor(0x4a4640) : speciesInk(frame, pair_->species);
        walkers_[side]->setInkOfLetters([own = pair_->medium == Medium::Land ? ink : paleInk(ink)](
                                            int /*letter*/) { return own; });
        if (!last || last->medium != pair_->medium || ((*last).*group).typical != typical) {
            walkers_[side]->follow(walkerOf(typical, pair_->medium));
        }
    }
    changes_->setText(pair_ ? BeforeAndAfterText::of(*pair_)
                            : tr("Nobody is alive whose founders are on record."));
    // The largest species may change from one look to the next, but the reader's should not.
    if (pair_ && compared_.wanted == wanted_) {
        compared_.wanted = wanted_ = pair_->species;
    }
    showContest();
    follow();
}

void BeforeAndAfterPanel::holdContest() {
    try {
        Scenario desk = contestDesk(pair_->desk, pair_->after.sample, pair_->before.sample,
                                    std::max(10, pair_->members / 2));
        std::ranges::copy(pair_->desk.founders, std::back_inserter(desk.founders));
        contest_.run = compared_.run;
        contest_.species = pair_->species;
        contest_.generation = pair_->generation;
        contest_.race.race(std::move(desk));
    } catch (const InputError& error) {
        worth_->setText(sentenceOf(error.what()));
    }
}

void BeforeAndAfterPanel::showContest() {
    const ContestResult& result = contest_.race.result();
    test_->setEnabled(pair_ && !contest_.race.runs().isRunning());
    if (!pair_ || result.runs.empty() || contest_.run != compared_.run ||
        contest_.species != pair_->species) {
        worth_->clear();
        return;
    }
    const Effect verdict = result.verdict();
    if (verdict == Effect::Unknown) {
        worth_->setText(tr("Both sides died out in %1 of %2 runs, so there is no telling.")
                            .arg(result.extinctions().count())
                            .arg(result.runs.size()));
        return;
    }
    const auto [mean, low, high] = result.interval();
    const bool wins = verdict == Effect::Higher;
    const QString winner = wins ? tr("The descendants win.") : tr("The founders win.");
    worth_->setText((verdict == Effect::Unclear
                         ? tr("Neither is clearly ahead, so these changes may be luck.")
                         : winner + ' ' + RaceText::reasonFor(result, wins ? 0 : 1)) +
                    ' ' +
                    tr("In %6 contests that began even, generation %1 made up %2% (%3% to %4%) of "
                       "the two after %5 minutes.")
                        .arg(contest_.generation)
                        .arg(qRound(100 * mean))
                        .arg(qRound(100 * low))
                        .arg(qRound(100 * high))
                        .arg(contest_.race.minutes())
                        .arg(result.share().count()));
}

} // namespace morpheme
