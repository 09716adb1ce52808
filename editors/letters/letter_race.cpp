#include "editors/letters/letter_race.h"
#include "core/ecology/scenario/scenario_file.h"
#include "editors/race_text.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace morpheme {

LetterRace::LetterRace(RaceJob& job, DesignDocument& document, QAction* tryIt)
    : job_(job), document_(document),
      desk_(named(new QComboBox, tr("The desk to race on"), "letterRaceDesk")),
      verdict_(linkLabel("letterVerdict")), more_(new QPushButton(tr("Run More"))),
      notice_(new ErrorLabel("letterRaceError")) {
    desk_->addItem(tr("On this desk"));
    desk_->addItem(tr("Among hunters"), "hunted");
    desk_->addItem(tr("With no enemies"), "first-steps");
    desk_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    more_->setToolTip(tr("Race on more seeds, which narrows the interval"));
    setLayout(column({row({buttonFor(tryIt, Qt::ToolButtonTextOnly), {desk_, 1}, more_}),
                      progressRow(job.runs(), tr("Progress of the race")), notice_, verdict_}));
    connect(more_, &QPushButton::clicked, &job, &RaceJob::runMore);
    connect(&job.runs(), &BackgroundRuns::failed, this,
            [this](const QString& cause) { notice_->tell(sentenceOf(cause)); });
    connect(&job, &RaceJob::changed, this, &LetterRace::showResult);
    showResult();
}

void LetterRace::start(const std::function<Word()>& typed, char32_t letter) {
    notice_->attempt([&] {
        const Scenario own = document_.finished();
        Scenario desk = desk_->currentIndex() == 0
                            ? own
                            : shippedScenario(desk_->currentData().toString().toStdString());
        desk.alphabet = own.alphabet;
        Word word = typed();
        for (const Founders& group : desk.founders) {
            word = word.empty() && group.word.find(letter) != Word::npos ? group.word : word;
        }
        word = word.empty() ? Word(3, letter) : word;
        for (const char32_t each : word) {
            if (const std::string fault = faultOf(document_.design().glyph(each)); !fault.empty()) {
                throw InputError(fault);
            }
        }
        job_.race(contestDesk(std::move(desk), word, StockWord{word}, {}));
    });
}

void LetterRace::showResult() {
    const bool running = job_.runs().isRunning();
    const ContestResult& result = job_.result();
    verdict_->setVisible(running || !result.runs.empty());
    more_->setVisible(!running && !result.runs.empty());
    if (job_.desk().founders.empty()) {
        return;
    }
    const QString where =
        tr("%1 on “%2”")
            .arg(textOf(job_.desk().founders.front().word), translated(job_.desk().name).left(60))
            .toHtmlEscaped();
    const Effect verdict = result.verdict();
    const auto [mean, low, high] = result.interval();
    if (running) {
        verdict_->setText(tr("%1: your letters are racing the stock ones.").arg(where));
    } else if (verdict == Effect::Unknown) {
        verdict_->setText(tr("Both sides died out in %1 of %2 runs, so there is no telling.")
                              .arg(result.extinctions().count())
                              .arg(result.runs.size()));
    } else {
        const bool wins = verdict == Effect::Higher;
        const QString winner = wins ? tr("Your letters win.") : tr("The stock letters win.");
        const QString headline = verdict == Effect::Unclear
                                     ? tr("Neither is clearly ahead.") + "</b>"
                                     : winner + "</b> " + RaceText::reasonFor(result, wins ? 0 : 1);
        verdict_->setText(
            "<b>" + headline + "<br>" +
            tr("%1: yours began as half, and were %2% (%3% to %4%) after %5 minutes, over %6 runs.")
                .arg(where, QString::number(qRound(100 * mean)), QString::number(qRound(100 * low)),
                     QString::number(qRound(100 * high)), QString::number(job_.minutes()),
                     QString::number(result.share().count())));
    }
}

} // namespace morpheme
