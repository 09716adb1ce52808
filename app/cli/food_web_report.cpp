#include "app/cli/food_web_report.h"

#include "app/cli/console.h"
#include "core/ecology/world/epidemic.h"

#include <QJsonArray>

namespace morpheme {
namespace {

QJsonObject flowsJson(const Flows& flows) {
    const auto meals = mappedTo<QJsonArray>(flows.meals, [](const Meal& meal) {
        return QJsonObject{{"eater", meal.eater},
                           {"source", std::string(nameOf(meal.source)).c_str()},
                           {"eaten", meal.eaten != 0 ? meal.eaten : QJsonValue()},
                           {"food", meal.food}};
    });
    const auto infections = mappedTo<QJsonArray>(flows.contagions, [](const Contagion& one) {
        return QJsonObject{
            {"typo", spelling(one.typo).c_str()}, {"host", one.host}, {"count", one.count}};
    });
    return {{"since", qint64{flows.since}}, {"meals", meals}, {"infections", infections}};
}

} // namespace

QJsonObject jsonOf(const std::optional<DietShares>& diet) {
    QJsonObject shares;
    for (const Source source : every<Source>) {
        shares[std::string(nameOf(source)).c_str()] = jsonOf(diet ? (*diet)[source] : NAN);
    }
    return shares;
}

Report foodWebReportOf(const World& world) {
    constexpr int mostInText = 6;
    const Flows flows = world.web.recent(world.tick);
    std::string text;
    if (const auto diet = flows.dietOf(0)) {
        for (const Source source : every<Source>) {
            text += (text.empty() ? "  food     " : ", ") + std::string(nameOf(source)) + " " +
                    fixedText(100 * (*diet)[source], 0) + "%";
        }
        text += "\n";
    }
    QJsonArray typos;
    std::string names;
    for (const Strain& strain : strainsAmong(pointersTo(world.creatures))) {
        if (typos.size() < mostInText) {
            names += (names.empty() ? ": " : ", ") + spelling(strain.text) + " " +
                     std::to_string(strain.infected);
        }
        typos.append(QJsonObject{{"text", spelling(strain.text).c_str()},
                                 {"infected", strain.infected},
                                 {"since", qint64{strain.since}}});
    }
    if (world.tally.outbreaks > 0) {
        text += "  typos    " + std::to_string(typos.size()) + names + "\n";
    }
    return {{{"typos", typos}, {"food_web", flowsJson(flows)}}, text};
}

} // namespace morpheme
