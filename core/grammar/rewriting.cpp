#include "core/grammar/rewriting.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace morpheme::grammar {
namespace {

bool holds(const Condition& condition, const Values& values) {
    if (condition.parameter < 0) {
        return true;
    }
    const double value = values[condition.parameter];
    switch (condition.relation) {
    case Relation::AtLeast:
        return value >= condition.constant;
    case Relation::AtMost:
        return value <= condition.constant;
    case Relation::Unequal:
        return value != condition.constant;
    case Relation::Above:
        return value > condition.constant;
    case Relation::Below:
        return value < condition.constant;
    default:
        return value == condition.constant;
    }
}

/// No production sees its neighbours, so depth first gives the string that parallel passes would.
class Rewriter {
public:
    Rewriter(const Grammar& grammar, int limit) : grammar_(grammar), limit_(limit) {
        used_.reserve(grammar.productions.size());
        for (const Production& production : grammar.productions) {
            used_.emplace_back(production.pairs.size());
        }
    }

    Expansion run() {
        write(grammar_.start, {"start", {}, grammar_.rewrites});
        return std::move(result_);
    }

private:
    struct Scope {
        std::string_view name;
        Values values;
        int rewritesLeft;
    };

    static double valueOf(const Formula& formula, const Scope& scope) {
        const auto read = [&](Operand operand) {
            return operand.parameter < 0 ? operand.constant : scope.values[operand.parameter];
        };
        double value = read(formula.left);
        switch (formula.sign) {
        case '+':
            value += read(formula.right);
            break;
        case '-':
            value -= read(formula.right);
            break;
        case '*':
            value *= read(formula.right);
            break;
        case '/':
            if (read(formula.right) == 0) {
                throw InputError(
                    phrase("%1 divides by zero; give it a condition that rules that out",
                           inQuotes(scope.name)));
            }
            value /= read(formula.right);
            break;
        default:
            break;
        }
        if (!std::isfinite(value)) {
            throw InputError(phrase("a number in %1 grows without bound; use fewer rewrites",
                                    inQuotes(scope.name)));
        }
        return value;
    }

    void write(const Symbols& symbols, const Scope& scope) {
        for (const Symbol& symbol : symbols) {
            if (++written_ > limit_) {
                throw InputError(
                    phrase("the grammar grows past the limit of %1 symbols; use fewer rewrites",
                           std::to_string(limit_)));
            }
            Command command{symbol.op, symbol.production};
            const std::size_t count =
                symbol.op == Op::Call ? grammar_.productions[symbol.production].parameters.size()
                                      : static_cast<std::size_t>(symbol.op != Op::Branch);
            for (std::size_t i = 0; i < count; ++i) {
                command.values[i] = valueOf(symbol.arguments[i], scope);
            }
            if (symbol.op == Op::Call && scope.rewritesLeft > 0) {
                apply(command, scope.rewritesLeft - 1);
                continue;
            }
            const std::size_t at = result_.commands.size();
            result_.commands.push_back(command);
            write(symbol.inner, scope);
            result_.commands[at].span = static_cast<int>(result_.commands.size() - at - 1);
        }
    }

    void apply(const Command& call, int rewritesLeft) {
        const Production& production = grammar_.productions[call.production];
        for (int i = 0; i < std::ssize(production.pairs); ++i) {
            if (holds(production.pairs[i].condition, call.values)) {
                if (!used_[call.production][i]) {
                    used_[call.production][i] = true;
                    result_.applied.emplace_back(call.production, i);
                }
                write(production.pairs[i].successor, {production.name, call.values, rewritesLeft});
                return;
            }
        }
    }

    const Grammar& grammar_;
    int limit_;
    int written_ = 0;
    std::vector<std::vector<bool>> used_;
    Expansion result_;
};

} // namespace

Expansion expand(const Grammar& grammar, int limit) {
    return Rewriter(grammar, limit).run();
}

} // namespace morpheme::grammar
