#include "widgets/race_track.h"

#include "core/base/error.h"
#include "core/letters/word.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/walker_view.h"

#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace morpheme {
namespace {

constexpr std::size_t mostRunners = 8;
constexpr float usualReach = 60;

} // namespace

RaceTrack::RaceTrack(QWidget* parent)
    : QWidget(parent), words_(named(new QLineEdit("HARE TORTOISE SNAIL CHEETAH"),
                                    tr("Words to race, with spaces between"), "runners")),
      notice_(new ErrorLabel("raceError")), walkerView_(new WalkerView),
      result_(plainLabel({}, TextStyle::Heading)) {
    auto* const go = new QPushButton(tr("Race"));
    result_->setObjectName("raceResult");
    walkerView_->setSpeed(2);
    setLayout(column({row({{words_, 1}, go}), notice_, {walkerView_, 1}, result_}));
    setFocusProxy(words_);
    connect(go, &QPushButton::clicked, this, &RaceTrack::asked);
    connect(words_, &QLineEdit::returnPressed, this, &RaceTrack::asked);
    connect(walkerView_, &WalkerView::finished, this, &RaceTrack::showResult);
    connect(&training_, &GaitTrainingJob::failed, notice_, &ErrorLabel::tell);
    connect(&training_, &GaitTrainingJob::trained, this, [this](const TrainedCreature& creature) {
        walkers_.push_back(creature.walker);
        reach_ = std::max(reach_, creature.distance);
        result_->setText(tr("%1 of %2 words have learnt…").arg(walkers_.size()).arg(entered_));
        if (walkers_.size() == entered_) {
            result_->setText(tr("They're off!"));
            walkerView_->race(walkers_, 1.03F * reach_);
        }
    });
}

void RaceTrack::train(Alphabet alphabet, const LetterSource& source,
                      const IncubatorSettings& settings, std::uint64_t seed) {
    SuppliedLetters supplied;
    const bool begun = notice_->attempt([&] {
        supplied = source(words_->text());
        alphabet.defineAll(supplied.letters);
        std::vector<Word> words;
        for (const QString& typed : words_->text().split(
                 QRegularExpression(alphabet.has(U',') ? "\\s" : "[\\s,]"), Qt::SkipEmptyParts)) {
            words.push_back(parseName(typed.toStdString(), alphabet));
        }
        if (words.size() < 2 || words.size() > mostRunners) {
            throw InputError(phrase("a race needs 2 to 8 words, with spaces between"));
        }
        walkers_.clear();
        entered_ = words.size();
        reach_ = 0;
        walkerView_->showMessage(tr("The words are learning…"));
        result_->setText(" ");
        training_.cancel();
        training_.teach(words, alphabet, settings, seed);
    });
    if (begun) {
        notice_->remark(supplied.notes.join(' '));
    }
}

void RaceTrack::run(std::vector<Walker> walkers, float reach) {
    training_.cancel();
    walkers_ = std::move(walkers);
    notice_->tell({});
    result_->setText(tr("They're off!"));
    walkerView_->race(walkers_, reach > 0 ? 1.03F * reach : usualReach);
}

QString RaceTrack::resultIn(Medium medium) const {
    std::vector<std::pair<float, QString>> finishers;
    for (std::size_t i = 0; i < walkers_.size(); ++i) {
        if (walkers_[i].medium == medium) {
            finishers.emplace_back(walkerView_->gaitFrame().lanes[i].centre.x,
                                   QString::fromStdString(walkers_[i].label));
        }
    }
    if (finishers.empty()) {
        return {};
    }
    std::ranges::sort(finishers, std::greater());
    const auto& [reach, winner] = finishers.front();
    return finishers.size() > 1 && finishers[1].first == reach
               ? tr("A dead heat, at %L1 grid units.").arg(reach, 0, 'f', 1)
               : tr("%1 wins, with %L2 grid units.").arg(winner).arg(reach, 0, 'f', 1);
}

void RaceTrack::showResult() {
    const QString dry = resultIn(Medium::Land);
    const QString wet = resultIn(Medium::Coffee);
    result_->setText(dry.isEmpty() || wet.isEmpty()
                         ? dry + wet
                         : tr("On land: %1").arg(dry) + '\n' + tr("In coffee: %1").arg(wet));
}

} // namespace morpheme
