#include "editors/genetics/tournament_dialog.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/files/text_encoding.h"
#include "core/formats/entrant_file.h"
#include "core/letters/word.h"
#include "editors/letter_supply.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/genetics/desk_overview.h"
#include "widgets/layouts.h"
#include "widgets/text_table.h"

#include <QDropEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>

namespace morpheme {

TournamentDialog::TournamentDialog(DeskDocument& document, QWidget* window)
    : QDialog(window), document_(document),
      words_(named(new QPlainTextEdit, tr("Words that enter"), "entrants")),
      files_(plainLabel({}, TextStyle::Quiet)),
      minutes_(named(new QSpinBox, tr("The length of each run"), "tournamentMinutes")),
      seeds_(named(new QSpinBox, tr("How many runs"), "tournamentSeeds")),
      save_(new QPushButton(tr("Save the Ranking…"))), notice_(new ErrorLabel("tournamentError")),
      overview_(new DeskOverview(std::nullopt)), ranking_(newTextTable(tr("Ranking"), "ranking")),
      verdict_(plainLabel({}, TextStyle::Heading)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("A Tournament"));
    setAcceptDrops(true);
    resize(window->size() * 0.95);
    verdict_->setObjectName("tournamentVerdict");
    overview_->setBesideCharts(false);
    overview_->hide();
    QWidget* const side = panel(column({entryForm(),
                                        notice_,
                                        progressRow(runs_, tr("Progress of the tournament")),
                                        verdict_,
                                        {ranking_, 1}}));
    side->setFixedWidth(27 * fontMetrics().height());
    QLabel* const rules = plainLabel(
        tr("Every entrant starts with the same number of creatures, and mates only with its own. "
           "Whoever has the most descendants alive at the end comes first. You watch one run here, "
           "and the others are made meanwhile."),
        TextStyle::Quiet);
    rules->setAlignment(Qt::AlignCenter);
    setLayout(row({side, {column({{rules, 1}, {overview_, 1}}), 1}}, largeSpace));
    connect(&runs_, &BackgroundRuns::failed, notice_, &ErrorLabel::tell);
    connect(&runs_, &BackgroundRuns::progressed, this, &TournamentDialog::showRanking);
    connect(&overview_->view(), &DeskView::picked, &session_, &Session::select);
    connect(&session_, &Session::frameChanged, this, [this, rules](const FramePtr& frame) {
        rules->hide();
        overview_->show();
        overview_->showFrame(frame);
        showRanking();
    });
    connect(ranking_, &QTableWidget::cellPressed, this, [this](int place) {
        overview_->light(QString::fromStdString(entrants_[order_[place]].name),
                         [own = sideOfEntrant(order_[place])](const CreatureSnapshot& shown) {
                             return shown.side == own;
                         });
    });
}

QWidget* TournamentDialog::entryForm() {
    words_->setPlaceholderText(tr("Type up to %1 words, and add creatures or rules as files. They "
                                  "all meet on a copy of the open desk.")
                                   .arg(mostEntrants));
    words_->setTabChangesFocus(true);
    words_->setAcceptDrops(false);
    words_->setFixedHeight(4 * fontMetrics().height());
    files_->hide();
    minutes_->setRange(1, 1000);
    minutes_->setValue(10);
    minutes_->setSuffix(' ' + tr("minutes"));
    seeds_->setRange(1, 1000);
    seeds_->setValue(usualTournamentSeeds);
    seeds_->setSuffix(' ' + tr("runs"));
    auto* const add = new QPushButton(tr("Add Files…"));
    auto* const clear = new QPushButton(tr("Clear"));
    auto* const begin = new QPushButton(tr("Start the Tournament"));
    begin->setDefault(true);
    save_->setEnabled(false);
    connect(add, &QPushButton::clicked, this, [this] {
        askForFiles(this, tr("Creatures or Rules"),
                    [this](const QStringList& paths) { addFiles(paths); });
    });
    connect(clear, &QPushButton::clicked, this, [this] {
        words_->clear();
        fromFiles_.clear();
        files_->hide();
    });
    connect(begin, &QPushButton::clicked, this, [this] { notice_->attempt([this] { start(); }); });
    connect(save_, &QPushButton::clicked, this, [this] {
        askWhereToSave(this, windowTitle(), "ranking.csv",
                       [this, csv = tournamentCsv(result_, entrants_)](const QString& path) {
                           document_.exportFile(path, [csv] { return csv; });
                       });
    });
    return panel(
        column({words_, files_, row({add, clear, minutes_, seeds_}), row({begin, save_})}));
}

