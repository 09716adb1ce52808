#include "core/grammar/parser.h"

#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

namespace morpheme::grammar {
namespace {

constexpr std::size_t longestText = 1'000'000;

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Reads the signs, names and numbers of one line.
class Scanner {
public:
    Scanner(std::string_view text, int line) : text_(text), line_(line) {}

    /// The next character after any space; 0 at the end.
    char peek() {
        while (at_ < text_.size()) {
            if (text_[at_] == '#') {
                at_ = std::min(text_.find('\n', at_), text_.size());
            } else if (std::string_view(" \t\r\n").find(text_[at_]) != std::string_view::npos) {
                ++at_;
            } else {
                return text_[at_] == 0 ? '?' : text_[at_];
            }
        }
        return 0;
    }

    std::size_t here() {
        peek();
        return at_;
    }

    bool take(std::string_view sign) {
        const bool found = text_.substr(here()).starts_with(sign);
        at_ += found ? sign.size() : 0;
        return found;
    }

    void expect(std::string_view sign) {
        if (!take(sign)) {
            miss(inQuotes(sign));
        }
    }

    /// A command's name has hyphens, which after a parameter would be minus signs.
    std::string_view name(bool hyphens) {
        if (!isLetter(peek())) {
            miss(phrase("a name"));
        }
        const std::size_t from = at_;
        while (at_ < text_.size() &&
               (isLetter(text_[at_]) || isDigit(text_[at_]) ||
                (hyphens && text_[at_] == '-' && !text_.substr(at_).starts_with("->")))) {
            ++at_;
        }
        return text_.substr(from, at_ - from);
    }

    double number() {
        const std::size_t from = here();
        double value = 0;
        const auto [end, error] =
            std::from_chars(text_.data() + from, text_.data() + text_.size(), value);
        if (error == std::errc::invalid_argument) {
            miss(phrase("a number"));
        }
        at_ = end - text_.data();
        if (error != std::errc() || !std::isfinite(value)) {
            fail(from,
                 phrase("%1 is not a finite number", inQuotes(text_.substr(from, at_ - from))));
        }
        return value;
    }

    /// The index of a name that has just been read.
    int find(std::string_view word, Names known, std::string_view kind) const {
        try {
            return lookUp(word, known, kind);
        } catch (const InputError& error) {
            fail(at_ - word.size(), error.what());
        }
    }

    [[noreturn]] void miss(const std::string& wanted) {
        if (peek() == 0) {
            fail(at_, phrase("%1 is missing at the end", wanted));
        }
        const std::string_view found = text_.substr(at_, text_.find(' ', at_) - at_);
        fail(at_, phrase("expected %1, not %2", wanted, inQuotes(found)));
    }

    /// Marks from `from` to what has been read, or else `length` characters.
    [[noreturn]] void fail(std::size_t from, const std::string& cause,
                           std::size_t length = 0) const {
        length = length > 0 ? length : std::max<std::size_t>(1, at_ - from);
        throw SyntaxError({line_, static_cast<int>(from), static_cast<int>(length)}, cause);
    }

private:
    std::string_view text_;
    int line_;
    std::size_t at_ = 0;
};

class Parser {
public:
    Grammar read(std::string_view start, std::string_view productions) {
        // Heads first, since a successor may call a production from further down.
        std::vector<std::pair<Scanner, Head>> lines;
        for (int number = 1; !productions.empty(); ++number) {
            const std::size_t end = std::min(productions.find('\n'), productions.size());
            if (Scanner in(productions.substr(0, end), number); in.peek() != 0) {
                Head head = readHead(in);
                lines.emplace_back(in, std::move(head));
            }
            productions.remove_prefix(std::min(end + 1, productions.size()));
        }
        for (auto& [in, head] : lines) {
            parameters_ = head.parameters;
            const Condition condition = in.take(":") ? readCondition(in) : Condition();
            in.expect("->");
            grammar_.productions[head.production].pairs.push_back({condition, readAll(in)});
        }
        parameters_.clear();
        Scanner in(start, 0);
        grammar_.start = readAll(in);
        return std::move(grammar_);
    }

private:
    struct Head {
        int production = 0;
        std::vector<std::string_view> parameters;
    };

    Head readHead(Scanner& in) {
        const std::size_t from = in.here();
        const std::string_view name = in.name(true);
        if (findName(name, commandNames)) {
            in.fail(from, phrase("%1 is a command of the turtle; give the production another name",
                                 inQuotes(name)));
        }
        const auto [entry, fresh] = index_.emplace(lowerCase(name), std::ssize(names_));
        Head head{entry->second - static_cast<int>(commandNames.size())};
        if (in.take("(") && !in.take(")")) {
            do {
                const std::size_t at = in.here();
                const std::string_view parameter = in.name(false);
                if (findName(parameter, head.parameters) ||
                    head.parameters.size() == mostParameters) {
                    in.fail(
                        at,
                        phrase("a production has up to 3 parameters, each with a name of its own"));
                }
                head.parameters.push_back(parameter);
            } while (in.take(","));
            in.expect(")");
        }
        if (fresh) {
            if (grammar_.productions.size() == mostProductions) {
                in.fail(from, phrase("more than the limit of %1 productions",
                                     std::to_string(mostProductions)));
            }
            names_.push_back(name);
            grammar_.productions.push_back(
                {std::string(name), {head.parameters.begin(), head.parameters.end()}});
        }
        checkCount(in, from, name, grammar_.productions[head.production].parameters.size(),
                   head.parameters.size());
        return head;
    }

