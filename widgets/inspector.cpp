#include "widgets/inspector.h"

#include "core/letters/scripts.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/layouts.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/rule_sentences.h"
#include "widgets/story_text.h"
#include <QPainter>

namespace morpheme {
namespace {

constexpr int refreshMs = 120; ///< figures that change any faster cannot be read

std::vector<Gauges::Gauge> gaugesOf(const Genes& genes) {
    std::vector<Gauges::Gauge> gauges;
    gauges.reserve(geneNames.size());
    for (const Gene gene : every<Gene>) {
        gauges.push_back({labelOf(gene), genes[gene], geneColour(gene)});
    }
    return gauges;
}

/// Such as "Resting: 40, Grazing: 5", the commonest first.
QString doingsOf(SpeciesId species, const Frame& frame) {
    constexpr int mostNamed = 3;
    EnumArray<State, int> counts{};
    for (const CreatureSnapshot& shown : frame.creatures) {
        counts[shown.state] += shown.species == species ? 1 : 0;
    }
    QStringList parts;
    for (auto* most = std::ranges::max_element(counts); *most > 0 && parts.size() < mostNamed;
         most = std::ranges::max_element(counts)) {
        parts << labelOf(static_cast<State>(most - counts.data())) + ": " +
                     QString::number(std::exchange(*most, 0));
    }
    return parts.join(", ");
}

QLabel* heading(const QString& text = {}) {
    QLabel* const label = plainLabel(text, TextStyle::Heading);
    label->setContentsMargins(0, 4, 0, 0);
    return label;
}

} // namespace

Inspector::Inspector(QWidget* parent)
    : QScrollArea(parent), title_(plainLabel({}, TextStyle::Title)), subtitle_(plainLabel()),
      reason_(linkedLabel("reason")), upperHeading_(heading()),
      upper_(new Gauges(tr("Needs or species"))), lowerHeading_(heading()),
      lower_(new Gauges(tr("Genes"))), family_(linkedLabel("family")),
      letters_(named(new QLabel, tr("Its own letters, with their braces"), "ownLetters")),
      traits_(linkedLabel("attributes")) {
    title_->setObjectName("inspected");
    upper_->setObjectName("needs");
    reason_->setAlignment(Qt::AlignTop);
    details_ = panel(
        column({heading(tr("Family")), family_, heading(tr("Attributes")), letters_, traits_}));
    setWidget(panel(column(
        {title_, subtitle_, reason_, upperHeading_, upper_, lowerHeading_, lower_, details_, {}},
        largeSpace)));
    widget()->layout()->setSpacing(4);
    connect(upper_, &Gauges::picked, this, &Inspector::pickSpecies);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(230);
    setAccessibleName(tr("Inspector"));
}

QLabel* Inspector::linkedLabel(const char* name) {
    QLabel* const label = linkLabel(name);
    connect(label, &QLabel::linkActivated, this, [this](const QString& target) {
        target == "rule" ? askWhy() : emit linkFollowed(target);
    });
    return label;
}

void Inspector::askWhy() {
    if (rule_.second != -1) {
        emit ruleWanted(rule_.first, rule_.second);
    }
}

void Inspector::showFrame(const Frame& frame) {
    const CreatureId id = frame.selected ? frame.selected->id : 0;
    if (std::exchange(shown_, id) == id && !frame.paused && sinceShown_.isValid() &&
        sinceShown_.elapsed() < refreshMs) {
        return;
    }
    sinceShown_.start();
    subtitle_->show();
    details_->setVisible(id != 0);
    reason_->setMinimumHeight((id != 0 ? 4 : 2) *
                              fontMetrics().lineSpacing()); // or the bars would jump as it changes
    upper_->setPickable(!frame.selected);
    if (pickedSpecies_ != 0 && (frame.selected || frame.run != run_)) {
        emit speciesPicked(pickedSpecies_ = 0);
    }
    if (std::exchange(run_, frame.run) != frame.run || frame.selected || frame.seeking) {
        ending_.reset();
    }
    if (frame.selected) {
        upper_->setMarked(-1);
        showCreature(*frame.selected, frame);
    } else {
        showDesk(frame);
        showEnding(frame);
    }
}

void Inspector::pickSpecies(int row) {
    pickedSpecies_ = pickedSpecies_ == listed_[row] ? 0 : listed_[row];
    upper_->setMarked(pickedSpecies_ == 0 ? -1 : row);
    sinceShown_.invalidate();
    emit speciesPicked(pickedSpecies_);
}

void Inspector::showEnding(const Frame& frame) {
    if (frame.selectedId == 0 || !frame.pedigree || frame.seeking) {
        return;
    }
    if (!ending_ || ending_->first != frame.selectedId) {
        ending_ = {frame.selectedId, storySourceOf(frame).endingOf(frame.selectedId)};
    }
    if (const auto& ending = ending_->second; ending && ending->life.died <= frame.sample.tick) {
        title_->setText(textOf(ending->life.word) + (ending->life.cause ? " †" : ""));
        subtitle_->hide();
        reason_->setText(StoryText::of(*ending) + "<br>" + StoryText::kinOf(ending->life, frame));
    }
}

QString Inspector::inked(const QString& text, LetterOrigin origin) const {
    if (origin == LetterOrigin::Chance) {
        return text.toHtmlEscaped();
    }
    const QColor ink = isDark(palette()) ? originInk(origin).lighter(190) : originInk(origin);
    return "<span style='color: " + ink.name() + "'>" + text.toHtmlEscaped() + "</span>";
}

void Inspector::showCreature(const Creature& creature, const Frame& frame) {
    const bool born = creature.parentage.mother != 0;
    QString letters;
    for (std::size_t i = 0; i < creature.word().size(); ++i) {
        letters += inked(textOf({creature.word()[i]}), creature.parentage.origins[i]);
    }
    title_->setTextFormat(born ? Qt::RichText : Qt::PlainText);
    title_->setText(born ? letters : textOf(creature.word()));
    const QString grownSex = creature.female ? tr("Female") : tr("Male");
    const QString youngSex = creature.female ? tr("Young female") : tr("Young male");
    subtitle_->setText(tr("%1, generation %2, age %3")
                           .arg(creature.isAdult() ? grownSex : youngSex)
                           .arg(creature.shownGeneration())
                           .arg(clockText(ticksIn(creature.age))));
    lowerHeading_->setText(tr("Genes"));
    lower_->setGauges(gaugesOf(creature.genes()));
    showReason(creature, frame);
    showNeeds(creature, frame.life);
    showFamily(creature, frame);
    showLetters(creature, frame);
    showTraits(creature, frame.scenario->loci);
}

void Inspector::showReason(const Creature& creature, const Frame& frame) {
    const Scenario& scenario = *frame.scenario;
    const MindState& mind = creature.mind;
    const bool crisp = frame.life.mind == MindKind::Crisp;
    rule_ = {creature.mindRef.mind, -1};
    if (!crisp && mind.rule >= 0) {
        const OwnRules::Entry& entry = creature.rules->entries()[mind.rule];
        rule_.second = entry.gene < 0 ? entry.written : evolvedRule;
        const RuleBook& book = *frame.selectedRules;
        const Degrees pulls = pullsOf(book, frame.selectedDisposition, frame.selectedInputs);
        const QString number =
            (entry.gene < 0 ? tr("Rule %1").arg(entry.written + 1) : tr("An evolved rule")) +
            (scenario.minds.empty() ? "" : ", " + mindLabels(scenario)[rule_.first]);
        reason_->setText((reasonFor(book.rules[mind.rule], book, frame.selectedInputs) + ' ' +
                          nextChoiceOf(pulls, mind.state))
                             .toHtmlEscaped() +
                         ' ' + htmlLink("rule", number));
        return;
    }
    QString why = crisp ? tr("that comes first in its fixed list of things to do")
                        : tr("none of its rules applies");
    if (!creature.navigation.path.empty()) {
        why = tr("it follows the path that you drew");
    } else if (mind.state != State::Idle && !crisp) {
        why = tr("it has yet to think again");
    }
    reason_->setText(reasonFor(mind.state, why).toHtmlEscaped());
}

void Inspector::showNeeds(const Creature& creature, const LifeSettings& settings) {
    std::vector<Gauges::Gauge> needs;
    needs.reserve(needNames.size() + 2);
    for (std::size_t i = 0; i < needNames.size(); ++i) {
        needs.push_back({labelOf(static_cast<Need>(i)), creature.needs[i], seriesColour(i)});
    }
    const QColor colour = seriesColour(needNames.size());
    if (creature.pregnancy) {
        needs.push_back({tr("Litter"), 1 - creature.needs[Need::Sex], colour,
                         QString("× %1").arg(creature.pregnancy->litter)});
    } else {
        needs.push_back({tr("Recovery"),
                         saturate(creature.recovery / std::max(1.0F, settings.recovery)), colour});
    }
    if (const Sickness& sickness = creature.sickness; sickness.typo) {
        needs.push_back({tr("Typo"), saturate(sickness.left / settings.typos.duration), sickInk,
                         textOf(sickness.typo->text)});
    } else if (sickness.isImmune()) {
        needs.push_back({tr("Immune"),
                         saturate(sickness.left / std::max(1.0F, settings.typos.immunity)),
                         sickInk});
    }
    upperHeading_->setText(tr("Needs"));
    upper_->setGauges(std::move(needs));
}

void Inspector::showFamily(const Creature& creature, const Frame& frame) {
    const Parentage& parentage = creature.parentage;
    const auto parent = [&](LetterOrigin origin, CreatureId id, const Word& word) {
        const CreatureSnapshot* const shown = frame.find(id);
        return inked(labelOf(origin), origin) + ": " +
               (shown ? htmlLink(QString::number(id), textOf(shown->phenotype->genome.word))
                      : textOf(word).toHtmlEscaped() + " †");
    };
    QStringList lines;
    if (parentage.mother == 0) {
        lines << tr("It was not born on this desk.");
    } else {
        lines << parent(LetterOrigin::Mother, parentage.mother, parentage.motherWord) + " &nbsp; " +
                     parent(LetterOrigin::Father, parentage.father, parentage.fatherWord);
    }
    QStringList children;
    for (const CreatureId id :
         std::span(frame.selectedChildren)
             .first(std::min<std::size_t>(12, frame.selectedChildren.size()))) {
        children << htmlLink(QString::number(id), textOf(frame.find(id)->phenotype->genome.word));
    }
    lines << tr("Children: %1, living: %2")
                     .arg(creature.children)
                     .arg(frame.selectedChildren.size()) +
                 (children.isEmpty() ? "" : "<br>" + children.join(", "));
    family_->setText(lines.join("<br>"));
}

void Inspector::showLetters(const Creature& creature, const Frame& frame) {
    const Specimen own{{.layout = creature.body().layout}, frame.selectedGlyphs};
    const double width =
        std::min(44.0, (minimumWidth() - 40.0) / static_cast<double>(own.glyphs.size()));
    QPixmap picture(
        (QSizeF(width * static_cast<double>(own.glyphs.size()), 1.4 * width) * devicePixelRatio())
            .toSize());
    picture.setDevicePixelRatio(devicePixelRatio());
    picture.fill(paperColour);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; i < own.glyphs.size(); ++i) {
        const std::size_t place = readsRightToLeft(creature.word()) ? own.glyphs.size() - 1 - i : i;
        paintGlyph(painter, own.ownGlyph(i),
                   {width * static_cast<double>(place), 0, width, 1.4 * width}, true,
                   speciesInk(frame, creature.species));
    }
    painter.end();
    letters_->setPixmap(picture);
}

