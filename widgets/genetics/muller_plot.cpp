#include "widgets/genetics/muller_plot.h"

#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <set>

namespace morpheme {
namespace {

constexpr std::size_t mostClades = 2 * static_cast<std::size_t>(distinctSpeciesColours);

template <typename Key>
std::set<Key> commonestIn(const std::map<Key, double>& weights) {
    std::vector<std::pair<Key, double>> ranked(weights.begin(), weights.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<Key, double>::second);
    std::set<Key> kept;
    for (std::size_t i = 0; i < std::min(mostClades, ranked.size()); ++i) {
        kept.insert(ranked[i].first);
    }
    return kept;
}

/// A word asks for the same colour each time, so that few change as others come and go.
QColor freeColourFor(const Word& word, std::set<std::size_t>& taken) {
    std::size_t number = hashOf(spelling(word)) % mostClades;
    for (std::size_t tries = 0; tries < mostClades && !taken.insert(number).second; ++tries) {
        number = (number + 1) % mostClades;
    }
    const QColor colour = numberedInk(static_cast<int>(number % distinctSpeciesColours));
    return number < distinctSpeciesColours ? colour : blend(colour, Qt::white, 0.5F);
}

int bearersOf(const Word& word, const DeskSample& sample) {
    if (!sample.genetics) {
        return 0;
    }
    const auto found = std::ranges::find(sample.genetics->words, word, &WordCount::word);
    return found == sample.genetics->words.end() ? 0 : found->count;
}

} // namespace

PlotData MullerPlot::words() const {
    std::map<Word, double> presence;
    for (const DeskSample* sample : samples()) {
        for (const auto& [word, count] :
             sample->genetics ? std::span(sample->genetics->words) : std::span<const WordCount>()) {
            presence[word] += static_cast<double>(count) / std::max(1, sample->population);
        }
    }
    std::set<Word> waiting = commonestIn(presence);
    std::vector<Clade> clades;
    std::set<std::size_t> colours;
    // The first word of a species has that species' colour, which no other word may take.
    std::map<Word, QColor> ofSpecies;
    std::set<SpeciesId> named;
    for (const WordRecord& record : frame().history->lineage) {
        if (waiting.contains(record.word) && named.insert(record.species).second) {
            ofSpecies[record.word] = speciesInk(frame(), record.species);
            colours.insert(frame().colourOf(record.species));
        }
    }
    const auto colourOf = [&](const Word& word) {
        const std::vector<std::string>& released = frame().releasedWords;
        if (const auto own = std::ranges::find(released, spelling(word)); own != released.end()) {
            return releaseColour(own - released.begin());
        }
        return ofSpecies.contains(word) ? ofSpecies[word] : freeColourFor(word, colours);
    };
    const auto addClade = [&](const Word& word, int parent) {
        clades.push_back(
            {{textOf(word), colourOf(word),
              [word](const DeskSample& sample) { return bearersOf(word, sample); }, testFor(word)},
             parent});
        return static_cast<int>(clades.size()) - 1;
    };
    // For each word on record, the clade of its nearest ancestor that has one, itself included.
    std::map<std::u32string_view, int> nearest;
    for (const WordRecord& record : frame().history->lineage) {
        const auto known = nearest.find(record.parent);
        const int parent = known == nearest.end() ? -1 : known->second;
        nearest[record.word] =
            waiting.erase(record.word) > 0 ? addClade(record.word, parent) : parent;
    }
    for (const Word& forgotten : waiting) {
        addClade(forgotten, -1);
    }
    return plot(tr("Words, each inside the one that it came from"), std::move(clades));
}

PlotData MullerPlot::species() const {
    std::map<SpeciesId, double> presence;
    const SpeciesList& roll = frame().history->species;
    for (const DeskSample* sample : samples()) {
        for (const auto& [id, members, means, shape] : sample->largest) {
            if (id >= 1 && id <= std::ssize(roll)) {
                presence[id] += static_cast<double>(members) / std::max(1, sample->population);
            }
        }
    }
    std::vector<Clade> clades;
    std::map<SpeciesId, int> rows;
    for (const SpeciesId id : commonestIn(presence)) {
        SpeciesId ancestor = roll[id - 1].parent;
        while (ancestor != 0 && !rows.contains(ancestor)) {
            ancestor = roll[ancestor - 1].parent;
        }
        rows[id] = static_cast<int>(clades.size());
        clades.push_back({{speciesLabel(frame(), id), speciesInk(frame(), id),
                           [id](const DeskSample& sample) {
                               const auto found =
                                   std::ranges::find(sample.largest, id, &Headcount::species);
                               return found == sample.largest.end() ? 0 : found->members;
                           },
                           testFor(id)},
                          ancestor == 0 ? -1 : rows[ancestor]});
    }
    return plot(tr("Species, each inside the one that it came from"), std::move(clades));
}

PlotData MullerPlot::plot(const QString& title, std::vector<Clade> clades) const {
    auto named = mapped(clades, [&](const Clade& clade) { return clade.line.members; });
    clades.push_back({{tr("Others"), QColor(0xc9c4ba), {}, [named](const CreatureSnapshot& shown) {
                           return std::ranges::none_of(
                               named, [&](const CreatureTest& has) { return has(shown); });
                       }}});
    PlotData data = axes(title, tr("Per cent"));
    data.yEnd = 100;
    data.labelsInside = true;
    for (const auto& [line, parent] : clades) {
        data.curves.push_back({.name = line.name,
                               .colour = line.colour,
                               .style = PlotData::Curve::Style::Area,
                               .members = line.members});
    }
    const std::size_t count = clades.size();
    for (const DeskSample* sample : samples()) {
        if (sample->population <= 0) {
            continue;
        }
        std::vector<double> own(count, 100);
        for (std::size_t i = 0; i + 1 < count; ++i) {
            own[i] = 100 * clades[i].line.value(*sample) / sample->population;
            own.back() = std::max(0.0, own.back() - own[i]);
        }
        std::vector<double> whole = own;
        for (std::size_t i = count; i-- > 0;) {
            if (clades[i].parent >= 0) {
                whole[clades[i].parent] += whole[i];
            }
        }
        // Where the next descendant of each goes; the last is for those with no parent.
        std::vector<double> next(count + 1);
        for (std::size_t i = 0; i < count; ++i) {
            double& floor = next[clades[i].parent < 0 ? count : clades[i].parent];
            data.curves[i].floor.emplace_back(xOf(sample->tick), floor);
            data.curves[i].points.emplace_back(xOf(sample->tick), floor + whole[i]);
            data.curves[i].values << own[i];
            next[i] = floor + own[i] / 2;
            floor += whole[i];
        }
    }
    return data;
}

} // namespace morpheme
