#include "editors/letters/letter_card.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"
#include <QGridLayout>
#include <QLabel>

namespace morpheme {

LetterCard::LetterCard(QWidget* parent)
    : QFrame(parent), title_(plainLabel({}, TextStyle::Heading)) {
    setFrameShape(StyledPanel);
    setAccessibleName(tr("What the shape does"));
    auto* const grid = new QGridLayout(this);
    grid->setVerticalSpacing(2);
    title_->setWordWrap(false);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid->addWidget(title_, 0, 0);
    grid->addWidget(plainLabel(tr("Yours"), TextStyle::Heading), 0, 1);
    grid->addWidget(plainLabel(tr("Stock"), TextStyle::Heading), 0, 2);
    for (int column = 0; column < 4; ++column) {
        grid->setColumnStretch(column, column == 1 || column == 2 ? 3 : 1);
    }
    speed_ = addRow(
        tr("Speed"),
        tr("Units walked in a trial: the mean of twelve searches, and its 95% interval."), "speed");
    const EnumArray<Measure, std::pair<QString, QString>> texts{
        {{{tr("Cost in ink"), tr("The length, stiffness and weight of all springs. Ink takes food "
                                 "to grow and to keep.")},
          {labelOf(Measure::Points),
           tr("Free ends and sharp corners that face outward. They make blows do more.")},
          {labelOf(Measure::Armour),
           tr("How little it gives when it is pinched. Armour makes blows do less.")},
          {tr("Cost in work"),
           tr("What the muscles do in a stride. Work makes it hungry while it moves.")}}}};
    for (const Measure measure : {Measure::Ink, Measure::Work, Measure::Armour, Measure::Points}) {
        measures_[measure] = addRow(texts[measure].first, texts[measure].second,
                                    std::string(nameOf(measure)).c_str());
    }
}

LetterCard::Row LetterCard::addRow(const QString& name, const QString& help, const QString& id) {
    auto* const grid = static_cast<QGridLayout*>(layout());
    const int line = grid->rowCount();
    auto* const label = new QLabel(name);
    label->setToolTip(help);
    grid->addWidget(label, line, 0);
    Row row{};
    for (int column = 0; const char* const part : {"Own", "Stock", "Change"}) {
        QLabel* const cell = row[column] = plainLabel();
        cell->setObjectName(id + part);
        cell->setToolTip(help);
        cell->setWordWrap(false);
        cell->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(cell, line, ++column);
    }
    row.back()->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    grid->setColumnMinimumWidth(3, fontMetrics().horizontalAdvance("+1000%"));
    return row;
}

void LetterCard::showDifference(const Row& row, double own, double stock, bool isClear) {
    const double change = std::round(100 * (own / stock - 1));
    row[2]->setText(isClear && std::isfinite(change) && change != 0
                        ? QString(change > 0 ? "+" : "−") +
                              QString::number(std::abs(change), 'f', 0) + '%'
                        : QString());
}

void LetterCard::showFigures(const QString& word, const Figures& own, const Figures& stock) {
    title_->setText(word);
    const std::array sides{&own, &stock};
    std::array<Interval, 2> distances;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const Figures& figures = *sides[side];
        distances[side] = figures.distance.value_or(Estimate()).interval();
        speed_[side]->setText(
            figures.shape && !figures.distance ? "…" : localFigures(intervalText(distances[side])));
    }
    const Effect effect = effectOf(differenceBetween(distances[0], distances[1]));
    showDifference(speed_, distances[0].mean, distances[1].mean,
                   effect == Effect::Higher || effect == Effect::Lower);
    for (const Measure measure : every<Measure>) {
        std::array<float, 2> values{};
        for (std::size_t side = 0; side < sides.size(); ++side) {
            const Figures& figures = *sides[side];
            values[side] = measure == Measure::Work
                               ? figures.work.value_or(NAN)
                               : figures.shape.value_or(morpheme::Shape::filledWith(NAN))[measure];
            measures_[measure][side]->setText(std::isnan(values[side])
                                                  ? speed_[side]->text()
                                                  : locale().toString(values[side], 'f', 2));
        }
        showDifference(measures_[measure], values[0], values[1], true);
    }
}

} // namespace morpheme
