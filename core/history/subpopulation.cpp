#include "core/history/subpopulation.h"

#include "core/history/thinning.h"

namespace morpheme {

Membership::Membership(const Subpopulation& part, std::span<const Region> regions,
                       std::span<const std::string> releasedWords)
    : kind_(part.kind), species_(part.species), regions_(regions),
      index_(part.kind == Subpopulation::Kind::Region
                 ? std::ranges::find(regions, part.name, &Region::name) - regions.begin()
                 : std::ranges::find(releasedWords, part.name) - releasedWords.begin()) {}

bool Membership::has(SpeciesId species, Vec2 place, std::uint64_t releases) const {
    switch (kind_) {
    case Subpopulation::Kind::Species:
        return species == species_;
    case Subpopulation::Kind::Region:
        return index_ < regions_.size() && regionAt(regions_, place) == index_;
    case Subpopulation::Kind::Descendants:
        return index_ < mostReleasedWords && (releases >> index_ & 1U) != 0;
    case Subpopulation::Kind::Everyone:
        break;
    }
    return true;
}

std::vector<const Creature*> membersOf(const Subpopulation& part, const World& world) {
    const Membership membership(part, world.scenario->regions, world.record.releasedWords);
    std::vector<const Creature*> members;
    for (const Creature& creature : world.creatures) {
        if (membership.has(creature.species, creature.position(), creature.ancestry.releases)) {
            members.push_back(&creature);
        }
    }
    return members;
}

SubpopulationCensus subpopulationCensusOf(const World& world) {
    using enum Subpopulation::Kind;
    std::vector<SubpopulationSample> parts;
    const auto count = [&](const Subpopulation& part) {
        if (const std::vector<const Creature*> members = membersOf(part, world); !members.empty()) {
            parts.push_back({part, sampleOf(world, members)});
        }
    };
    for (const Headcount& species : quickSampleOf(world).largest) {
        count({Species, species.species});
    }
    for (const auto& region : world.scenario->regions) {
        count({Region, 0, region.name});
    }
    for (const std::string& word : world.record.releasedWords) {
        count({Descendants, 0, word});
    }
    return {world.tick, std::make_shared<const std::vector<SubpopulationSample>>(std::move(parts))};
}

void append(SubpopulationSeries& series, SubpopulationCensus census, Tick& step) {
    constexpr std::size_t mostCensuses = 400;
    constexpr std::size_t mostNumbers = 4'000'000;
    constexpr std::size_t numbersInSample = 400;
    std::size_t weight = 1;
    for (const auto& [part, sample] : *census.parts) {
        weight += numbersInSample + sample.genetics->weight();
    }
    appendEvenly(series, std::move(census),
                 std::clamp<std::size_t>(mostNumbers / weight, 10, mostCensuses), step);
}

TimeSeries seriesOf(const Subpopulation& part, const SubpopulationSeries& series) {
    TimeSeries own;
    own.reserve(series.size());
    for (const auto& [tick, parts] : series) {
        const auto found = std::ranges::find(*parts, part, &SubpopulationSample::part);
        own.push_back(found == parts->end() ? DeskSample() : found->sample);
        own.back().tick = tick;
    }
    return own;
}

} // namespace morpheme
