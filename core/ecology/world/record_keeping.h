#pragma once

#include "core/ecology/world/world.h"

// Keeps a world's genetic record in step with who comes and goes.
namespace morpheme {

/// Puts a founder or another newcomer on the desk. Follow the last with `censusAfterMigration`.
void enterNewcomer(World& world, Creature creature);
/// Puts a newborn on the desk, while its mother's pregnancy lasts.
void enterNewborn(World& world, Creature child);

/// Marks the latest `count` newcomers, so that their descendants can be told. Past the limit, a
/// word takes the place of one whose line has ended, or else goes unmarked.
void noteRelease(World& world, const Word& word, std::size_t count);

// For one that the caller takes off the desk. `tick` is the first without it.
void noteDeath(World& world, const Creature& creature, Death cause, Tick tick);
void noteRemoval(World& world, const Creature& creature);
void noteReturn(World& world, const Creature& creature);

/// Sorts the living into species, and drops from the record whom it no longer needs.
void takeCensus(World& world);
/// The same after any change but births and deaths.
void censusAfterMigration(World& world);

/// For a state that was saved with no record: its living become the founders.
void beginRecord(World& world);
/// For one whose record has no starts of species.
void completeRecord(World& world);
/// After the traits of the living have changed.
void countTheLiving(World& world);

LifeRecord lifeRecordOf(const Creature& creature, const World& world);
Characters charactersOf(const Creature& creature);
/// The slope of child on midparent. That of a trait is of the trait itself, whatever it comes from.
std::optional<double> heritabilityOf(const World& world, Character character);
/// Whether the life's inbreeding comes from the loci of descent, and not from the pedigree.
bool isInbreedingEstimated(const LifeRecord& life, const World& world);
std::vector<const Genotype*> genotypesOf(std::span<const Creature> creatures);
std::vector<const Genotype*> genotypesOf(Members members);

// Of the living, of whom there is at least one.
double meanKinship(const World& world);
double meanKinship(const World& world, Members members);
/// Along the mean line of descent.
double meanGeneration(Members members);

} // namespace morpheme
