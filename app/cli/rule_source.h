#pragma once

#include "app/cli/subcommand.h"
#include "core/ecology/scenario/scenario.h"

namespace morpheme {

/// The rules that a command is about.
class RuleSource {
public:
    struct Found {
        Scenario scenario;
        int mind = 0;
        bool isDesk = false; ///< the scenario is the user's, and not only a holder for the rules
    };

    Options options();

    // These throw an InputError.
    Found find() const;
    RuleBook read() const;

private:
    std::optional<std::string> path_;
    std::string mind_{usualMind};
};

} // namespace morpheme
