#pragma once

#include "core/ecology/creature/creature.h"
#include "core/ecology/scenario/scenario.h"
#include "core/history/history_events.h"

#include <QString>
#include <QStringList>

// The model's names in the user's language.
namespace morpheme {

QString labelOf(Need need);
QString labelOf(Death death);
QString labelOf(State state);
QString labelOf(LetterOrigin origin);
QString labelOf(const HistoryEvent& event);

QString labelOf(Trait trait);
QString labelOf(Gene gene);
QStringList geneLabels();
QString labelOf(Measure measure);
QStringList measureLabels();
/// Such as "A/a", with a capital first whichever allele is listed first.
QString genotypeLabel(const Locus& locus, AllelePair alleles);
QStringList locusLabels(const Scenario& scenario);

QStringList mindLabels(const Scenario& scenario);

/// A word of the rules' language, a setting's name or help, or other text that the core holds.
QString translated(std::string_view english);

/// Such as "Night sight" for "life.night_sight", in English.
std::string labelFor(std::string_view key);
/// Such as "Life, Night sight".
QString settingLabel(std::string_view key);

/// An error's cause as a sentence.
QString sentenceOf(const QString& cause);
/// The core's text, with the user's decimal mark in its numbers.
QString localFigures(const std::string& text);

/// Such as 4:05 or 1:04:05.
QString clockText(Tick tick);

} // namespace morpheme
