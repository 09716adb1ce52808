#include "app/cli/rule_source.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/formats/any_file.h"
#include "core/mind/rules_file.h"

namespace morpheme {

Options RuleSource::options() {
    return {inputOption("rules",
                        "Rules, a shipped mind, or a scenario or saved world that has them "
                        "(default: the built-in ones)",
                        path_),
            {"--mind", "NAME", "Which of a scenario's minds, or a shipped one",
             [this](const std::string& text) { mind_ = text; }}};
}

RuleSource::Found RuleSource::find() const {
    Found found;
    if (path_ && !isFile(*path_) && findName(*path_, shippedMindNames)) {
        found.scenario.rules = shippedMind(*path_);
    } else if (path_) {
        const FileContents contents = readAnyFile(locateScenario(*path_));
        if (const auto* const book = std::get_if<RuleBook>(&contents)) {
            found.scenario.rules = *book;
        } else if (const auto* const saved = std::get_if<Run>(&contents)) {
            found = {*saved->world().scenario, 0, true};
        } else if (const auto* const scenario = std::get_if<Scenario>(&contents)) {
            found = {*scenario, 0, true};
        } else {
            throw InputError({*path_}, "this file's kind is " + inQuotes(kindNameOf(contents)) +
                                           "; give rules, a scenario or a saved world");
        }
    }
    found.mind = locating({"--mind"}, [&] { return findOrAddMind(found.scenario, mind_); });
    return found;
}

RuleBook RuleSource::read() const {
    const Found found = find();
    return found.scenario.rulesOf(found.mind);
}

} // namespace morpheme
