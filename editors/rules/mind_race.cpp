#include "editors/rules/mind_race.h"

#include "editors/race_text.h"
#include "editors/rules/race_viewer.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"

#include <QLabel>
#include <QPushButton>

namespace morpheme {
namespace {

constexpr int mostNamedWords = 3;

} // namespace

MindRace::MindRace(MindRaceJob& job)
    : job_(job), verdict_(linkLabel("raceVerdict")), more_(new QPushButton(tr("Run More"))),
      watch_(named(new QPushButton(tr("Watch a Run")),
                   tr("Play the first run of the race in a window of its own"), "watchRace")),
      notice_(new ErrorLabel("mindRaceError")) {
    more_->setToolTip(tr("Race on more seeds, which narrows the interval"));
    setLayout(column({row({{verdict_, 1}, column({more_, watch_, {}})}),
                      progressRow(job.runs(), tr("Progress of the race")), notice_}));
    connect(more_, &QPushButton::clicked, &job, &MindRaceJob::runMore);
    connect(watch_, &QPushButton::clicked, this,
            [this] { (new RaceViewer(job_.desk(), job_.minutes(), sideNames(), this))->show(); });
    connect(&job.runs(), &BackgroundRuns::failed, this,
            [this](const QString& cause) { notice_->tell(sentenceOf(cause)); });
    connect(&job, &MindRaceJob::changed, this, &MindRace::showResult);
    showResult();
}

void MindRace::start(int mind) {
    notice_->attempt([&] { job_.start(mind); });
}

std::array<QString, 2> MindRace::sideNames() const {
    const std::array rivals{tr("The old rules"), tr("The built-in rules"), tr("The copy")};
    return {tr("Your rules"), rivals[static_cast<std::size_t>(job_.rival())]};
}

void MindRace::showResult() {
    const std::array rivals{tr("the old rules"), tr("the built-in rules"),
                            tr("an exact copy of them")};
    const QString& rival = rivals[static_cast<std::size_t>(job_.rival())];
    const QString words = job_.words().size() > mostNamedWords
                              ? tr("Creatures")
                              : job_.words().join(", ").toHtmlEscaped();
    const bool running = job_.runs().isRunning();
    const ContestResult& result = job_.result();
    const auto [mean, low, high] = result.interval();
    const auto counted = result.share().count();
    const auto made = std::ssize(result.runs);
    QString text = tr("Both sides died out in %1 of %2 runs, so there is no telling.")
                       .arg(made - counted)
                       .arg(made);
    if (running) {
        text = tr("Racing your rules against %1. Half of their founders follow each, for %2 "
                  "minutes on %3 seeds.")
                   .arg(rival)
                   .arg(job_.minutes())
                   .arg(MindRaceJob::seeds);
    } else if (counted > 1) {
        const QString clear =
            low > 0.5 ? tr("Your rules do better than %1.") : tr("Your rules do worse than %1.");
        text =
            "<b>" +
            (low > 0.5 || high < 0.5
                 ? clear
                 : tr("There is no clear difference between your rules and %1."))
                .arg(rival) +
            "</b><br>" +
            tr("%1 with your rules began as half, and were %2% after %3 minutes.")
                .arg(words, QString::number(qRound(100 * mean)), QString::number(job_.minutes())) +
            ' ' +
            tr("That is the mean of %1 runs, and its 95% interval is %2% to %3%.")
                .arg(counted)
                .arg(qRound(100 * low))
                .arg(qRound(100 * high));
    }
    if (!running && counted < made) {
        text += ' ' + localFigures(extinctionsText(result.extinctions(), phrase("minutes")));
    }
    if (!running && made > 0) {
        text += RaceText::fatesOf(result, sideNames());
    }
    verdict_->setText(text);
    verdict_->setVisible(running || made > 0);
    more_->setVisible(!running && made > 0);
    watch_->setVisible(!running && made > 0);
}

} // namespace morpheme
