#include "core/grammar/variation.h"

#include <algorithm>

namespace morpheme::grammar {
namespace {

constexpr int largestConstant = 10;
constexpr std::size_t longestSuccessor = 24; ///< in symbols; the direct encoding has no such limit
constexpr int deepestBlock = 6;

template <typename List>
auto& anyOf(List& list, Random& random) {
    return list[random.below(list.size())];
}

int between(int low, int high, Random& random) {
    return low + random.below(high - low + 1);
}

/// A symbol by the list that it stands in.
struct Site {
    Symbols* list;
    std::size_t index;
    int depth;

    Symbol& symbol() const { return (*list)[index]; }
    Symbols::iterator place() const { return list->begin() + static_cast<std::ptrdiff_t>(index); }
};

void collect(Symbols& symbols, int depth, std::vector<Site>& sites) {
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        sites.push_back({&symbols, i, depth});
        collect(symbols[i].inner, depth + 1, sites);
    }
}

std::vector<Site> sitesOf(Symbols& symbols) {
    std::vector<Site> sites;
    collect(symbols, 0, sites);
    return sites;
}

/// Makes and changes the symbols of one successor, or of the start.
class Editor {
public:
    Editor(const Grammar& grammar, std::size_t parameters, Random& random)
        : grammar_(grammar), parameters_(static_cast<int>(parameters)), random_(random) {}

    Symbols block() {
        Symbols symbols(between(1, 3, random_));
        std::ranges::generate(symbols, [this] { return symbol(); });
        const float kind = random_.uniform();
        if (kind < 0.25F) {
            return {{.op = Op::Branch, .inner = std::move(symbols)}};
        }
        if (kind < 0.5F && !grammar_.productions.empty()) {
            return {{Op::Repeat, 0, {Formula{operand()}}, std::move(symbols)}};
        }
        return symbols;
    }

    Symbols blocks(int count) {
        Symbols symbols;
        for (int i = 0; i < count; ++i) {
            std::ranges::move(block(), std::back_inserter(symbols));
        }
        return symbols;
    }

    Condition condition() {
        if (parameters_ == 0) {
            return {};
        }
        return {random_.below(parameters_),
                random_.chance(0.75F) ? Relation::Above : Relation::Below,
                static_cast<double>(between(0, 6, random_))};
    }

    void change(Symbols& symbols) {
        const std::vector<Site> sites = sitesOf(symbols);
        const float kind = random_.uniform();
        if (sites.empty() || kind < 0.2F) {
            insert(symbols, block(), false);
            return;
        }
        const Site site = anyOf(sites, random_);
        Symbol& chosen = site.symbol();
        if (kind < 0.35F) {
            site.list->erase(site.place(), site.place() + runLength(site));
        } else if (kind < 0.55F && chosen.op <= Op::Call) {
            chosen = symbol();
        } else if (Formula& formula = chosen.arguments[argumentOf(chosen)];
                   kind < 0.85F || parameters_ == 0) {
            nudge(formula);
        } else {
            formula = chosen.op == Op::Call ? sum() : Formula{operand()};
        }
    }

    /// Puts a run in at any place, or in place of one symbol.
    void insert(Symbols& symbols, Symbols run, bool replacing) {
        adapt(run);
        std::vector<Site> sites = sitesOf(symbols);
        if (!replacing || sites.empty()) {
            sites.push_back({&symbols, symbols.size(), 0});
        }
        const Site site = anyOf(sites, random_);
        const std::vector<Site> added = sitesOf(run);
        const bool tooLong =
            !grammar_.productions.empty() && sites.size() + added.size() > longestSuccessor;
        if (added.empty() ||
            site.depth + std::ranges::max(added, {}, &Site::depth).depth > deepestBlock) {
            return;
        }
        if ((replacing || tooLong) && site.index < site.list->size()) {
            site.list->erase(site.place());
        }
        if (!tooLong || added.size() == 1) {
            site.list->insert(site.place(), run.begin(), run.end());
        }
    }

    Symbols runFrom(Symbols symbols) {
        const std::vector<Site> sites = sitesOf(symbols);
        if (sites.empty()) {
            return {};
        }
        const Site site = anyOf(sites, random_);
        return {site.place(), site.place() + runLength(site)};
    }

    /// Another grammar's symbols may name productions and parameters that this one lacks.
    void adapt(Symbols& symbols) const {
        for (Symbol& each : symbols) {
            if (each.op == Op::Call) {
                each.production %= static_cast<int>(grammar_.productions.size());
            }
            for (Formula& formula : each.arguments) {
                adapt(formula.left.parameter);
                adapt(formula.right.parameter);
            }
            adapt(each.inner);
        }
    }

    void adapt(int& parameter) const { parameter = std::min(parameter, parameters_ - 1); }

