#pragma once

#include "core/ecology/arrivals.h"

// From the living to a sample, and from a sample to another desk.
namespace morpheme {

/// Takes all the living, or as many as fit in a file, evenly spaced by age. Throws an InputError
/// if nobody is alive.
FrozenSample freeze(const World& world);
/// The same for some of the living, under a name.
FrozenSample freeze(const World& world, Members members, const std::string& name);

/// One creature, which follows `rules`.
FrozenSample sampleOfOne(const Specimen& specimen, const RuleBook& rules);

/// Gives a scenario the loci, alleles and markers of a sample that it lacks. Its other founders
/// lack those loci, and so have `absentAllele` there. Throws an InputError if that makes too many.
void bringLoci(Scenario& scenario, const FrozenSample& sample);
/// Tells people of the loci that some of the desk's groups lack. Empty if there are none.
std::string lackedLociText(const Scenario& scenario);
/// The name of the scenario's mind that has these rules. It is added if there is none.
std::string bringMind(Scenario& scenario, const NamedMind& mind);

/// A group of all a sample's creatures, whose loci and minds it brings to the scenario.
Founders groupFrom(const FrozenSample& sample, Scenario& scenario);

/// A shipped desk with a sample in place of its founders.
Scenario deskFor(const FrozenSample& sample);

/// Drawn at random from the group's sample. None is taken twice before all have been taken once.
/// `usual` is the mind of those who do not bring their own.
std::vector<Newcomer> thaw(World& world, const Founders& group, int count, MindRef usual);

} // namespace morpheme
