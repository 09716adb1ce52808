#include "widgets/genetics/family_charts.h"

#include "core/experiment/statistics.h"
#include "core/files/csv.h"
#include "core/history/newick.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

constexpr std::size_t mostLives = 500; ///< in one chart

LifeRecord lifeRecordOf(const CreatureSnapshot& shown) {
    LifeRecord life{.id = shown.id,
                    .mother = shown.mother,
                    .father = shown.father,
                    .born = shown.born,
                    .female = shown.female,
                    .species = shown.species,
                    .word = shown.phenotype->genome.word,
                    .genes = shown.phenotype->matingKey.genes};
    for (std::size_t locus = 0; locus < shown.genotype->copies[0].alleles.size(); ++locus) {
        life.alleles.push_back(shown.genotype->at(locus));
    }
    return life;
}

std::function<CreatureTest(qsizetype)> eachOf(std::vector<CreatureId> ids) {
    return [ids = std::move(ids)](qsizetype index) {
        return [id = ids[index]](const CreatureSnapshot& shown) { return shown.id == id; };
    };
}

/// An ancestor's place in a chart of them: the mother of number n is 2n, and the father 2n + 1.
using Ancestors = std::map<unsigned, LifeRecord>;

constexpr unsigned mostInPedigree = 15; ///< itself and three generations

/// Clear of the lines to its parents and to its child.
Qt::Alignment sideOfLabel(unsigned number) {
    if (2 * number > mostInPedigree) {
        return Qt::AlignLeft;
    }
    if (number == 1) {
        return Qt::AlignRight;
    }
    return Qt::AlignRight | (number % 2 == 0 ? Qt::AlignTop : Qt::AlignBottom);
}

void addRow(Csv& csv, const LifeRecord& life, const QString& genotype) {
    for (const CreatureId id : {life.id, life.mother, life.father}) {
        csv.text(id == 0 ? "" : std::to_string(id));
    }
    csv.text(life.female ? "female" : "male").text(spelling(life.word));
    csv.text(genotype.toStdString()).endRow();
}

QPointF placeOfAncestor(unsigned number) {
    const int generation = static_cast<int>(std::bit_width(number)) - 1;
    const unsigned row = 1U << static_cast<unsigned>(generation);
    return {static_cast<double>(-generation), 1 - (number - row + 0.5) / row};
}

std::string newickOf(const Ancestors& ancestors, unsigned number) {
    std::string parents;
    for (const unsigned parent : {2 * number, 2 * number + 1}) {
        if (ancestors.contains(parent)) {
            parents += (parents.empty() ? "" : ",") + newickOf(ancestors, parent) + ":1";
        }
    }
    const LifeRecord& life = ancestors.at(number);
    return (parents.empty() ? "" : "(" + parents + ")") + newickLabel(life.word, life.id);
}

} // namespace

Tick FamilyCharts::longestPregnancy() const {
    constexpr float longestOverUsual = 10; // a large body, and some slack
    return ticksIn(longestOverUsual * frame().life.gestation);
}

std::map<CreatureId, LifeRecord>
FamilyCharts::livesBackTo(const std::function<bool(const LifeRecord&)>& enough) const {
    std::map<CreatureId, LifeRecord> lives;
    for (const CreatureSnapshot& shown : frame().creatures) {
        lives.emplace_hint(lives.end(), shown.id, lifeRecordOf(shown));
    }
    frame().pedigree->lookBack(frame().sample.tick, [&](const LifeRecord& life) {
        lives.emplace(life.id, life);
        return !enough(life);
    });
    return lives;
}

std::optional<LifeRecord> FamilyCharts::lifeOf(CreatureId id, Tick aliveAround) const {
    if (const CreatureSnapshot* const shown = frame().find(id)) {
        return lifeRecordOf(*shown);
    }
    std::optional<LifeRecord> found;
    frame().pedigree->lookBack(frame().sample.tick, [&](const LifeRecord& life) {
        if (life.id == id) {
            found = life;
        }
        return id != 0 && !found && life.died >= aliveAround - longestPregnancy();
    });
    return found;
}

