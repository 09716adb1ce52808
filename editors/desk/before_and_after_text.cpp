#include "editors/desk/before_and_after_text.h"

#include "widgets/display_names.h"
#include "widgets/news_feed.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/rule_sentences.h"

namespace morpheme {
namespace {

constexpr float notable = 0.1F; ///< of a gene, or as a share of any other figure

bool differs(float ratio) {
    return std::isfinite(ratio) && std::abs(ratio - 1) >= notable;
}

} // namespace

QStringList BeforeAndAfterText::letters(const BeforeAndAfter& pair) {
    constexpr float leastUse = 0.15F;
    const Word& first = pair.before.typical.genome.word;
    const Word& now = pair.after.typical.genome.word;
    QStringList sentences{first == now ? tr("It is spelt as it was.")
                                       : tr("%1 has become %2.").arg(textOf(first), textOf(now))};
    for (const Gene gene : every<Gene>) {
        if (std::abs(pair.after.genes[gene] - pair.before.genes[gene]) >= 2 * notable) {
            sentences << tr("The gene %1 went from %L2 to %L3.")
                             .arg(labelOf(gene))
                             .arg(pair.before.genes[gene], 0, 'f', 1)
                             .arg(pair.after.genes[gene], 0, 'f', 1);
        }
    }
    const auto ratioOf = [&](Ability one) {
        return pair.after.abilities[one] / pair.before.abilities[one];
    };
    auto byWorth = every<Ability>;
    std::ranges::stable_sort(byWorth, std::greater(),
                             [&](Ability one) { return pair.use[one] * (1 - 1 / ratioOf(one)); });
    for (int named = 0; const Ability ability : byWorth) {
        if (differs(ratioOf(ability)) && pair.use[ability] >= leastUse && named++ < 2) {
            sentences << NewsFeed::differenceOf(ability, ratioOf(ability));
        }
    }
    return sentences;
}

QStringList BeforeAndAfterText::shape(const BeforeAndAfter& pair) {
    const EnumArray<Measure, std::pair<QString, QString>> worth{
        {{{tr("That costs food."), tr("That saves food.")},
          {tr("That sharpens its blows."), tr("That blunts its blows.")},
          {tr("Blows hurt it less."), tr("Blows hurt it more.")}}}};
    QStringList sentences;
    for (const MeasureRow& measure : measureTable) {
        if (const float ratio = pair.after.shape[measure.key] / pair.before.shape[measure.key];
            measure.isOfLetters && differs(ratio)) {
            sentences << NewsFeed::reshapingOf(measure.key, ratio)
                      << (ratio > 1 ? worth[measure.key].first : worth[measure.key].second);
        }
    }
    return sentences;
}

QStringList BeforeAndAfterText::gait(const BeforeAndAfter& pair) {
    const EnumArray<Medium, QString> trials{
        {{tr("Its walk carries it %L1 units in a trial, against %L2 at first."),
          tr("Its stroke carries it %L1 units in a trial, against %L2 at first.")}}};
    QStringList sentences;
    for (const Medium medium :
         {pair.medium, pair.medium == Medium::Land ? Medium::Coffee : Medium::Land}) {
        if (differs(pair.after.speeds[medium] / pair.before.speeds[medium]) &&
            pair.use[medium == Medium::Land ? Ability::Walking : Ability::Swimming] >= notable) {
            sentences << trials[medium]
                             .arg(pair.after.speeds[medium], 0, 'f', 0)
                             .arg(pair.before.speeds[medium], 0, 'f', 0);
        }
    }
    return sentences;
}

QStringList BeforeAndAfterText::mind(const BeforeAndAfter& pair) {
    constexpr int mostNamed = 2;
    constexpr int longestRead = 110; // characters
    QStringList sentences;
    for (const Rule& rule : pair.newRules) {
        const QString whole = newsOf(textOf(pair.after.typical.genome.word), rule, pair.rules);
        sentences << (whole.size() <= longestRead
                          ? whole
                          : tr("It has a long new rule under “%1”.").arg(verbLabel(rule.state)));
    }
    for (const auto& [rule, factor] : pair.changedRules) {
        const QString whole =
            verbLabel(rule.state) + ": " + sentenceFor(rule.condition, pair.rules);
        const QString named = whole.size() <= longestRead
                                  ? whole
                                  : whole.left(longestRead / 2).section(' ', 0, -2) + " …";
        const QString weighed =
            factor > 1 ? tr("It gives more weight to “%1”") : tr("It gives less weight to “%1”");
        sentences << (factor == 0 ? tr("It has lost the rule “%1”") : weighed).arg(named);
    }
    return sentences.mid(0, mostNamed);
}

QString BeforeAndAfterText::of(const BeforeAndAfter& pair) {
    const QString life = tr("%1% of them are in the coffee now, and %2% of their food is meat.")
                             .arg(qRound(100 * pair.use[Ability::Swimming] / 5) * 5)
                             .arg(qRound(100 * pair.use[Ability::Gnawing] / 5) * 5);
    QString rows;
    for (const auto& [heading, sentences] : {std::pair(tr("Life"), QStringList{life}),
                                             {tr("Letters"), letters(pair)},
                                             {tr("Shape"), shape(pair)},
                                             {tr("Gait"), gait(pair)},
                                             {tr("Mind"), mind(pair)}}) {
        rows += QString("<tr><td><b>%1</b>&nbsp;&nbsp;</td><td>%2</td></tr>")
                    .arg(heading, sentences.isEmpty() ? tr("Much as it was.")
                                                      : sentences.join(' ').toHtmlEscaped());
    }
    return "<table>" + rows + "</table>";
}

} // namespace morpheme