    void nudge(Formula& formula) {
        Operand& chosen = formula.sign != 0 && (formula.left.parameter >= 0 || random_.chance(0.5F))
                              ? formula.right
                              : formula.left;
        if (chosen.parameter >= 0) {
            chosen = operand();
        } else {
            const int step = between(1, 2, random_) * (random_.chance(0.5F) ? 1 : -1);
            chosen.constant = std::clamp<double>(chosen.constant + step, 1, largestConstant);
        }
    }

private:
    Operand operand() {
        if (parameters_ > 0 && random_.chance(0.4F)) {
            return {.parameter = random_.below(parameters_)};
        }
        return {static_cast<double>(between(1, 4, random_))};
    }

    Formula sum() {
        constexpr std::string_view signs = "--++*/";
        return {parameters_ > 0 && random_.chance(0.7F)
                    ? Operand{.parameter = random_.below(parameters_)}
                    : operand(),
                anyOf(signs, random_), operand()};
    }

    Symbol symbol() {
        if (!grammar_.productions.empty() && random_.chance(0.3F)) {
            return {Op::Call, random_.below(grammar_.productions.size()), {sum(), sum(), sum()}};
        }
        const Op op = random_.chance(0.2F) ? Op::Forward
                                           : static_cast<Op>(random_.below(commandNames.size()));
        return {op, 0, {Formula{operand()}}};
    }

    int argumentOf(const Symbol& chosen) {
        return chosen.op == Op::Call
                   ? random_.below(std::max<std::size_t>(
                         1, grammar_.productions[chosen.production].parameters.size()))
                   : 0;
    }

    int runLength(const Site& site) {
        return std::min(between(1, 3, random_), static_cast<int>(site.list->size() - site.index));
    }

    const Grammar& grammar_;
    int parameters_;
    Random& random_;
};

/// With no pair in use, it is the start that changes.
template <typename AnyGrammar>
auto* pairToChange(AnyGrammar& grammar, const UsedRules& used, std::size_t& parameters,
                   Random& random) {
    decltype(grammar.productions[0].pairs.data()) pair = nullptr;
    parameters = 0;
    if (!used.empty()) {
        const auto [production, index] = anyOf(used, random);
        parameters = grammar.productions[production].parameters.size();
        pair = &grammar.productions[production].pairs[index];
    }
    return pair;
}

} // namespace

Grammar randomGrammar(Encoding encoding, Random& random) {
    Grammar grammar;
    if (encoding == Encoding::Direct) {
        grammar.start = Editor(grammar, 0, random).blocks(between(5, 50, random));
        return grammar;
    }
    grammar.productions.resize(between(10, 20, random));
    for (int i = 0; Production & production : grammar.productions) {
        production.name = "P" + std::to_string(i++);
        production.parameters = {"n0", "n1", "n2"};
        production.parameters.resize(between(1, mostParameters, random));
        Editor editor(grammar, production.parameters.size(), random);
        production.pairs.resize(between(2, 4, random));
        for (ProductionCase& pair : production.pairs) {
            pair = {editor.condition(), editor.blocks(between(1, 3, random))};
        }
    }
    Symbol& call = grammar.start.emplace_back(Symbol{Op::Call});
    for (Formula& argument : call.arguments) {
        argument.left.constant = between(1, largestConstant, random);
    }
    grammar.rewrites = between(4, 12, random);
    return grammar;
}

void mutate(Grammar& grammar, const UsedRules& used, Random& random) {
    std::size_t parameters = 0;
    ProductionCase* const pair = pairToChange(grammar, used, parameters, random);
    Editor editor(grammar, parameters, random);
    const float kind = random.uniform();
    if (pair == nullptr) {
        editor.change(grammar.start);
    } else if (kind < 0.04F) {
        grammar.rewrites =
            std::clamp(grammar.rewrites + (random.chance(0.5F) ? 1 : -1), 1, mostRewrites);
    } else if (kind < 0.1F) {
        Editor(grammar, 0, random).nudge(anyOf(anyOf(grammar.start, random).arguments, random));
    } else if (kind < 0.18F) {
        pair->condition = editor.condition();
    } else {
        editor.change(pair->successor);
    }
}

void recombine(Grammar& grammar, const UsedRules& used, const Grammar& donor,
               const UsedRules& donorUsed, Random& random) {
    std::size_t parameters = 0;
    const ProductionCase* const given = pairToChange(donor, donorUsed, parameters, random);
    ProductionCase* const pair = pairToChange(grammar, used, parameters, random);
    Editor editor(grammar, parameters, random);
    const float kind = random.uniform();
    if (pair != nullptr && given != nullptr && kind < 0.3F) {
        pair->successor = given->successor;
        editor.adapt(pair->successor);
        if (kind < 0.15F) {
            pair->condition = given->condition;
            editor.adapt(pair->condition.parameter);
        }
    } else {
        Symbols run = editor.runFrom(given ? given->successor : donor.start);
        editor.insert(pair ? pair->successor : grammar.start, std::move(run), random.chance(0.5F));
    }
}

} // namespace morpheme::grammar
