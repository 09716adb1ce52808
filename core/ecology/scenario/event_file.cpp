#include "core/ecology/scenario/event_file.h"

#include "core/ecology/scenario/founders_file.h"
#include "core/ecology/scenario/furniture_file.h"

namespace morpheme {
namespace {

using Actions = std::vector<ScheduledEvent::Action>;

std::vector<Node> mapOrList(const Node& node) {
    return node.kind() == Node::Kind::Map ? std::vector{node} : node.oneOrMore();
}

void readSettingChanges(const Node& node, float over, Actions& actions) {
    TerrainSettings terrain;
    LifeSettings life;
    Parameters table = parametersOf(terrain, life);
    for (Parameter& setting : table) {
        setting.set = [&actions, over, plain = setting](std::string_view text) {
            plain.set(text);
            const SettingChange change{std::string(plain.key), plain.get(), over};
            checkSettingChange(change);
            actions.emplace_back(change);
        };
    }
    node.readInto(table);
}

PieceRemoval readRemoval(const Node& node) {
    const bool bare = node.kind() == Node::Kind::Scalar;
    if (!bare) {
        node.allowOnly({"kind", "at"});
    }
    const auto at = bare ? std::nullopt : node.find("at");
    return {
        static_cast<PieceKind>((bare ? node : node.require("kind")).choice(pieceKindNames, "kind")),
        at ? std::optional(readPlace(*at)) : std::nullopt};
}

Outbreak readOutbreak(const Node& node, const Scenario& scenario) {
    Outbreak outbreak;
    const bool bare = node.kind() == Node::Kind::Scalar;
    if (!bare) {
        node.readInto({number("count", outbreak.count, outbreakRange, "", "")}, {"text"});
    }
    if (const auto text = bare ? std::optional(node) : node.find("text")) {
        const std::string& typed = text->text();
        outbreak.text =
            locating(text->origin(), [&] { return parseTypo(typed, scenario.alphabet); });
    }
    return outbreak;
}

void readActions(const std::string& key, const Node& node, float over, Scenario& scenario,
                 SampleFinder& samples, Actions& actions) {
    if (key == "set") {
        readSettingChanges(node, over, actions);
    } else if (key == "keep") {
        actions.emplace_back(Bottleneck{node.integer({0, mostCreatures})});
    } else if (key == "release") {
        std::ranges::move(readGroups(node, scenario, samples), std::back_inserter(actions));
    } else if (key == "place") {
        std::ranges::transform(mapOrList(node), std::back_inserter(actions), readPiece);
    } else if (key == "remove") {
        std::ranges::transform(mapOrList(node), std::back_inserter(actions), readRemoval);
    } else if (key == "infect") {
        for (const Node& item : mapOrList(node)) {
            actions.emplace_back(readOutbreak(item, scenario));
        }
    }
}

Actions readEntry(const Node& node, Scenario& scenario, SampleFinder& samples) {
    const auto over = node.find("over");
    if (over && !node.find("set")) {
        over->fail(phrase("only 'set' can be gradual; remove 'over'"));
    }
    const float minutes = over ? static_cast<float>(over->number(eventMinuteRange)) : 0;
    Actions actions;
    for (const Node::Entry& entry : node.entries()) {
        const std::string key = lowerCase(entry.key.text());
        const std::size_t before = actions.size();
        readActions(key, entry.value, minutes, scenario, samples, actions);
        if (actions.size() == before && key != "minute" && key != "every" && key != "per" &&
            key != "over") {
            entry.key.fail(phrase("%1 is empty; say what, or remove the event", inQuotes(key)));
        }
    }
    if (actions.empty()) {
        node.fail(
            phrase("the event does nothing; give it set, keep, release, place, remove or infect"));
    }
    return actions;
}

void writeOutbreak(YamlWriter& out, const Outbreak& outbreak) {
    out.map(YamlWriter::Style::Flow, [&] {
        if (!outbreak.text.empty()) {
            out.key("text").text(spelling(outbreak.text));
        }
        out.key("count").integer(outbreak.count);
    });
}

} // namespace

std::vector<ScheduledEvent> readEvents(const Node& list, Scenario& scenario,
                                       SampleFinder& samples) {
    std::vector<ScheduledEvent> events;
    for (const Node& node : mapOrList(list)) {
        node.allowOnly({"minute", "every", "per", "over", "set", "keep", "release", "place",
                        "remove", "infect"});
        const auto minute = static_cast<float>(node.require("minute").number(eventMinuteRange));
        float every = 0;
        if (const auto repeat = node.find("every")) {
            every = static_cast<float>(repeat->number(eventMinuteRange));
            locating(repeat->origin(), [&] { checkRepeat(every); });
        }
        const auto per = node.find("per");
        if (per && !node.find("release")) {
            per->fail(phrase("only 'release' can go by the population; remove 'per'"));
        }
        const int alive = per ? per->integer({0, mostCreatures}) : 0;
        for (ScheduledEvent::Action& action : readEntry(node, scenario, samples)) {
            const bool releases = std::holds_alternative<Founders>(action);
            events.push_back({minute, std::move(action), every, releases ? alive : 0});
        }
        if (events.size() > mostScheduledEvents) {
            node.fail(
                phrase("more than the limit of %1 events", std::to_string(mostScheduledEvents)));
        }
    }
    return events;
}

std::vector<ScheduledEvent> readFoundersTypos(const Node& list, const Scenario& scenario) {
    std::vector<ScheduledEvent> events;
    for (const Node& node : mapOrList(list)) {
        if (events.size() == mostScheduledEvents) {
            node.fail(
                phrase("more than the limit of %1 events", std::to_string(mostScheduledEvents)));
        }
        const Outbreak outbreak = readOutbreak(node, scenario);
        const auto mayCatchIt = [&](const Founders& group) {
            return group.sample || canInfect(outbreak.text, group.word);
        };
        if (!outbreak.text.empty() && std::ranges::none_of(scenario.founders, mayCatchIt)) {
            node.fail(phrase("no founder's word contains the typo %1, so it could infect nobody",
                             inQuotes(spelling(outbreak.text))));
        }
        events.push_back({0, outbreak});
    }
    return events;
}

void writeEvent(YamlWriter& out, const ScheduledEvent& event,
                std::span<const FrozenSample> samples) {
    constexpr auto flow = YamlWriter::Style::Flow;
    out.map(flow, [&] {
        out.key("minute").number(event.minute);
        if (event.every > 0) {
            out.key("every").number(event.every);
        }
        if (event.per > 0) {
            out.key("per").integer(event.per);
        }
        out.key(eventActionNames[event.action.index()]);
        if (const auto* const change = std::get_if<SettingChange>(&event.action)) {
            out.map(flow, [&] { out.key(change->key).value(change->value); });
            if (change->over > 0) {
                out.key("over").number(change->over);
            }
        } else if (const auto* const bottleneck = std::get_if<Bottleneck>(&event.action)) {
            out.integer(bottleneck->keep);
        } else if (const auto* const group = std::get_if<Founders>(&event.action)) {
            writeFounders(out, *group, samples);
        } else if (const auto* const piece = std::get_if<Piece>(&event.action)) {
            writePiece(out, *piece);
        } else if (const auto* const removal = std::get_if<PieceRemoval>(&event.action)) {
            out.map(flow, [&] {
                out.key("kind").text(nameOf(removal->thing));
                if (removal->at) {
                    out.key("at").numbers({removal->at->x, removal->at->y});
                }
            });
        } else if (const auto* const outbreak = std::get_if<Outbreak>(&event.action)) {
            writeOutbreak(out, *outbreak);
        }
    });
}

} // namespace morpheme