void TournamentDialog::addFiles(const QStringList& paths) {
    QStringList faults;
    for (const QString& path : paths) {
        if (fromFiles_.size() == mostEntrants) {
            faults << sentenceOf(QString::fromStdString(
                phrase("a tournament needs 2 to %1 entrants", std::to_string(mostEntrants))));
            break;
        }
        try {
            fromFiles_.push_back(readEntrant(pathBytes(path), document_.design().scenario().rules));
        } catch (const InputError& error) {
            faults << error.what();
        }
    }
    notice_->tell(faults.mid(0, 5).join('\n'));
    files_->setText(mappedTo<QStringList>(fromFiles_, [](const Entrant& one) {
                        return QString::fromStdString(one.name);
                    }).join(", "));
    files_->setHidden(fromFiles_.empty());
}

void TournamentDialog::start() {
    constexpr double secondsToWatch = 40;
    Scenario usual = document_.design().finished();
    std::vector<Entrant> entrants = fromFiles_;
    const QStringList typed =
        words_->toPlainText().split(QRegularExpression("[\\s,;]"), Qt::SkipEmptyParts);
    for (const QString& text : typed.mid(0, mostEntrants + 1)) {
        usual.alphabet.defineAll(
            lettersLackedFor(text, usual.alphabet, document_.design().library()).letters);
        const Word word = parseName(text.toStdString(), usual.alphabet);
        entrants.push_back({spelling(word), word});
    }
    const Scenario desk = tournamentDesk(usual, entrants, {});
    const Tick ticks = Tick{minutes_->value()} * ticksPerMinute;
    entrants_ = std::move(entrants);
    result_ = {entrants_.size()};
    overview_->light({}, {});
    runs_.start([this, desk, ticks, seeds = seeds_->value()](
                    const Jobs::Context& job, Execution execution, const GoOn& goOn) {
        job.post([this, ticks,
                  run = std::make_shared<Run>(
                      foundWorld(std::make_shared<const Scenario>(roundOf(desk, 0)), execution))] {
            session_.start(run, true);
            session_.runUntil(ticks, std::max(1.0, secondsIn(ticks) / secondsToWatch));
        });
        runTournament(desk, seeds, ticks, execution, goOn, [&](const TournamentResult& soFar) {
            job.post([this, soFar] { result_ = soFar; });
        });
    });
}

/// By the run in view until all the runs are made, so that the class can follow it.
void TournamentDialog::showRanking() {
    const FramePtr& frame = session_.frame();
    if (!frame) {
        return;
    }
    const bool isOver = !runs_.isRunning() && !result_.rounds.empty();
    const auto aliveOf = [&](std::size_t entrant) {
        return std::ranges::count(frame->creatures, sideOfEntrant(entrant),
                                  &CreatureSnapshot::side);
    };
    order_ = result_.ranking();
    if (!isOver) {
        std::ranges::stable_sort(order_, std::greater(), aliveOf);
    }
    std::vector<std::vector<std::string>> rows{{"", tr("Entrant").toStdString()}};
    for (const QString& heading :
         isOver ? QStringList{tr("Came first"), tr("Share of the living")}
                : QStringList{tr("Alive at %1").arg(clockText(frame->sample.tick))}) {
        rows[0].push_back(heading.toStdString());
    }
    for (const std::size_t entrant : order_) {
        std::vector<std::string> row{
            std::to_string(rows.size()), entrants_[entrant].name,
            std::to_string(isOver ? result_.firstsOf(entrant) : aliveOf(entrant))};
        if (isOver) {
            const auto [mean, low, high] = result_.shareOf(entrant).interval();
            row.push_back((std::isnan(low) ? QString::number(std::fmax(0, 100 * mean), 'f', 0) + '%'
                                           : tr("%1% (%2 to %3)")
                                                 .arg(qRound(100 * mean))
                                                 .arg(qRound(100 * low))
                                                 .arg(qRound(100 * high)))
                              .toStdString());
        }
        rows.push_back(std::move(row));
    }
    if (std::exchange(rows_, rows) != rows) {
        showRows(*ranking_, rows);
    }
    verdict_->setText(isOver ? QString::fromStdString(verdictOf(result_, entrants_)) + ' ' +
                                   tr("The brackets are 95% intervals.")
                             : QString());
    save_->setEnabled(isOver);
}

void TournamentDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!pathsIn(*event).empty());
}

void TournamentDialog::dropEvent(QDropEvent* event) {
    addFiles(pathsIn(*event));
}

} // namespace morpheme
