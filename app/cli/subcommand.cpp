#include "app/cli/subcommand.h"

#include "core/base/parameter_options.h"

namespace morpheme {

Option optionFor(const Parameter& parameter) {
    const std::string name = optionName(parameter.key);
    if (parameter.isSwitch()) {
        return {name, "", std::string(parameter.help), parameter.set, Option::Kind::Flag};
    }
    return {name, parameter.choices.empty() ? "N" : "NAME",
            std::string(parameter.help) + " (" + domainText(parameter) + "; default " +
                parameter.get() + ")",
            parameter.set};
}

Option inputOption(std::string name, std::string help, std::optional<std::string>& path) {
    return {std::move(name),        "FILE",
            std::move(help),        [&path](const std::string& text) { path = text; },
            Option::Kind::Optional, Option::File::Input};
}

Option requiredInput(std::string name, std::string help, std::optional<std::string>& path) {
    Option option = inputOption(std::move(name), std::move(help), path);
    option.kind = Option::Kind::Required;
    return option;
}

Option outputOption(std::string name, std::string help, std::optional<std::string>& path) {
    Option option = inputOption(std::move(name), std::move(help), path);
    option.file = Option::File::Output;
    return option;
}

Options CommonOptions::options() {
    return {{"--seed", "N", "Seed of the random numbers",
             [this](const std::string& text) { seed = parseSeed(text); }},
            optionFor(number("threads", threads, {0, 1024}, "",
                             "Threads; 0 is one for each usable core. The result is the same")),
            optionFor(choice("simd", simd, simdNames,
                             "The vector kernel or its scalar twin. The result is the same")),
            optionFor(toggle("json", json, "Print one JSON object and nothing else"))};
}

} // namespace morpheme