std::optional<AllelePair> FamilyCharts::allelesOf(const LifeRecord& life, std::size_t locus) const {
    const std::vector<Locus>& loci = frame().scenario->loci;
    const bool known = (!life.died || *life.died > frame().lociSince) && locus < loci.size() &&
                       life.alleles.size() == loci.size() &&
                       std::ranges::max(life.alleles[locus]) < loci[locus].alleles.size();
    return known ? std::optional(life.alleles[locus]) : std::nullopt;
}

PlotData FamilyCharts::offspringOnMidparent(Character character, const QString& name) const {
    const auto valueOf = [&](const LifeRecord& life) -> double {
        if (const auto gene = character.as<Gene>()) {
            return life.genes[*gene];
        }
        const auto alleles = allelesOf(life, 0);
        return alleles ? static_cast<double>(std::ranges::count(*alleles, 0)) / 2 : NAN;
    };
    std::vector<const CreatureSnapshot*> children = living();
    std::erase_if(children, [](const CreatureSnapshot* shown) { return shown->mother == 0; });
    children.erase(children.begin(),
                   children.end() - static_cast<int>(std::min(mostLives, children.size())));
    const QString title = tr("Children against their parents: %1").arg(name);
    if (children.empty()) {
        return empty(title, tr("None of the living was born here yet. Let the desk run."));
    }
    const Tick since = children.front()->born - longestPregnancy();
    const auto lives = livesBackTo([since](const LifeRecord& life) { return life.died < since; });
    PlotData::Curve dots{.name = tr("The living"), .colour = seriesColour(2), .style = Style::Dots};
    std::vector<CreatureId> ids;
    RegressionSums sums;
    Box box{{1, 1}, {0, 0}};
    for (const CreatureSnapshot* child : children) {
        const auto mother = lives.find(child->mother);
        const auto father = lives.find(child->father);
        const QPointF dot(mother != lives.end() && father != lives.end()
                              ? (valueOf(mother->second) + valueOf(father->second)) / 2
                              : NAN,
                          valueOf(lives.at(child->id)));
        if (!std::isnan(dot.x())) {
            dots.points << dot;
            dots.tags << textOf(child->phenotype->genome.word);
            ids.push_back(child->id);
            sums.add(dot.x(), dot.y());
            box = box.including(vectorOf(dot));
        }
    }
    dots.membersAt = eachOf(std::move(ids));
    PlotData data{titled(title), tr("Mean of the two parents"), tr("Child"), {}, {}, {dots}};
    const double low = std::floor(20 * std::min(box.low.x, box.low.y)) / 20;
    const double high = std::ceil(20 * std::max(box.high.x, box.high.y)) / 20;
    data.limits = QRectF(QPointF(low, low), QPointF(high, high))
                      .normalized()
                      .adjusted(-0.02, -0.02, 0.02, 0.02);
    data.note = tr("The parents do not differ, so there is no slope.");
    if (const auto slope = sums.slope()) {
        const auto fitted = [&](double x) {
            return QPointF(x, (sums.y - *slope * sums.x) / sums.count + *slope * x);
        };
        data.curves.push_back(
            {tr("Best straight line"), seriesColour(0), {fitted(box.low.x), fitted(box.high.x)}});
        data.note = tr("The slope, which is the heritability, is %L1.").arg(*slope, 0, 'f', 2);
    }
    return data;
}

