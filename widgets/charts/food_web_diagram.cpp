#include "widgets/charts/food_web_diagram.h"

#include "core/files/csv.h"
#include "widgets/charts/time_chart.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

constexpr std::size_t mostWebSpecies = 6;
constexpr std::size_t mostWebTypos = 4;
constexpr double leastLink = 0.02; ///< of its eater's food, or of all infections
constexpr double widestLink = 0.9;

// Across a diagram that is 100 wide.
constexpr double sourcesAt = 8;
constexpr double grazersAt = 27;
constexpr double meatEatersAt = 54;
constexpr double typosAt = 90;

constexpr EnumArray<Source, QRgb> sourceColours{{{0x8fb8de, 0xc9b392, 0xe58a75}}};
constexpr QRgb contagionColour = 0x9fd08a;

class WebDiagram {
    Q_DECLARE_TR_FUNCTIONS(morpheme::WebDiagram)

public:
    explicit WebDiagram(const Frame& frame) : frame_(frame), flows_(frame.flows) {
        data_.limits = QRectF(0, 0, 100, 1);
        placeSpecies();
        addMeals();
        addTypos();
        addSources();
        addSpecies();
        data_.table = table();
    }

    const PlotData& data() const { return data_; }

private:
    static QString labelOf(Source source) {
        return EnumArray<Source, QString>{{{tr("Paper"), tr("Carrion"), tr("Kills")}}}[source];
    }

    /// The middle of one of several equal rows, from the top.
    static double rowAt(std::size_t row, std::size_t rows) {
        return 1 - (static_cast<double>(row) + 0.5) / static_cast<double>(rows);
    }

    static QPointF placeOf(Source source) {
        return {sourcesAt, source == Source::Paper ? 0.7 : 0.12};
    }

    QString nameOfSpecies(SpeciesId id) const {
        return id >= 1 && id <= std::ssize(frame_.history->species)
                   ? speciesNameAt(frame_, id, frame_.sample.tick)
                   : QString();
    }

    /// Each has a row of its own, so that no name lies on another.
    void placeSpecies() {
        std::vector<std::pair<int, SpeciesId>> listed; // tenths of meat, so that rows seldom swap
        for (const Headcount& count : frame_.sample.largest) {
            if (const auto diet = flows_.dietOf(count.species);
                diet && listed.size() < mostWebSpecies) {
                listed.emplace_back(std::lround(10 * (1 - (*diet)[Source::Paper])), count.species);
            }
        }
        std::ranges::sort(listed);
        for (std::size_t row = 0; row < listed.size(); ++row) {
            places_[listed[row].second] = {
                std::lerp(grazersAt, meatEatersAt, listed[row].first / 10.0),
                rowAt(row, listed.size())};
        }
    }

    /// A curve that leaves and arrives level. Its width goes with the root of `share`, or all but
    /// paper would be too thin to see.
    void addLink(QPointF from, QPointF to, double share, const QString& name, QRgb colour) {
        constexpr int pieces = 20;
        const QPointF pull(std::max(5.0, (to.x() - from.x()) / 2), 0);
        const auto at = [&](int piece) {
            const double t = static_cast<double>(piece) / pieces;
            const double s = 1 - t;
            return s * s * s * from + 3 * s * s * t * (from + pull) + 3 * s * t * t * (to - pull) +
                   t * t * t * to;
        };
        PlotData::Curve& link = data_.curves.emplace_back(PlotData::Curve{
            .name = name, .colour = colour, .style = PlotData::Curve::Style::Strokes});
        link.width = widestLink * std::sqrt(share);
        for (int piece = 0; piece < pieces; ++piece) {
            link.points << at(piece) << at(piece + 1);
        }
    }

    void addMeals() {
        std::map<SpeciesId, double> eaten;
        std::map<std::tuple<Source, SpeciesId, SpeciesId>, double> links;
        for (const Meal& meal : flows_.meals) {
            eaten[meal.eater] += meal.food;
            links[{meal.source, meal.eater, meal.source == Source::Kills ? meal.eaten : 0}] +=
                meal.food;
        }
        const auto all = sumOf<double>(flows_.meals, &Meal::food);
        for (const auto& [key, food] : links) {
            const auto [source, eater, prey] = key;
            if (places_.contains(eater) && food > leastLink * eaten[eater] && prey != eater &&
                (source != Source::Kills || places_.contains(prey))) {
                addLink(source == Source::Kills ? places_[prey] : placeOf(source), places_[eater],
                        food / all, labelOf(source), sourceColours[source]);
            }
        }
    }

