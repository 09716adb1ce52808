#pragma once

#include "core/ecology/creature/creature.h"

namespace morpheme {

/// One spelling of typo.
struct Strain {
    Word text;
    int infected = 0;
    Tick since = 0; ///< when the oldest of its living lines came to be spelt so

    static void fields(auto& s, auto& field) {
        field("text", s.text);
        field("infected", s.infected);
        field("since", s.since);
    }
};

/// Commonest first.
std::vector<Strain> strainsAmong(Members members);

/// A creature is susceptible if some typo on the desk could infect it now, and resistant if its
/// word contains none.
enum class Health : std::uint8_t { Susceptible, Infected, Immune, Resistant };

inline constexpr std::array<std::string_view, 4> healthNames{"susceptible", "infected", "immune",
                                                             "resistant"};
constexpr Names namesOf(Health /*any*/) {
    return healthNames;
}

/// `strains` are those of the whole desk.
Health healthOf(const Creature& creature, std::span<const Strain> strains);

/// The typos among some creatures, in figures.
struct Epidemic {
    EnumArray<Health, int> health{};
    int strains = 0;
    std::vector<Strain> commonest; ///< up to eight

    static void fields(auto& s, auto& field) {
        field("health", s.health);
        field("strains", s.strains);
        field("commonest", s.commonest);
    }
};

/// `members` are some of `all`.
Epidemic epidemicAmong(Members members, std::span<const Creature> all);

} // namespace morpheme
