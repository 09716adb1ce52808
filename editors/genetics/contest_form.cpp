#include "editors/genetics/contest_form.h"

#include "core/letters/word.h"
#include "editors/genetics/freezer_panel.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"

#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace morpheme {
namespace {

// The first items of a side's list; the samples follow.
constexpr int ownLetters = 0;
constexpr int stockLetters = 1;
constexpr int firstSample = 2;

} // namespace

ContestForm::ContestForm(FreezerDocument& freezer, DesignDocument& design)
    : freezer_(freezer), design_(design), runs_(named(new QSpinBox, tr("Runs"), "contestRuns")),
      minutes_(named(new QSpinBox, tr("Minutes"), "contestMinutes")),
      hold_(new QPushButton(tr("Hold the Contest"))),
      shift_(named(new QPushButton(tr("Time Shift")),
                   tr("Take every sample from the one side to the other. The last meets each of "
                      "its ancestors, and the hosts of each meet the typos of all."),
                   "timeShift")),
      verdict_(plainLabel()), notice_(new ErrorLabel("contestError")) {
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        const QString name = i == 0 ? tr("First side") : tr("Second side");
        sides_[i] = named(new QComboBox, name, i == 0 ? "firstSide" : "secondSide");
        sides_[i]->setMinimumWidth(1);
        sides_[i]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        passWheelOn(sides_[i]);
        words_[i] =
            named(new QLineEdit, name + ", " + tr("Word"), i == 0 ? "firstWord" : "secondWord");
        words_[i]->setPlaceholderText(i == 0 ? tr("Type a word…") : tr("The same word"));
        connect(sides_[i], &QComboBox::currentIndexChanged, this, &ContestForm::showState);
    }
    runs_->setRange(2, 1000);
    runs_->setValue(10);
    minutes_->setRange(1, 10'000);
    minutes_->setValue(15);
    verdict_->setObjectName("contestVerdict");
    hold_->setAutoDefault(true);
    QWidget* const page =
        panel(column({plainLabel(tr("Equal numbers start on this desk, and never interbreed. Who "
                                    "leaves more descendants?"),
                                 TextStyle::Quiet),
                      row({{sides_[0], 3}, {words_[0], 2}}),
                      new QLabel(tr("against")),
                      row({{sides_[1], 3}, {words_[1], 2}}),
                      row({new QLabel(tr("Runs")), runs_, new QLabel(tr("Minutes")), minutes_, {}}),
                      row({hold_, shift_, {}}),
                      progressRow(freezer.contestRuns(), tr("Progress of the contest")),
                      notice_,
                      verdict_,
                      {}},
                     smallSpace));
    chainTabs(*page);
    setLayout(column({scrolling(page)}));
    connect(hold_, &QPushButton::clicked, this, [this] { notice_->attempt([this] { hold(); }); });
    connect(shift_, &QPushButton::clicked, this,
            [this] { notice_->attempt([this] { shiftTime(); }); });
    connect(&freezer, &FreezerDocument::changed, this, &ContestForm::offerSides);
    connect(&freezer.contestRuns(), &BackgroundRuns::progressed, this, &ContestForm::showState);
    offerSides();
}

QVariantList ContestForm::choices() const {
    return {sides_[0]->currentIndex(), sides_[1]->currentIndex(), runs_->value(),
            minutes_->value()};
}

void ContestForm::choose(const QVariantList& choices) {
    sides_[0]->setCurrentIndex(choices[0].toInt());
    sides_[1]->setCurrentIndex(choices[1].toInt());
    runs_->setValue(choices[2].toInt());
    minutes_->setValue(choices[3].toInt());
}

/// The two latest samples are what people mostly want to compare.
void ContestForm::offerSides() {
    QStringList items{tr("A word in my letters"), tr("A word in the stock letters")};
    for (const FreezerDocument::Entry& entry : freezer_.entries()) {
        items << labelOf(entry.sample);
    }
    const int last = static_cast<int>(items.size()) - 1;
    offer(*sides_[0], items, last > firstSample ? last : ownLetters);
    offer(*sides_[1], items, last > firstSample ? last - 1 : stockLetters);
    showState();
}

void ContestForm::showState() {
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        words_[i]->setHidden(sides_[i]->currentIndex() >= firstSample);
    }
    const bool running = freezer_.contestRuns().isRunning();
    verdict_->setText(freezer_.contest() && !running ? ResultCharts::verdictOf(*freezer_.contest())
                                                     : QString());
}

std::pair<Contestant, QString> ContestForm::sideOf(std::size_t side) const {
    const int chosen = sides_[side]->currentIndex();
    if (chosen >= firstSample) {
        const FrozenSample& sample = freezer_.entries()[chosen - firstSample].sample;
        return {sample, QString::fromStdString(sample->name).left(60)};
    }
    const QString typed = words_[words_[side]->text().isEmpty() ? 0 : side]->text();
    const Word word = parseName(typed.toStdString(), design_.finished().alphabet);
    if (chosen == stockLetters) {
        return {StockWord{word}, tr("%1 in the stock letters").arg(textOf(word))};
    }
    return {word, tr("%1 in my letters").arg(textOf(word))};
}

void ContestForm::hold() {
    const auto [first, firstName] = sideOf(0);
    const auto [second, secondName] = sideOf(1);
    freezer_.holdContest({first, second}, {firstName, secondName}, runs_->value(),
                         minutes_->value());
}

void ContestForm::shiftTime() {
    const auto [first, last] = std::minmax({sides_[0]->currentIndex(), sides_[1]->currentIndex()});
    if (first < firstSample || first == last) {
        throw InputError(phrase(
            "for a time shift, choose the oldest sample as one side and the newest as the other"));
    }
    freezer_.shiftTime(first - firstSample, last - firstSample, runs_->value(), minutes_->value());
}

void ContestForm::showEvent(QShowEvent* /*event*/) {
    freezer_.load();
}

} // namespace morpheme