void Inspector::showTraits(const Creature& creature, std::span<const Locus> loci) {
    constexpr std::size_t mostListed = 12;
    const Traits& a = creature.traits();
    const auto share = [this](float value) { return locale().toString(100 * value, 'f', 0) + '%'; };
    const auto seconds = [this](float value) { return locale().toString(value, 'f', 0) + " s"; };
    const auto plain = [this](float value) { return locale().toString(value, 'f', 2); };
    const Genome& genome = creature.phenotype->genome;
    QStringList weights;
    for (std::size_t i = 0; i < genome.word.size(); ++i) {
        weights << textOf({genome.word[i]}).toHtmlEscaped() + "&nbsp;" +
                       locale().toString(genome.weightOf(i), 'f', 1);
    }
    std::vector<std::pair<QString, QString>> rows;
    for (std::size_t i = 0; i < std::min(mostListed, loci.size()); ++i) {
        rows.emplace_back(
            QString::fromStdString(loci[i].name).toHtmlEscaped(),
            QString::fromStdString(loci[i].genotypeName(creature.genotype->at(i))).toHtmlEscaped());
    }
    const auto shape = creature.phenotype->shape();
    for (const Measure measure : every<Measure>) {
        rows.emplace_back(labelOf(measure), plain(shape[measure]));
    }
    rows.insert(rows.end(), {std::pair(tr("Sight"), tr("%L1 units").arg(a.sight, 0, 'f', 0)),
                             {tr("Pace on land"), share(a.pace[Medium::Land])},
                             {tr("Pace in coffee"), share(a.pace[Medium::Coffee])},
                             {tr("Safe depth"), share(saturate(a.travelCosts.safeDepth))}});
    for (const FoodRow& food : foodTable) {
        rows.emplace_back(translated(food.mealLabel), seconds(a.stomach / a.eating[food.key]));
    }
    rows.insert(rows.end(), {std::pair(tr("Injury dealt in a second"), plain(a.blow)),
                             {tr("Toughness"), plain(a.toughness)},
                             {tr("Choosiness"), share(genome.choosiness)},
                             {tr("Letter weights"), weights.join(" ")},
                             {tr("Life span"), clockText(ticksIn(creature.lifespan))},
                             {tr("Inbreeding"), plain(creature.inbreeding)}});
    QString table;
    for (const auto& [name, value] : rows) {
        table.append("<tr><td>")
            .append(name)
            .append("</td><td align='right'>")
            .append(value)
            .append("</td></tr>");
    }
    traits_->setText("<table width='100%'>" + table + "</table>");
}

