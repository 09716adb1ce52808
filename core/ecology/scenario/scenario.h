#pragma once

#include "core/ecology/scenario/opening_view.h"
#include "core/ecology/scenario/region.h"
#include "core/ecology/scenario/scheduled_event.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"
#include "core/terrain/furniture.h"
#include "core/terrain/paper_sheet.h"
#include "core/terrain/terrain_settings.h"

#include <memory>

namespace morpheme {

inline constexpr Range depthRange{0.05, 5};

inline Range sizeRangeOf(PieceKind thing) {
    // A sheet is at least one cell, and at most as many as the bits of its rows. Sugar keeps to
    // that too.
    constexpr float largestSheet = PaperSheet::cellSize * PaperSheet::mostColumns;
    return {PaperSheet::cellSize, thing >= PieceKind::Sugar ? largestSheet : largestDesk};
}

/// All that decides a run, apart from the user's commands.
struct Scenario {
    std::string name = "Untitled desk";
    std::string watch; ///< what to watch for
    std::uint64_t seed = 1;
    TerrainSettings terrain;
    LifeSettings life;
    std::optional<std::vector<Piece>> furniture; ///< scattered if empty
    std::vector<Founders> founders;
    Alphabet alphabet = builtInAlphabet();
    RuleBook rules = builtInRules();
    std::vector<NamedMind> minds;
    std::vector<ScheduledEvent> events; ///< those of one minute happen in this order
    std::vector<Locus> loci;
    int markers = 0;
    std::vector<Region> regions;
    OpeningView show;

    friend bool operator==(const Scenario&, const Scenario&) = default;

    // Minds are numbered from 1; number 0 is `rules`.
    int mindCount() const { return 1 + static_cast<int>(minds.size()); }
    const RuleBook& rulesOf(int mind) const { return mind == 0 ? rules : minds[mind - 1].rules; }
    RuleBook& rulesOf(int mind) { return mind == 0 ? rules : minds[mind - 1].rules; }
    std::string_view mindName(int mind) const {
        return mind == 0 ? usualMind : minds[mind - 1].name;
    }
    std::vector<std::string_view> mindNames() const;
    /// 0 if there is none of that name.
    int mindNamed(std::string_view wanted) const;

    /// The one that lists this word, or else 0.
    int mindOfWord(const Word& word) const;

    /// The one that the group names, or else that of its word.
    int mindOf(const Founders& group) const {
        return group.mind.empty() ? mindOfWord(group.word) : mindNamed(group.mind);
    }

    /// The founders, and the groups that events release.
    std::vector<Founders*> groups();
    std::vector<const Founders*> groups() const;
};

using ScenarioPtr = std::shared_ptr<const Scenario>;

Parameters parametersOf(TerrainSettings& terrain, LifeSettings& life);
Parameters parametersOf(Scenario& scenario);
/// Stands apart from the settings, since no event can change it.
Parameter markersParameter(Scenario& scenario);
/// For a form; files group these in pairs.
Parameters parametersOf(Piece& piece);

/// Throws an InputError where settings that are each in range do not fit together.
void checkScenario(const Scenario& scenario);

/// Throws an InputError for an event that would come again too soon.
void checkRepeat(float minutes);

/// Throws an InputError for a setting that no event can change, or not in that way.
void checkSettingChange(const SettingChange& change);

/// How many creatures fit on its desk.
int roomOn(const Scenario& scenario);
/// Throws an InputError if the desk is too small for this many.
void checkRoom(const Scenario& scenario, std::int64_t creatures);

/// Throws an InputError for a name that is unfit or taken, or for one mind too many.
void addMind(Scenario& scenario, std::string_view name, RuleBook rules);

/// The number of a mind. A shipped one is added if the scenario has none of its name. Throws an
/// InputError that suggests the nearest name.
int findOrAddMind(Scenario& scenario, std::string_view name);

/// Has a word follow a mind: its founders, its releases, and those who bear it on a running desk.
void giveMind(Scenario& scenario, const Word& word, int mind);

/// The index of the locus, and its alleles. Throws an InputError if they are not declared.
std::pair<int, AllelePair> resolve(const GivenGenotype& given, const Scenario& scenario);

std::vector<Piece> furnitureOf(const Scenario& scenario);

} // namespace morpheme