PlotData FamilyCharts::childrenInALifetime() const {
    constexpr int mostBars = 25;
    constexpr std::size_t mostLookedAt = 20 * mostLives;
    const Membership membership(scope().part, frame().scenario->regions, frame().releasedWords);
    std::vector<CreatureId> dead;
    std::size_t looked = 0;
    Tick firstBirth = frame().sample.tick;
    // Far enough back to meet all the children of those who are counted.
    const auto lives = livesBackTo([&](const LifeRecord& life) {
        const bool counting = dead.size() < mostLives && ++looked < mostLookedAt;
        if (counting && life.cause && membership.has(life.species, life.place, life.releases)) {
            dead.push_back(life.id);
            firstBirth = std::min(firstBirth, life.born);
        }
        return !counting && life.died < firstBirth;
    });
    const QString title = tr("Children in a lifetime");
    if (dead.empty()) {
        return empty(title, tr("No life has ended yet. Let the desk run."));
    }
    std::map<CreatureId, int> children;
    for (const auto& [id, life] : lives) {
        ++children[life.mother];
        ++children[life.father];
    }
    Estimate all;
    std::vector<int> counts(8);
    for (const CreatureId id : dead) {
        const int bar = std::min(mostBars - 1, children[id]);
        counts.resize(std::max<std::size_t>(counts.size(), bar + 1));
        ++counts[bar];
        all.add(children[id]);
    }
    PlotData data{titled(title), tr("Children"), tr("Lives")};
    PlotData::Curve bars{.name = tr("Counted"), .colour = seriesColour(5), .style = Style::Bars};
    PlotData::Curve poisson{
        .name = tr("If all had the same chance"), .colour = seriesColour(0), .style = Style::Dots};
    double expected = static_cast<double>(dead.size()) * std::exp(-all.mean());
    for (int i = 0; i < std::ssize(counts); expected *= all.mean() / ++i) {
        data.categories << QString::number(i) + (i == mostBars - 1 ? "+" : "");
        bars.points.emplace_back(i + 0.5, counts[i]);
        poisson.points.emplace_back(i + 0.5, expected);
    }
    bars.tags = poisson.tags = data.categories;
    data.curves = {bars, poisson};
    data.note = tr("Of the last %1 to die. The mean is %L2, and the variance %L3.")
                    .arg(dead.size())
                    .arg(all.mean(), 0, 'f', 1)
                    .arg(dead.size() > 1 ? all.deviation() * all.deviation() : 0, 0, 'f', 1);
    return data;
}

PlotData FamilyCharts::pedigree(std::size_t locus) const {
    const std::vector<const CreatureSnapshot*> members = living();
    if (!frame().selected && members.empty()) {
        return empty(tr("Pedigree"), tr("Nobody is alive."));
    }
    Ancestors ancestors{
        {1, *lifeOf(frame().selected ? frame().selected->id : members.back()->id, 0)}};
    PlotData data{
        .title = tr("Pedigree of %1").arg(textOf(ancestors[1].word)),
        .note = frame().selected
                    ? tr("Circles are females, and squares are males.")
                    : tr("This is the youngest. Click a creature on the desk to see its own."),
        .limits = QRectF(-3.85, -0.02, 4.7, 1.04),
        .diagram = true};
    Csv csv;
    csv.text("id").text("mother").text("father").text("sex").text("word").text("genotype").endRow();
    for (const auto& [number, life] : ancestors) { // which grows meanwhile
        const QPointF at = placeOfAncestor(number);
        for (const auto& [parent, id] :
             {std::pair(2 * number, life.mother), {2 * number + 1, life.father}}) {
            if (const auto found =
                    parent <= mostInPedigree ? lifeOf(id, life.born) : std::nullopt) {
                const QPointF to = placeOfAncestor(parent);
                ancestors[parent] = *found;
                data.curves.push_back({.colour = neutralChartColour,
                                       .points = {at, {at.x(), to.y()}, to},
                                       .style = Style::Thin});
            }
        }
        const auto alleles = allelesOf(life, locus);
        const QString genotype =
            alleles ? genotypeLabel(frame().scenario->loci[locus], *alleles) : QString();
        const QString label =
            (textOf(life.word) + ' ' + genotype).trimmed() + (life.died ? " †" : "");
        data.texts.push_back({at, label, sideOfLabel(number)});
        data.curves.push_back({.name = QString("%1 (%2)").arg(label).arg(number),
                               .colour = alleles ? genotypeInk(*alleles) : neutralChartColour,
                               .points = {at},
                               .style = life.female ? Style::Dots : Style::Squares,
                               .tags = {label},
                               .entry = alleles ? genotype : tr("No genotype on record"),
                               .membersAt = eachOf({life.id})});
        addRow(csv, life, genotype);
    }
    data.table = csv.bytes();
    data.newick = newickOf(ancestors, 1) + ";\n";
    return data;
}

} // namespace morpheme