void Inspector::showDesk(const Frame& frame) {
    constexpr std::size_t mostListed = 8;
    const DeskSample& sample = frame.sample;
    rule_ = {0, -1};
    title_->setTextFormat(Qt::PlainText);
    title_->setText(translated(frame.scenario->name).left(200));
    subtitle_->setText(translated(frame.scenario->watch).left(2000));
    reason_->setText(
        sample.population > 0
            ? tr("Click a creature to see why it does what it does, or a species to light it up.")
            : tr("The desk is empty. Type a word, and press Enter."));
    std::vector<Gauges::Gauge> species;
    listed_.clear();
    for (std::size_t i = 0; i < std::min(mostListed, sample.largest.size()); ++i) {
        const auto [id, members, means, shape] = sample.largest[i];
        listed_.push_back(id);
        species.push_back({textOf(frame.speciesNames[i]),
                           static_cast<float>(members) / static_cast<float>(sample.population),
                           inkOn(palette().color(QPalette::Window), speciesInk(frame, id)),
                           QString::number(members)});
    }
    upperHeading_->setText(tr("Species"));
    upper_->setGauges(std::move(species));
    const auto picked = std::ranges::find(listed_, pickedSpecies_);
    upper_->setMarked(picked == listed_.end() ? -1 : static_cast<int>(picked - listed_.begin()));
    if (picked == listed_.end() && pickedSpecies_ != 0) {
        emit speciesPicked(pickedSpecies_ = 0);
    } else if (pickedSpecies_ != 0) {
        reason_->setText(
            tr("%1 now – %2.")
                .arg(textOf(frame.speciesNames[picked - listed_.begin()]).toHtmlEscaped(),
                     doingsOf(pickedSpecies_, frame)));
    }
    lowerHeading_->setText(tr("Mean genes"));
    lower_->setGauges(gaugesOf(sample.genes));
}

} // namespace morpheme
