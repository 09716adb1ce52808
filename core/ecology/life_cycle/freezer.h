#pragma once

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/scenario/sample_import.h"

// From the living to a sample, and from a sample to another desk.
namespace morpheme {

/// Takes all the living, or as many as fit in a file, evenly spaced by age. Throws an InputError
/// if nobody is alive.
FrozenSample freeze(const World& world);
/// The same for some of the living, under a name.
FrozenSample freeze(const World& world, Members members, const std::string& name);

/// One creature, which follows `rules`.
FrozenSample sampleOfOne(const Specimen& specimen, const RuleBook& rules);

/// A shipped desk with a sample in place of its founders.
Scenario deskFor(const FrozenSample& sample);

/// Drawn at random from the group's sample. None is taken twice before all have been taken once.
/// `usual` is the mind of those who do not bring their own.
std::vector<Newcomer> thaw(World& world, const Founders& group, int count, MindRef usual);

} // namespace morpheme
