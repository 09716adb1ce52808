#include "editors/desk/event_fields.h"

#include "core/base/parameter_options.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

constexpr Range noRange{0, std::numeric_limits<double>::max()};

void addPlace(Parameters& table, std::optional<Vec2>& at, const Scenario& scenario,
              std::string_view key, std::string_view help) {
    static constexpr std::array<std::string_view, 2> switchNames{"false", "true"};
    table.push_back({.key = key,
                     .help = help,
                     .choices = switchNames,
                     .get = [&at] { return std::string(switchNames[at ? 0 : 1]); },
                     .set =
                         [&at, &scenario](std::string_view text) {
                             at = parseSwitch(text) ? std::nullopt
                                                    : std::optional(scenario.terrain.size / 2);
                         }});
    if (at) {
        table.push_back(
            number("event.x", at->x, {0, largestDesk}, "units", "Of its middle, from the left"));
        table.push_back(
            number("event.y", at->y, {0, largestDesk}, "units", "Of its middle, from the top"));
    }
}

class FieldLister {
public:
    FieldLister(Parameters& table, const Scenario& scenario) : table_(table), scenario_(scenario) {}

    void operator()(SettingChange& change) {
        Scenario copy = scenario_;
        if (!settingNamed(change.key, copy).choices.empty()) {
            return;
        }
        table_.push_back({.key = "event.value",
                          .help = "What the setting becomes",
                          .range = noRange,
                          .get = [&change] { return change.value; },
                          .set =
                              [&change](std::string_view text) {
                                  Scenario scratch;
                                  const Parameter setting = settingNamed(change.key, scratch);
                                  setting.set(text);
                                  change.value = setting.get();
                              }});
        table_.push_back(number("event.over", change.over, eventMinuteRange, "minutes",
                                "How long it takes to get there; 0 is at once"));
    }

    void operator()(Bottleneck& bottleneck) {
        table_.push_back(number("event.keep", bottleneck.keep, {0, mostCreatures}, "creatures",
                                "So many stay, drawn at random; the rest are culled"));
    }

    void operator()(Founders& group) {
        table_.push_back({.key = "event.word",
                          .help = "Who is released",
                          .range = noRange,
                          .get = [&group] { return spelling(group.word); },
                          .set =
                              [&group, &alphabet = scenario_.alphabet](std::string_view text) {
                                  if (const Word word = parseWord(text, alphabet);
                                      word != group.word) {
                                      group.setWord(word);
                                  }
                              }});
        table_.push_back(number("event.number", group.count, {0, mostCreatures}, "creatures",
                                "Half of them are female"));
        addPlace(table_, group.at, scenario_, "event.anywhere",
                 "They are spread over the whole desk");
    }

    void operator()(Piece& piece) {
        static constexpr std::array<std::string_view, 8> keys{
            "event.x",     "event.y",           "event.angle",       "event.length",
            "event.width", "event.spill_reach", "event.spill_width", "event.spill_depth"};
        table_.push_back(kindField(piece.thing));
        table_.back().set = [&piece](std::string_view text) {
            piece = pieceAt(static_cast<PieceKind>(lookUp(text, pieceKindNames, "kind")), piece.at,
                            piece.angle);
        };
        const Parameters parts = parametersOf(piece);
        std::ranges::transform(std::span(keys).first(parts.size()), parts,
                               std::back_inserter(table_), keyed);
    }

    void operator()(PieceRemoval& removal) {
        table_.push_back(kindField(removal.thing));
        addPlace(table_, removal.at, scenario_, "event.all_of_them",
                 "Otherwise only the one nearest to a place");
    }

    void operator()(Outbreak& outbreak) {
        table_.push_back(
            {.key = "event.typo",
             .help = "One to four letters; with auto, each host gets two of its own",
             .range = noRange,
             .get =
                 [&outbreak] { return outbreak.text.empty() ? "auto" : spelling(outbreak.text); },
             .set =
                 [&outbreak, &alphabet = scenario_.alphabet](std::string_view text) {
                     outbreak.text =
                         text == "auto" || text.empty() ? Word() : parseTypo(text, alphabet);
                 }});
        table_.push_back(number("event.hosts", outbreak.count, outbreakRange, "creatures",
                                "So many catch it, of those whose words contain it"));
    }

private:
    static Parameter kindField(PieceKind& thing) {
        return choice("event.thing", thing, pieceKindNames, "What is placed or taken away");
    }

    Parameters& table_;
    const Scenario& scenario_;
};

} // namespace

std::array<ScheduledEvent, eventActionNames.size()> startingEvents(const Scenario& scenario) {
    constexpr float minute = 10;
    return {{{minute, SettingChange{"coffee.size", "1.5"}},
             {minute, Bottleneck()},
             {minute, Founders{U"WOLF", 4}},
             {minute, pieceAt(PieceKind::Ruler, scenario.terrain.size / 2)},
             {minute, PieceRemoval()},
             {minute, Outbreak()}}};
}

Parameters fieldsOf(ScheduledEvent& event, const Scenario& scenario) {
    Parameters table{number("event.minute", event.minute, eventMinuteRange, "",
                            "When it happens, in simulated minutes from the start"),
                     number("event.every", event.every, eventMinuteRange, "minutes",
                            "It happens again after this long; 0 is never")};
    std::visit(FieldLister(table, scenario), event.action);
    if (std::holds_alternative<Founders>(event.action)) {
        table.push_back(
            number("event.per", event.per, {0, mostCreatures}, "creatures",
                   "That number comes for each so many who are alive; with 0 it comes once"));
    }
    return table;
}

Parameters allEventFields() {
    const Scenario scenario;
    auto [change, bottleneck, release, placing, removal, outbreak] = startingEvents(scenario);
    placing.action = Piece();
    Parameters all;
    // The removal goes before the placing, so that its switch stands above the x and y that it
    // hides.
    for (ScheduledEvent* const event :
         {&change, &bottleneck, &release, &removal, &placing, &outbreak}) {
        for (Parameter& field : fieldsOf(*event, scenario)) {
            if (std::ranges::count(all, field.key, &Parameter::key) == 0) {
                field.get = [] { return std::string(); };
                field.set = {};
                all.push_back(std::move(field));
            }
        }
    }
    return all;
}

Parameter settingNamed(std::string_view key, Scenario& scenario) {
    const Parameters table = parametersOf(scenario);
    return table[lookUp(key, keysOf(table), "key")];
}

} // namespace morpheme
