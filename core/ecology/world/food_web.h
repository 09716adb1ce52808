#pragma once

#include "core/ecology/creature/creature.h"

namespace morpheme {

/// Kills are the meat that the eater's own species killed, and carrion is all other meat.
enum class Source : std::uint8_t { Paper, Carrion, Kills };

inline constexpr std::array<std::string_view, 3> sourceNames{"paper", "carrion", "kills"};
constexpr Names namesOf(Source /*any*/) {
    return sourceNames;
}

/// Shares of the food, which add up to 1.
using DietShares = EnumArray<Source, float>;

/// What one species has eaten of one thing.
struct Meal {
    SpeciesId eater = 0;
    Source source = Source::Paper;
    SpeciesId eaten = 0; ///< 0 for paper
    double food = 0;

    auto key() const { return std::tie(eater, source, eaten); }
    void add(const Meal& more) { food += more.food; }

    static void fields(auto& s, auto& field) {
        field("eater", s.eater);
        field("source", s.source);
        field("eaten", s.eaten);
        field("food", s.food);
    }
};

/// How often one typo has passed to one species.
struct Contagion {
    Word typo;
    SpeciesId host = 0;
    int count = 1;

    auto key() const { return std::tie(typo, host); }
    void add(const Contagion& more) { count += more.count; }

    static void fields(auto& s, auto& field) {
        field("typo", s.typo);
        field("host", s.host);
        field("count", s.count);
    }
};

/// Who has eaten and infected whom since some tick. Each list is in the order of its keys.
struct Flows {
    Tick since = 0;
    std::vector<Meal> meals;
    std::vector<Contagion> contagions;

    /// Of one species, or with 0 of all. Nothing if it has not eaten.
    std::optional<DietShares> dietOf(SpeciesId species) const;

    static void fields(auto& s, auto& field) {
        field("since", s.since);
        field("meals", s.meals);
        field("contagions", s.contagions);
    }
};

/// Keeps the flows of the last half hour, in periods of five minutes.
class FoodWeb {
public:
    void note(const Meal& meal, Tick now);
    void note(const Contagion& contagion, Tick now);

    /// Of the periods that began half an hour ago or less.
    Flows recent(Tick now) const;

    static void fields(auto& s, auto& field) { field("periods", s.periods_); }

private:
    Flows& periodOf(Tick now);

    std::vector<Flows> periods_; ///< oldest first
};

} // namespace morpheme
