#include "widgets/race_track.h"

#include "core/base/error.h"
#include "core/letters/word.h"
#include "widgets/arrange.h"
#include "widgets/stage_view.h"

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
      notice_(new Notice("raceError")), stage_(new StageView),
      result_(plainLabel({}, Type::Heading)) {
    auto* const go = new QPushButton(tr("Race"));
    result_->setObjectName("raceResult");
    stage_->setSpeed(2);
    setLayout(column({row({{words_, 1}, go}), notice_, {stage_, 1}, result_}));
    setFocusProxy(words_);
    connect(go, &QPushButton::clicked, this, &RaceTrack::asked);
    connect(words_, &QLineEdit::returnPressed, this, &RaceTrack::asked);
    connect(stage_, &StageView::finished, this, &RaceTrack::showResult);
    connect(&nursery_, &Nursery::failed, notice_, &Notice::tell);
    connect(&nursery_, &Nursery::graduated, this, [this](const Graduate& graduate) {
        walkers_.push_back(graduate.walker);
        reach_ = std::max(reach_, graduate.distance);
        result_->setText(tr("%1 of %2 words have learnt…").arg(walkers_.size()).arg(entered_));
        if (walkers_.size() == entered_) {
            result_->setText(tr("They're off!"));
            stage_->race(walkers_, 1.03F * reach_);
        }
    });
}

void RaceTrack::train(const Alphabet& alphabet, const IncubatorSettings& settings,
                      std::uint64_t seed) {
    notice_->attempt([&] {
        std::vector<Word> words;
        for (const QString& typed : words_->text().split(
                 QRegularExpression(alphabet.has(U',') ? "\\s" : "[\\s,]"), Qt::SkipEmptyParts)) {
            words.push_back(parseWord(typed.toStdString(), alphabet));
        }
        if (words.size() < 2 || words.size() > mostRunners) {
            throw InputError(phrase("a race needs 2 to 8 words, with spaces between"));
        }
        walkers_.clear();
        entered_ = words.size();
        reach_ = 0;
        stage_->showMessage(tr("The words are learning…"));
        result_->setText(" ");
        nursery_.teach(words, alphabet, settings, seed);
    });
}

void RaceTrack::run(std::vector<Walker> walkers) {
    nursery_.cancel();
    walkers_ = std::move(walkers);
    notice_->tell({});
    result_->setText(tr("They're off!"));
    stage_->race(walkers_, usualReach);
}

void RaceTrack::showResult() {
    const std::vector<Strides::Lane>& lanes = stage_->strides().lanes;
    const auto winner = std::ranges::max_element(
        lanes, {}, [](const Strides::Lane& lane) { return lane.centre.x; });
    result_->setText(tr("%1 wins, with %L2 grid units.")
                         .arg(QString::fromStdString(walkers_[winner - lanes.begin()].label))
                         .arg(winner->centre.x, 0, 'f', 1));
}

} // namespace morpheme