    static void checkCount(const Scanner& in, std::size_t from, std::string_view name,
                           std::size_t wanted, std::size_t given) {
        if (wanted != given) {
            in.fail(from, phrase("%1 takes %2 in its brackets, not %3", inQuotes(name),
                                 std::to_string(wanted), std::to_string(given)));
        }
    }

    int readParameter(Scanner& in) const {
        const std::size_t from = in.here();
        const std::string_view name = in.name(false);
        if (parameters_.empty()) {
            in.fail(from, phrase("there are no parameters here; give a number in place of %1",
                                 inQuotes(name)));
        }
        return in.find(name, parameters_, "parameter");
    }

    Condition readCondition(Scanner& in) const {
        const int parameter = readParameter(in);
        for (std::size_t i = 0; i < relationSigns.size(); ++i) {
            if (in.take(relationSigns[i])) {
                if (static_cast<Relation>(i) == Relation::Equal) {
                    in.take("=");
                }
                return {parameter, static_cast<Relation>(i), in.number()};
            }
        }
        in.miss(">, <, >=, <=, =, !=");
    }

    Operand readOperand(Scanner& in) const {
        return isLetter(in.peek()) ? Operand{.parameter = readParameter(in)} : Operand{in.number()};
    }

    Formula readFormula(Scanner& in) const {
        Formula formula{readOperand(in)};
        for (const char* const sign : {"+", "-", "*", "/"}) {
            if (const std::size_t from = in.here(); in.take(sign)) {
                formula.sign = *sign;
                formula.right = readOperand(in);
                if (*sign == '/' && formula.right.parameter < 0 && formula.right.constant == 0) {
                    in.fail(from, phrase("this divides by zero"));
                }
                break;
            }
        }
        return formula;
    }

    std::size_t readArguments(Scanner& in, Symbol& symbol) const {
        std::size_t count = 0;
        if (in.take("(") && !in.take(")")) {
            do {
                symbol.arguments[std::min<std::size_t>(count++, mostParameters - 1)] =
                    readFormula(in);
            } while (in.take(","));
            in.expect(")");
        }
        return count;
    }

    Symbol readBlock(Scanner& in, int depth) const {
        const std::size_t from = in.here();
        const bool branch = in.take("[");
        if (!branch) {
            in.take("{");
        }
        if (depth == deepestBrackets) {
            in.fail(from, phrase("brackets are nested deeper than the limit of %1",
                                 std::to_string(deepestBrackets)));
        }
        Symbol block{.op = branch ? Op::Branch : Op::Repeat, .inner = readSymbols(in, depth + 1)};
        if (!in.take(branch ? "]" : "}")) {
            in.fail(from, phrase("this bracket is never closed; add %1", branch ? "]" : "}"), 1);
        }
        if (!branch) {
            in.expect("(");
            block.arguments[0] = readFormula(in);
            in.expect(")");
        }
        return block;
    }

    Symbol readNamed(Scanner& in) const {
        const std::size_t from = in.here();
        if (!isLetter(in.peek())) {
            in.miss(phrase("a command"));
        }
        const std::string_view name = in.name(true);
        const auto known = index_.find(lowerCase(name));
        const int index =
            known != index_.end() ? known->second : findName(name, commandNames).value_or(-1);
        if (index < 0) {
            in.find(name, names_, "command or production");
        }
        const int production = index - static_cast<int>(commandNames.size());
        Symbol symbol{production < 0 ? static_cast<Op>(index) : Op::Call, std::max(production, 0)};
        if (const std::size_t given = readArguments(in, symbol); production >= 0) {
            checkCount(in, from, name, grammar_.productions[production].parameters.size(), given);
        } else if (given > 0) {
            checkCount(in, from, name, 1, given);
        }
        return symbol;
    }

    Symbols readSymbols(Scanner& in, int depth) const {
        Symbols symbols;
        for (char next = in.peek(); next != 0 && next != ']' && next != '}'; next = in.peek()) {
            symbols.push_back(next == '[' || next == '{' ? readBlock(in, depth) : readNamed(in));
        }
        return symbols;
    }

    Symbols readAll(Scanner& in) const {
        Symbols symbols = readSymbols(in, 0);
        if (in.peek() != 0) {
            in.fail(in.here(), phrase("this bracket closes nothing"));
        }
        return symbols;
    }

    Grammar grammar_;
    std::vector<std::string_view> names_{commandNames.begin(),
                                         commandNames.end()}; ///< then productions
    std::map<std::string, int> index_;                        ///< into names_, of productions
    std::vector<std::string_view> parameters_;
};

} // namespace

Grammar parseGrammar(std::string_view start, std::string_view productions, int rewrites) {
    if (start.size() + productions.size() > longestText) {
        throw SyntaxError({start.size() > productions.size() ? 0 : 1},
                          phrase("a grammar has up to %1 characters", std::to_string(longestText)));
    }
    Grammar grammar = Parser().read(start, productions);
    grammar.rewrites = rewrites;
    return grammar;
}

} // namespace morpheme::grammar
