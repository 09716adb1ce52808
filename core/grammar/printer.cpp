#include "core/grammar/printer.h"

#include "core/base/text.h"

namespace morpheme::grammar {
namespace {

using Strings = std::vector<std::string>;

std::string joined(const Strings& parts, std::string_view gap) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(text.empty() ? "" : gap).append(part);
    }
    return text;
}

std::string inBrackets(const Strings& parts) {
    return parts.empty() ? "" : "(" + joined(parts, ", ") + ")";
}

template <typename Argument>
std::string symbolText(Op op, int production, const std::string& inner, const Grammar& grammar,
                       Argument argument) {
    if (op == Op::Branch) {
        return "[" + inner + "]";
    }
    if (op != Op::Call) {
        return (op == Op::Repeat ? "{" + inner + "}"
                                 : std::string(commandNames[static_cast<std::size_t>(op)])) +
               inBrackets({argument(0)});
    }
    Strings arguments(grammar.productions[production].parameters.size());
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        arguments[i] = argument(i);
    }
    return grammar.productions[production].name + inBrackets(arguments);
}

std::string symbolsText(const Symbols& symbols, const Strings& parameters, const Grammar& grammar) {
    const auto operandText = [&](Operand operand) {
        return operand.parameter < 0 ? numberText(operand.constant) : parameters[operand.parameter];
    };
    Strings parts;
    for (const Symbol& symbol : symbols) {
        parts.push_back(symbolText(
            symbol.op, symbol.production, symbolsText(symbol.inner, parameters, grammar), grammar,
            [&](std::size_t i) {
                const auto& [left, sign, right] = symbol.arguments[i];
                return operandText(left) +
                       (sign == 0 ? "" : std::string{' ', sign, ' '} + operandText(right));
            }));
    }
    return joined(parts, " ");
}

} // namespace

std::string startText(const Grammar& grammar) {
    return symbolsText(grammar.start, {}, grammar);
}

std::string productionsText(const Grammar& grammar) {
    std::string text;
    for (const auto& [name, parameters, pairs] : grammar.productions) {
        for (const auto& [condition, successor] : pairs) {
            Strings words{name + inBrackets(parameters)};
            if (condition.parameter >= 0) {
                words.insert(
                    words.end(),
                    {":", parameters[condition.parameter],
                     std::string(relationSigns[static_cast<std::size_t>(condition.relation)]),
                     numberText(condition.constant)});
            }
            words.insert(words.end(), {"->", symbolsText(successor, parameters, grammar)});
            text.append(trimmed(joined(words, " "))).append("\n");
        }
    }
    return text;
}

std::string commandsText(std::span<const Command> commands, const Grammar& grammar) {
    Strings parts;
    for (std::size_t at = 0; at < commands.size(); at += commands[at].span + 1) {
        const Command& command = commands[at];
        parts.push_back(symbolText(command.op, command.production,
                                   commandsText(commands.subspan(at + 1, command.span), grammar),
                                   grammar,
                                   [&](std::size_t i) { return numberText(command.values[i]); }));
    }
    return joined(parts, " ");
}

} // namespace morpheme::grammar
