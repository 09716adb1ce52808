#pragma once

#include "core/ecology/world/world.h"
#include <map>

namespace morpheme {

// What evolution has made of the rules.

/// A rule that some of the living have, and that was not written for them.
struct NewRule {
    std::uint32_t id = 0;
    std::string text;                      ///< with the weight of the eldest who has it
    std::optional<std::uint32_t> replaces; ///< the id of a written rule
    Tick since = 0;                        ///< when it arose; 0 if that was not on this desk
    int bearers = 0;
    int users = 0; ///< the bearers who have acted on it
};

/// Commonest first.
std::vector<NewRule> newRulesOf(Members members);

/// Those who follow one mind.
struct LivingMind {
    struct WrittenRule {
        int bearers = 0;
        float factor = 1; ///< on its weight, as a mean over them
    };

    int followers = 0;
    std::map<std::uint32_t, WrittenRule> written; ///< by id; empty if there are no followers
    std::vector<NewRule> newRules;
};

/// For each of the scenario's minds.
std::vector<LivingMind> livingMindsOf(const World& world);

/// The commonest set of rules in the chief species, each with its mean weight. Of equally common
/// ones it takes that whose rules most others share. With nobody alive, it is the scenario's own.
RuleBook evolvedRules(const World& world);

} // namespace morpheme
