#include "editors/race_text.h"
#include "widgets/display_names.h"
#include <QLocale>

namespace morpheme {

QString RaceText::reasonFor(const ContestResult& result, std::size_t winner) {
    const std::optional<Death> cause = result.chiefEdgeOf(winner);
    const auto rate = [&](std::size_t side) {
        const SideFate fate = result.fateOf(side);
        return QLocale().toString(fate.rateOf(cause ? fate.deaths[*cause] : fate.births), 'f', 1);
    };
    const EnumArray<Death, QString> reasons{
        {{tr("Fewer of them were killed"), tr("Fewer of them starved"),
          tr("Fewer of them died of thirst"), tr("Fewer of them drowned"),
          tr("Fewer of them died of old age"), tr("Fewer of them were culled")}}};
    return tr("%1: %2 against %3, for each hour of life.")
        .arg(cause ? reasons[*cause] : tr("They bore more young"), rate(winner), rate(1 - winner));
}

QString RaceText::fatesOf(const ContestResult& result, const std::array<QString, 2>& names) {
    const auto cell = [](const QString& text) {
        return "<td align=right>&nbsp;&nbsp;&nbsp;" + text + "</td>";
    };
    const std::array fates{result.fateOf(0), result.fateOf(1)};
    std::array<QString, 3> rows{"<td>" + tr("For each hour of life") + "</td>",
                                "<td>" + names[0].toHtmlEscaped() + "</td>",
                                "<td>" + names[1].toHtmlEscaped() + "</td>"};
    const auto addColumn = [&](const QString& heading, std::array<std::int64_t, 2> counts) {
        rows[0] += cell(heading);
        for (std::size_t side = 0; side < counts.size(); ++side) {
            rows[side + 1] += cell(QLocale().toString(
                counts[side] > 0 ? fates[side].rateOf(counts[side]) : 0, 'f', 1));
        }
    };
    addColumn(tr("Born"), {fates[0].births, fates[1].births});
    for (const Death cause : every<Death>) {
        if (fates[0].deaths[cause] + fates[1].deaths[cause] > 0) {
            addColumn(labelOf(cause), {fates[0].deaths[cause], fates[1].deaths[cause]});
        }
    }
    return "<table><tr>" + rows[0] + "</tr><tr>" + rows[1] + "</tr><tr>" + rows[2] +
           "</tr></table>";
}

} // namespace morpheme
