#include "core/history/time_series.h"

#include "core/base/portable_math.h"
#include "core/files/csv.h"
#include "core/history/thinning.h"

#include <limits>

namespace morpheme {
namespace {

void visitFoodWebColumns(const DeskSample& sample, auto number, auto text) {
    // A sample with no count of hunters is from a release that counted no replacements either.
    number("replacements", sample.hunters ? static_cast<double>(sample.tally.replacements) : NAN);
    number("hunters", sample.hunters ? static_cast<double>(*sample.hunters) : NAN);
    for (const Source source : every<Source>) {
        number("diet_" + std::string(nameOf(source)), sample.diet ? (*sample.diet)[source] : NAN);
    }
    Epidemic none;
    none.health[Health::Resistant] = sample.population;
    const Epidemic epidemic = sample.epidemic.value_or(none);
    for (const Health health : every<Health>) {
        number(std::string(nameOf(health)), epidemic.health[health]);
    }
    number("infections", static_cast<double>(sample.tally.infections));
    number("typos", epidemic.strains);
    std::string sizes;
    for (const Strain& strain : epidemic.commonest) {
        sizes += (sizes.empty() ? "" : " ") + spelling(strain.text) + ":" +
                 std::to_string(strain.infected);
    }
    text("typo_sizes", sizes);
}

/// Calls `number` or `text` with the name and value of each column.
void visitColumns(const DeskSample& sample, const SpeciesList& roll, auto number, auto text) {
    // A mean over nobody is a gap in the table, not a zero.
    const double living = sample.population > 0 ? 1 : std::numeric_limits<double>::quiet_NaN();
    // Columns that came after a release go last, so that the others keep their places.
    std::vector<std::pair<std::string, double>> later;
    const auto group = [&]<typename Enum, typename T>(const std::string& prefix,
                                                      const EnumArray<Enum, T>& values,
                                                      double scale) {
        for (const Enum key : every<Enum>) {
            const std::string name = prefix + std::string(nameOf(key));
            const double value = scale * static_cast<double>(values[key]);
            isReleased(key) ? void(number(name, value)) : void(later.emplace_back(name, value));
        }
    };
    number("tick", static_cast<double>(sample.tick));
    number("minutes", secondsIn(sample.tick) / 60);
    number("population", sample.population);
    number("generation", living * sample.generation);
    group("gene_", sample.genes, living);
    group("gene_sd_", sample.spread, living);
    group("need_", sample.needs, living);
    group("state_", sample.states, 1);
    number("births", static_cast<double>(sample.tally.births));
    number("births_refused", static_cast<double>(sample.tally.refused));
    for (const DeathRow& death : deathTable) {
        if (death.key < Death::Culled) {
            number("deaths_" + std::string(death.name),
                   static_cast<double>(sample.tally.deaths[death.key]));
        }
    }
    number("food_gathered", sample.tally.meanGathered());
    number("paper", sample.paper);
    number("light", sample.light);
    number("species", sample.species);
    std::string sizes;
    for (std::size_t i = 0; const auto& [id, members, means, shape] : sample.largest) {
        const Word latest = id >= 1 && id <= std::ssize(roll) ? roll[id - 1].name : Word();
        const std::string name =
            spelling(i < sample.largestNames.size() ? sample.largestNames[i++] : latest);
        sizes += (sizes.empty() ? "" : " ") + name + "_" + std::to_string(id) + ":" +
                 std::to_string(members);
    }
    text("species_sizes", sizes);
    number("words", sample.words);
    number("diversity", living * sample.diversity);
    std::string minds;
    for (const int count : sample.minds) {
        minds += (minds.empty() ? "" : " ") + std::to_string(count);
    }
    text("mind_sizes", minds);
    number("deaths_culled", static_cast<double>(sample.tally.deaths[Death::Culled]));
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        number("stride_" + std::string(nameOf(medium)),
               sample.strides[medium] > 0 ? sample.strides[medium] : NAN);
    }
    const GeneticStatistics none;
    for (const auto& [name, value] :
         geneticColumnsOf(sample.genetics ? *sample.genetics : none, sample.population)) {
        number(name, value);
    }
    group("shape_", sample.shape.value_or(Shape::filledWith(NAN)), 1);
    for (const auto& [name, value] : later) {
        number(name, value);
    }
    number("mind_clauses", sample.clauses.value_or(NAN));
    number("mind_new_rules", sample.newRules.value_or(NAN));
    visitFoodWebColumns(sample, number, text);
}

void countWords(DeskSample& sample, Members creatures) {
    std::map<std::u32string_view, int> words;
    for (const Creature* creature : creatures) {
        ++words[creature->word()];
    }
    std::map<char32_t, int> letters;
    double alike = 0;
    for (const auto& [word, count] : words) {
        alike += portable::pow(static_cast<double>(count) / sample.population, 2);
        for (const char32_t letter : word) {
            letters[letter % variantStep] += count;
        }
    }
    for (const auto& [letter, count] : letters) {
        sample.letters.push_back({letter, count});
    }
    sample.words = static_cast<int>(words.size());
    sample.diversity = words.empty() ? 0 : static_cast<float>(1 - alike);
}

void addMeans(std::vector<Headcount>& counts, Members creatures) {
    std::vector<std::vector<const Creature*>> members(counts.size());
    for (const Creature* creature : creatures) {
        if (const auto count = std::ranges::find(counts, creature->species, &Headcount::species);
            count != counts.end()) {
            members[count - counts.begin()].push_back(creature);
        }
    }
    for (std::size_t i = 0; i < counts.size(); ++i) {
        counts[i].genes = meanGenesOf(members[i], &Creature::genes);
        counts[i].shape = meanShapeOf(members[i]);
    }
}

void countRules(DeskSample& sample, Members creatures) {
    if (creatures.empty()) {
        return;
    }
    const auto meanOf = [&](auto count) {
        return static_cast<float>(sumOf<double>(creatures, count) / sample.population);
    };
    sample.clauses = meanOf([](const Creature* creature) { return creature->rules->clauses(); });
    sample.newRules =
        meanOf([](const Creature* creature) { return creature->rules->evolvedCount(); });
}

DeskSample quickSampleOf(const World& world, Members living) {
    constexpr std::size_t mostListed = 12;
    DeskSample sample{.tick = world.tick,
                      .population = static_cast<int>(living.size()),
                      .genes = meanGenesOf(living, &Creature::genes),
                      .tally = world.tally,
                      .light = world.terrain.lamp().light,
                      .strides = strideSpeeds(living)};
    const float share = 1 / static_cast<float>(std::max(1, sample.population));
    Genes variance;
    std::vector<int> members(world.species.size());
    double generations = 0;
    sample.minds.resize(world.scenario->mindCount());
    sample.descendants.resize(world.record.releasedWords.size());
    countWords(sample, living);
    countRules(sample, living);
    sample.hunters = static_cast<int>(
        std::ranges::count_if(living, [](const Creature* one) { return isHunter(one->genes()); }));
    sample.diet = world.web.recent(world.tick).dietOf(0);
    if (world.tally.outbreaks > 0) {
        sample.epidemic = epidemicAmong(living, world.creatures);
    }
    for (const Creature* const each : living) {
        const Creature& creature = *each;
        generations += creature.parentage.generation;
        ++sample.minds[creature.mindRef.mind];
        ++sample.states[creature.mind.state];
        ++members[creature.species - 1];
        for (std::size_t i = 0; creature.ancestry.releases != 0 && i < sample.descendants.size();
             ++i) {
            sample.descendants[i] += static_cast<int>(creature.ancestry.releases >> i & 1U);
        }
        for (const Need need : every<Need>) {
            sample.needs[need] += share * creature.needs[need];
        }
        for (const Gene gene : every<Gene>) {
            const float gap = creature.genes()[gene] - sample.genes[gene];
            variance[gene] += share * gap * gap;
        }
    }
    sample.generation = static_cast<float>(generations / std::max(1, sample.population));
    sample.spread = Genes::from([&](Gene gene) { return std::sqrt(variance[gene]); });
    for (SpeciesId id = 1; id <= std::ssize(members); ++id) {
        if (members[id - 1] > 0) {
            sample.largest.push_back({id, members[id - 1]});
        }
    }
    sample.species = static_cast<int>(sample.largest.size());
    std::ranges::stable_sort(sample.largest, std::greater(), &Headcount::members);
    sample.largest.resize(std::min(sample.largest.size(), mostListed));
    addMeans(sample.largest, living);
    sample.shape = living.empty() ? std::nullopt : std::optional(meanShapeOf(living));
    for (const Headcount& count : sample.largest) {
        sample.largestNames.push_back(world.species[count.species - 1].name);
    }
    for (const PaperSheet& sheet : world.terrain.paper().sheets()) {
        sample.paper += sheet.isDown() ? sheet.food() : 0;
    }
    return sample;
}

} // namespace

