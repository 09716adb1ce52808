#include "core/history/shared_genomes.h"
#include "core/ecology/scenario/sample_table.h"
#include "core/ecology/world/world_state.h"
#include <algorithm>
#include <charconv>

namespace morpheme {
namespace {

constexpr char referenceMark = '\x01'; ///< which no YAML text has

void changeTexts(RunSnapshot& snapshot, const std::function<void(std::string&)>& change) {
    RunHistory& history = snapshot.history;
    for (LoggedCommand& logged : history.log) {
        if (auto* const revise = std::get_if<Revise>(&logged.command)) {
            change(revise->text);
        } else if (auto* const thaw = std::get_if<Thaw>(&logged.command)) {
            change(thaw->sample);
        }
    }
    const auto changeState = [&](Checkpoint& checkpoint) {
        std::string state = withRevision(*checkpoint.state, change);
        // The run still holds its own, so copies of them all would double their memory.
        if (state != *checkpoint.state) {
            checkpoint.state = std::make_shared<const std::string>(std::move(state));
        }
    };
    std::ranges::for_each(history.checkpoints, changeState);
    changeState(snapshot.now);
    if (history.drafts) {
        change(history.drafts->scenario);
        std::ranges::for_each(history.drafts->rewound, change, &RewoundScenario::text);
        std::ranges::for_each(history.drafts->thawed, change, &Thaw::sample);
    }
}

std::vector<std::string> genomesOf(const Scenario& scenario) {
    return mapped(samplesOf(scenario), &FrozenSample::text);
}

} // namespace

void takeOutGenomes(RunSnapshot& snapshot) {
    constexpr std::string_view key = "genomes: ";
    constexpr std::string_view base64 =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    std::vector<std::string> genomes = genomesOf(*snapshot.history.scenario);
    const auto inScenario = std::ssize(genomes);
    changeTexts(snapshot, [&](std::string& text) {
        std::string shortened;
        std::string_view rest = text;
        for (std::size_t at = 0; (at = rest.find(key)) != std::string_view::npos;) {
            at += key.size() + (rest.substr(at + key.size()).starts_with('"') ? 1 : 0);
            const std::string_view own = rest.substr(at, rest.find_first_not_of(base64, at) - at);
            auto known = std::ranges::find(genomes, own);
            if (known == genomes.end()) {
                known = genomes.emplace(known, own);
            }
            shortened.append(rest.substr(0, at))
                .append(referenceMark + std::to_string(known - genomes.begin()));
            rest.remove_prefix(at + own.size());
        }
        text = std::move(shortened.append(rest));
    });
    snapshot.history.genomes.assign(genomes.begin() + inScenario, genomes.end());
}

void putBackGenomes(RunSnapshot& snapshot, std::vector<std::string> genomes) {
    std::ranges::move(std::exchange(snapshot.history.genomes, {}), std::back_inserter(genomes));
    changeTexts(snapshot, [&](std::string& text) {
        std::string whole;
        std::string_view rest = text;
        for (std::size_t at = 0; (at = rest.find(referenceMark)) != std::string_view::npos;) {
            std::size_t index = genomes.size();
            const char* const end = rest.data() + rest.size();
            const char* const next = std::from_chars(rest.data() + at + 1, end, index).ptr;
            requireSound(index < genomes.size(), "a sample's genomes");
            whole.append(rest.substr(0, at)).append(genomes[index]);
            rest = {next, end};
        }
        text = std::move(whole.append(rest));
    });
}

} // namespace morpheme
