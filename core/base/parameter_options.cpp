#include "core/base/parameter_options.h"

#include "core/base/error.h"

#include <algorithm>

namespace morpheme {

std::string optionName(std::string_view key) {
    std::string name = "--" + std::string(key.substr(key.find('.') + 1));
    std::ranges::replace(name, '_', '-');
    return name;
}

std::string optionsBetween(const Parameters& usual, const Parameters& actual) {
    std::string text;
    for (std::size_t i = 0; i < actual.size(); ++i) {
        if (actual[i].get() != usual[i].get() || actual[i].key.ends_with("seed")) {
            text.append(" ").append(optionName(actual[i].key)).append(" ").append(actual[i].get());
        }
    }
    return text;
}

Parameters joined(std::initializer_list<Parameters> tables) {
    Parameters all;
    for (const Parameters& table : tables) {
        all.insert(all.end(), table.begin(), table.end());
    }
    return all;
}

void assignPair(const Parameters& table, std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        const Parameter& example = table.front();
        throw InputError(phrase("%1 has no '='; write KEY=VALUE, such as %2", inQuotes(assignment),
                                std::string(example.key) + "=" + example.get()));
    }
    assign(table, trimmed(assignment.substr(0, equals)), assignment.substr(equals + 1));
}

} // namespace morpheme