    void addNode(QPointF at, const QString& text, Qt::Alignment side, PlotData::Curve dot) {
        dot.points = {at};
        dot.style = PlotData::Curve::Style::Dots;
        data_.curves.push_back(std::move(dot));
        data_.texts.push_back({at, text, side});
    }

    void addSources() {
        for (const Source source : {Source::Paper, Source::Carrion}) {
            addNode(placeOf(source), labelOf(source), Qt::AlignLeft,
                    {labelOf(source), QColor(sourceColours[source]).darker(130)});
        }
    }

    void addSpecies() {
        for (const auto& [id, place] : places_) {
            const DietShares diet = flows_.dietOf(id).value_or(DietShares());
            QStringList shares;
            for (const Source source : every<Source>) {
                if (const auto perCent = std::lround(100 * diet[source]); perCent > 0) {
                    shares << tr("%1 %2%").arg(labelOf(source)).arg(perCent);
                }
            }
            addNode(place, nameOfSpecies(id) + " · " + shares.join(", "), Qt::AlignRight,
                    {.name = nameOfSpecies(id),
                     .colour = speciesInk(frame_, id),
                     .members = testFor(id)});
        }
    }

    void addTypos() {
        std::map<Word, int> counts;
        for (const Contagion& contagion : flows_.contagions) {
            counts[contagion.typo] += contagion.count;
        }
        std::vector<std::pair<Word, int>> ranked(counts.begin(), counts.end());
        std::ranges::stable_sort(ranked, std::greater(), &std::pair<Word, int>::second);
        ranked.resize(std::min(ranked.size(), mostWebTypos));
        const auto all = sumOf<double>(flows_.contagions, &Contagion::count);
        for (const Contagion& contagion : flows_.contagions) {
            const std::size_t row =
                std::ranges::find(ranked, contagion.typo, &std::pair<Word, int>::first) -
                ranked.begin();
            if (row < ranked.size() && places_.contains(contagion.host) &&
                contagion.count > leastLink * all) {
                addLink(places_[contagion.host], {typosAt, rowAt(row, ranked.size())},
                        contagion.count / all, tr("Infections"), contagionColour);
            }
        }
        for (std::size_t row = 0; row < ranked.size(); ++row) {
            const auto& [typo, count] = ranked[row];
            addNode({typosAt, rowAt(row, ranked.size())},
                    textOf(typo) + " × " + QString::number(count), Qt::AlignRight,
                    {.name = textOf(typo),
                     .colour = sickInk,
                     .entry = tr("Infections"),
                     .members = testForTypo(typo)});
        }
    }

    /// Every flow, and not only those that are drawn.
    std::string table() const {
        Csv csv;
        csv.text("kind")
            .text("from")
            .text("from_id")
            .text("to")
            .text("to_id")
            .text("amount")
            .endRow();
        const auto species = [&](SpeciesId id) {
            csv.text(nameOfSpecies(id).toStdString())
                .number(id != 0 ? static_cast<double>(id) : NAN);
        };
        for (const Meal& meal : flows_.meals) {
            csv.text(std::string(nameOf(meal.source)));
            species(meal.eaten);
            species(meal.eater);
            csv.number(meal.food).endRow();
        }
        for (const Contagion& contagion : flows_.contagions) {
            csv.text("infections");
            species(contagion.host);
            csv.text(spelling(contagion.typo)).number(NAN).number(contagion.count).endRow();
        }
        return csv.bytes();
    }

    const Frame& frame_;
    const Flows& flows_;
    PlotData data_{.diagram = true};
    std::map<SpeciesId, QPointF> places_;
};

} // namespace

PlotData foodWebDiagram(const Frame& frame) {
    return WebDiagram(frame).data();
}

} // namespace morpheme
