#pragma once

#include "core/history/time_series.h"

namespace morpheme {

/// A part of the living that charts can follow alone.
struct Subpopulation {
    enum class Kind : std::uint8_t { Everyone, Species, Region, Descendants };

    Kind kind = Kind::Everyone;
    SpeciesId species = 0;
    std::string name; ///< of the region, or the released word

    friend bool operator==(const Subpopulation&, const Subpopulation&) = default;
    static void fields(auto& s, auto& field) {
        field("kind", s.kind);
        field("species", s.species);
        field("name", s.name);
    }
};

inline constexpr std::array<std::string_view, 4> subpopulationKindNames{"everyone", "species",
                                                                        "region", "descendants"};

constexpr Names namesOf(Subpopulation::Kind /*any*/) {
    return subpopulationKindNames;
}

/// Tells who belongs to a subpopulation.
class Membership {
public:
    /// `regions` must outlive this.
    Membership(const Subpopulation& part, std::span<const Region> regions,
               std::span<const std::string> releasedWords);

    bool has(SpeciesId species, Vec2 place, std::uint64_t releases) const;

private:
    Subpopulation::Kind kind_;
    SpeciesId species_;
    std::span<const Region> regions_;
    std::size_t index_; ///< of its region or word
};

std::vector<const Creature*> membersOf(const Subpopulation& part, const World& world);

struct SubpopulationSample {
    Subpopulation part;
    DeskSample sample;

    static void fields(auto& s, auto& field) {
        field("part", s.part);
        field("sample", s.sample);
    }
};

/// The largest species, the regions and the released words' descendants at one moment. Those with
/// no members are left out.
struct SubpopulationCensus {
    Tick tick = 0;
    std::shared_ptr<const std::vector<SubpopulationSample>> parts;

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("parts", s.parts);
    }
};

/// By rising tick.
using SubpopulationSeries = std::vector<SubpopulationCensus>;

SubpopulationCensus subpopulationCensusOf(const World& world);

/// A full series doubles its step. Many parts or alleles fill it sooner.
void append(SubpopulationSeries& series, SubpopulationCensus census, Tick& step);

/// A sample for each census; nobody is in it where the part was not counted.
TimeSeries seriesOf(const Subpopulation& part, const SubpopulationSeries& series);

} // namespace morpheme
