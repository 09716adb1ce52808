#pragma once

#include "core/ecology/scenario/scenario.h"

namespace morpheme {

// What a frozen sample brings to a scenario.

/// Gives a scenario the loci, alleles and markers of a sample that it lacks. Its other founders
/// lack those loci, and so have `absentAllele` there. Throws an InputError if that makes too many.
void bringLoci(Scenario& scenario, const FrozenSample& sample);
/// Tells people of the loci that some of the desk's groups lack. Empty if there are none.
std::string lackedLociText(const Scenario& scenario);
/// The name of the scenario's mind that has these rules. It is added if there is none.
std::string bringMind(Scenario& scenario, const NamedMind& mind);

/// A group of all a sample's creatures, whose loci and minds it brings to the scenario.
Founders groupFrom(const FrozenSample& sample, Scenario& scenario);

} // namespace morpheme
