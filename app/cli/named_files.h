#pragma once

#include "app/cli/subcommand.h"

namespace morpheme {

/// The files that a command line names, so that no output goes over an input or another output.
class NamedFiles {
public:
    void add(const Option& option, const std::string& path);

    /// Throws an InputError for an output that cannot be written, or that would cost another file.
    void check(const Subcommand& command, bool json) const;

    /// Whether an output is "-". The report for people then goes to standard error.
    bool takeStandardOutput() const;

private:
    struct Named {
        std::string option;
        std::string path;
    };

    void checkApart(const Named& output, const Subcommand& command) const;

    std::vector<Named> inputs_;
    std::vector<Named> outputs_;
};

} // namespace morpheme
