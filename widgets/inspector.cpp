#include "widgets/inspector.h"

#include "core/mind/rule_text.h"
#include "widgets/art/ink.h"
#include "widgets/art/shapes.h"
#include "widgets/gauges.h"
#include "widgets/labels.h"

#include <QLabel>
#include <QLocale>
#include <QVBoxLayout>

namespace morpheme {
namespace {

QLabel* plainLabel(double scale, bool bold) {
    auto* const label = new QLabel;
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label->setFont(font);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

std::vector<Gauges::Gauge> gaugesOf(const Genes& genes) {
    std::vector<Gauges::Gauge> gauges;
    gauges.reserve(geneNames.size());
    for (std::size_t i = 0; i < geneNames.size(); ++i) {
        gauges.push_back({geneLabel(i), genes.values()[i], geneColour(i)});
    }
    return gauges;
}

} // namespace

Inspector::Inspector(QWidget* parent)
    : QScrollArea(parent), title_(plainLabel(1.4, true)), subtitle_(plainLabel(1, false)),
      upperHeading_(plainLabel(1, true)), upper_(new Gauges(tr("Needs or species"))),
      lowerHeading_(plainLabel(1, true)), lower_(new Gauges(tr("Genes"))),
      remark_(plainLabel(1, false)) {
    title_->setObjectName("inspected");
    upper_->setObjectName("needs");
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(12, 8, 12, 8);
    layout->setSpacing(4);
    for (QWidget* const part : std::initializer_list<QWidget*>{
             title_, subtitle_, upperHeading_, upper_, lowerHeading_, lower_, remark_}) {
        layout->addSpacing(part == upperHeading_ || part == lowerHeading_ || part == remark_ ? 8
                                                                                             : 0);
        layout->addWidget(part);
    }
    layout->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(240);
    setAccessibleName(tr("Inspector"));
}

void Inspector::showFrame(const Frame& frame) {
    if (frame.selected) {
        showCreature(*frame.selected, *frame.scenario);
    } else {
        showDesk(frame);
    }
}

void Inspector::showCreature(const Creature& creature, const Scenario& scenario) {
    title_->setText(textOf(creature.word()));
    const QString grownSex = creature.female ? tr("Female") : tr("Male");
    const QString youngSex = creature.female ? tr("Young female") : tr("Young male");
    subtitle_->setText(tr("%1, generation %2, age %3")
                           .arg(creature.isAdult() ? grownSex : youngSex)
                           .arg(creature.pedigree.generation)
                           .arg(clockText(ticksIn(creature.age))));
    std::vector<Gauges::Gauge> needs;
    needs.reserve(needNames.size() + 1);
    for (std::size_t i = 0; i < needNames.size(); ++i) {
        needs.push_back({labelOf(static_cast<Need>(i)), creature.needs[i], seriesColour(i)});
    }
    const QColor colour = seriesColour(needNames.size());
    if (creature.pregnancy) {
        needs.push_back({tr("Pregnant"), 1 - creature.needs[Need::Sex], colour,
                         QString("× %1").arg(creature.pregnancy->litter)});
    } else {
        needs.push_back(
            {tr("Recovery"), creature.recovery / std::max(1.0F, scenario.life.recovery), colour});
    }
    upperHeading_->setText(tr("Needs"));
    upper_->setGauges(std::move(needs));
    lowerHeading_->setText(tr("Genes"));
    lower_->setGauges(gaugesOf(creature.genes()));
    remark_->setText(reasonOf(creature.mind, scenario.rulesOf(creature.upbringing.mind)));
}

QString Inspector::reasonOf(const Mind& mind, const RuleBook& book) {
    if (mind.rule < 0) {
        return labelOf(mind.state);
    }
    const std::string condition = conditionText(book.rules[mind.rule].condition, book.terms);
    return tr("%1: %2 (%3)")
        .arg(labelOf(mind.state), QString::fromStdString(condition),
             QLocale().toString(mind.degree, 'f', 2));
}

void Inspector::showDesk(const Frame& frame) {
    constexpr std::size_t mostListed = 8;
    const Sample& sample = frame.sample;
    title_->setText(QString::fromStdString(frame.scenario->name).left(200));
    subtitle_->setText(QString::fromStdString(frame.scenario->watch).left(2000));
    std::vector<Gauges::Gauge> species;
    for (std::size_t i = 0; i < std::min(mostListed, sample.largest.size()); ++i) {
        const auto [id, members] = sample.largest[i];
        species.push_back({textOf(frame.speciesNames[i]),
                           static_cast<float>(members) / static_cast<float>(sample.population),
                           speciesInk(id), QString::number(members)});
    }
    upperHeading_->setText(tr("Species"));
    upper_->setGauges(std::move(species));
    lowerHeading_->setText(tr("Mean genes"));
    lower_->setGauges(gaugesOf(sample.genes));
    remark_->setText(tr("Click a creature to see its needs."));
}

} // namespace morpheme