DeskSample sampleOf(const World& world) {
    return sampleOf(world, pointersTo(world.creatures));
}

DeskSample sampleOf(const World& world, Members members) {
    DeskSample sample = quickSampleOf(world, members);
    sample.genetics =
        std::make_shared<const GeneticStatistics>(geneticStatisticsOf(world, members));
    return sample;
}

DeskSample quickSampleOf(const World& world) {
    return quickSampleOf(world, pointersTo(world.creatures));
}

void append(TimeSeries& series, DeskSample sample, Tick& step) {
    constexpr std::size_t mostAlleleCounts = 16'000'000;
    const std::size_t weight = 1 + (sample.genetics ? sample.genetics->weight() : 0);
    appendEvenly(series, std::move(sample), std::min(mostSamples, mostAlleleCounts / weight), step);
}

std::string seriesHeading() {
    Csv csv;
    const auto heading = [&](const std::string& name, const auto& /*value*/) { csv.text(name); };
    visitColumns({}, {}, heading, heading);
    csv.endRow();
    return csv.take();
}

std::string seriesRowOf(const DeskSample& sample, const SpeciesList& roll) {
    Csv csv;
    visitColumns(
        sample, roll, [&](const std::string& /*name*/, double value) { csv.number(value); },
        [&](const std::string& /*name*/, const std::string& value) { csv.text(value); });
    csv.endRow();
    return csv.take();
}

std::vector<std::pair<std::string, double>> columnsOf(const DeskSample& sample) {
    std::vector<std::pair<std::string, double>> columns;
    visitColumns(
        sample, {},
        [&](const std::string& name, double value) { columns.emplace_back(name, value); },
        [](const std::string& /*name*/, const std::string& /*text*/) {});
    return columns;
}

} // namespace morpheme
