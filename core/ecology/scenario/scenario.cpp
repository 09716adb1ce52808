#include "core/ecology/scenario/scenario.h"
#include "core/ecology/scenario/sample_table.h"

namespace morpheme {
namespace {

void checkOnDesk(Vec2 at, Vec2 desk, const std::string& what) {
    if (!Box{{}, desk}.contains(at)) {
        throw InputError(
            phrase("%1 at [%2, %3] is off the desk of %4 by %5; move it, or enlarge the desk", what,
                   numberText(at.x), numberText(at.y), numberText(desk.x), numberText(desk.y)));
    }
}

void checkEvent(const ScheduledEvent& event, const Scenario& scenario) {
    const auto checkPlace = [&](std::optional<Vec2> at) {
        checkOnDesk(at.value_or(Vec2()), scenario.terrain.size,
                    phrase("the event of minute %1", numberText(event.minute)));
    };
    checkRepeat(event.every);
    if (const auto* const change = std::get_if<SettingChange>(&event.action)) {
        checkSettingChange(*change);
    } else if (const auto* const group = std::get_if<Founders>(&event.action)) {
        checkPlace(group->at);
        checkRoom(scenario, group->count);
    } else if (const auto* const piece = std::get_if<Piece>(&event.action)) {
        checkPlace(piece->at);
    } else if (const auto* const removal = std::get_if<PieceRemoval>(&event.action)) {
        checkPlace(removal->at);
    }
}

void checkGenetics(const Scenario& scenario) {
    for (const Founders* const group : scenario.groups()) {
        for (const GivenGenotype& given : group->genotypes) {
            resolve(given, scenario);
        }
    }
    const auto sampleBytes = sumOf<std::size_t>(
        samplesOf(scenario), [&](const FrozenSample& sample) { return sample.text().size(); });
    checkSampleSize(sampleBytes);
    for (const Region& region : scenario.regions) {
        checkOnDesk(region.at, scenario.terrain.size,
                    phrase("the region %1", inQuotes(region.name)));
    }
}

template <typename Group, typename Source>
std::vector<Group*> groupsIn(Source& scenario) {
    std::vector<Group*> groups;
    groups.reserve(scenario.founders.size());
    for (Group& group : scenario.founders) {
        groups.push_back(&group);
    }
    for (auto& event : scenario.events) {
        if (Group* const group = std::get_if<Founders>(&event.action)) {
            groups.push_back(group);
        }
    }
    return groups;
}

} // namespace

std::vector<Founders*> Scenario::groups() {
    return groupsIn<Founders>(*this);
}

std::vector<const Founders*> Scenario::groups() const {
    return groupsIn<const Founders>(*this);
}

Parameters parametersOf(TerrainSettings& terrain, LifeSettings& life) {
    Parameters table = parametersOf(terrain);
    std::ranges::move(parametersOf(life), std::back_inserter(table));
    return table;
}

Parameters parametersOf(Scenario& scenario) {
    return parametersOf(scenario.terrain, scenario.life);
}

Parameter markersParameter(Scenario& scenario) {
    return number("markers", scenario.markers, {0, mostMarkers}, "loci",
                  "Unlinked loci with no effect, by which drift and kinship are measured");
}

std::pair<int, AllelePair> resolve(const GivenGenotype& given, const Scenario& scenario) {
    const auto locus = findLocus(scenario.loci, given.locus);
    if (!locus) {
        throw InputError(phrase("there is no locus %1; declare it under 'loci', or mend the name",
                                inQuotes(given.locus)));
    }
    return {*locus, scenario.loci[*locus].parseGenotype(given.alleles)};
}

void checkRepeat(float minutes) {
    if (minutes != 0 && minutes < shortestRepeat) {
        throw InputError(
            phrase("an event can come again after %1 minutes at the soonest; 0 is never",
                   numberText(shortestRepeat)));
    }
}

void checkSettingChange(const SettingChange& change) {
    TerrainSettings terrain;
    LifeSettings life;
    const Parameters table = parametersOf(terrain, life);
    const Parameter& setting = table[lookUp(change.key, keysOf(table), "key")];
    if (setting.key.starts_with("desk.")) {
        throw InputError(
            phrase("an event cannot change the size of the desk; place a hole instead"));
    }
    setting.set(change.value);
    if (change.over > 0 && (!setting.choices.empty() || setting.get() == "auto")) {
        throw InputError(phrase("%1 cannot change gradually to %2; leave out 'over'",
                                inQuotes(change.key), inQuotes(change.value)));
    }
}

Parameters parametersOf(Piece& piece) {
    constexpr Range anywhere{0, largestDesk};
    Parameters table{
        number("x", piece.at.x, anywhere, "units", "Of its middle, from the left"),
        number("y", piece.at.y, anywhere, "units", "Of its middle, from the top"),
        number("angle", piece.angle, {-360, 360}, "degrees", "Clockwise; a mug spills this way"),
        number("length", piece.size.x, sizeRangeOf(piece.thing), "units", "Along its angle"),
        number("width", piece.size.y, sizeRangeOf(piece.thing), "units", "Across its angle")};
    if (piece.thing == PieceKind::Mug) {
        table.insert(table.end(), {number("coffee.reach", piece.spill.x, anywhere, "units",
                                          "Of the spill; 0 is an empty mug"),
                                   number("coffee.width", piece.spill.y, anywhere, "units",
                                          "Of the spill; 0 is an empty mug"),
                                   number("coffee.depth", piece.depth, depthRange, "times",
                                          "Above 1 the spill is at full depth over a wider part")});
    }
    return table;
}

void checkScenario(const Scenario& scenario) {
    std::int64_t count = 0;
    for (const Founders& founders : scenario.founders) {
        count += founders.count;
        checkOnDesk(founders.at.value_or(Vec2()), scenario.terrain.size, spelling(founders.word));
    }
    if (count > scenario.life.limit) {
        throw InputError(phrase("%1 creatures are more than the limit of %2 (population.limit)",
                                std::to_string(count), std::to_string(scenario.life.limit)));
    }
    checkRoom(scenario, count);
    for (const Piece& piece : scenario.furniture.value_or(std::vector<Piece>())) {
        checkOnDesk(piece.at, scenario.terrain.size,
                    phrase("the piece %1", inQuotes(nameOf(piece.thing))));
    }
    if (scenario.events.size() > mostScheduledEvents) {
        throw InputError(
            phrase("more than the limit of %1 events", std::to_string(mostScheduledEvents)));
    }
    for (const ScheduledEvent& event : scenario.events) {
        checkEvent(event, scenario);
    }
    checkGenetics(scenario);
}

std::vector<Piece> furnitureOf(const Scenario& scenario) {
    return scenario.furniture
               ? *scenario.furniture
               : scatterFurniture(scenario.terrain.size, Random(scenario.seed, "furniture"));
}

int roomOn(const Scenario& scenario) {
    // Denser than this they lie in heaps, and contacts grow with the square of their number.
    constexpr float leastRoom = 25;
    return static_cast<int>(scenario.terrain.size.x * scenario.terrain.size.y / leastRoom);
}

void checkRoom(const Scenario& scenario, std::int64_t creatures) {
    if (creatures > roomOn(scenario)) {
        throw InputError(phrase("%1 creatures do not fit on this desk: the limit is one for each "
                                "25 square units; enlarge the desk",
                                std::to_string(creatures)));
    }
}

int Scenario::mindNamed(std::string_view wanted) const {
    const auto found = std::ranges::find(minds, wanted, &NamedMind::name);
    return found == minds.end() ? 0 : 1 + static_cast<int>(found - minds.begin());
}

void addMind(Scenario& scenario, std::string_view name, RuleBook rules) {
    constexpr std::size_t longestName = 40; // bytes; it has to fit in a menu
    const std::string plain = lowerCase(trimmed(name));
    if (plain.empty() || plain.size() > longestName || plain == "<<" ||
        std::ranges::any_of(plain, [](unsigned char byte) { return byte <= ' ' || byte == ':'; })) {
        throw InputError(phrase("%1 cannot name a mind; use one short word", inQuotes(name)));
    }
    if (plain == usualMind || scenario.mindNamed(plain) != 0) {
        throw InputError(
            phrase("there is already a mind named %1; choose another name", inQuotes(plain)));
    }
    if (scenario.minds.size() == mostMinds) {
        throw InputError(phrase("more than the limit of %1 minds", std::to_string(mostMinds)));
    }
    scenario.minds.push_back({plain, std::move(rules)});
}

std::vector<std::string_view> Scenario::mindNames() const {
    std::vector<std::string_view> names{usualMind};
    std::ranges::transform(minds, std::back_inserter(names), &NamedMind::name);
    return names;
}

int Scenario::mindOfWord(const Word& word) const {
    const auto found = std::ranges::find_if(minds, [spelt = spelling(word)](const NamedMind& mind) {
        return std::ranges::count(mind.words, spelt) > 0;
    });
    return found == minds.end() ? 0 : 1 + static_cast<int>(found - minds.begin());
}

int findOrAddMind(Scenario& scenario, std::string_view name) {
    std::vector<std::string_view> names = scenario.mindNames();
    std::ranges::copy_if(
        shippedMindNames, std::back_inserter(names),
        [&](std::string_view shipped) { return scenario.mindNamed(shipped) == 0; });
    const int chosen = lookUp(name, names, "mind");
    if (chosen < scenario.mindCount()) {
        return chosen;
    }
    addMind(scenario, names[chosen], shippedMind(names[chosen]));
    return scenario.mindCount() - 1;
}

void giveMind(Scenario& scenario, const Word& word, int mind) {
    for (Founders* const group : scenario.groups()) {
        if (group->word == word) {
            group->mind = mind > 0 ? scenario.mindName(mind) : "";
        }
    }
    for (NamedMind& other : scenario.minds) {
        std::erase(other.words, spelling(word));
    }
    if (mind > 0) {
        scenario.minds[mind - 1].words.push_back(spelling(word));
    }
}

} // namespace morpheme
