#include "core/ecology/creature/own_rules.h"
#include "core/base/error.h"
#include "core/mind/clauses.h"
#include "core/mind/rule_text.h"
#include "core/mind/rule_variation.h"

namespace morpheme {

namespace {

// Of the mutations of rules. The rest change one.
constexpr float newRuleShare = 0.6F;
constexpr float copiedRuleShare = 0.1F;
constexpr float lostRuleShare = 0.18F;
constexpr float gainedLossShare = 0.8F; ///< of those losses

void setGene(Genome& genome, RuleGene gene) {
    std::vector<RuleGene>& genes = genome.ruleGenes;
    std::erase_if(genes, [&](const RuleGene& other) { return other.locus == gene.locus; });
    if (genes.size() < mostRuleGenes) {
        const auto place = std::ranges::lower_bound(genes, gene.locus, {}, &RuleGene::locus);
        genes.insert(place, std::move(gene));
    }
}

void loseRule(Genome& genome, const OwnRules::Entry& entry, Tick tick) {
    std::erase_if(genome.mind, [&](RuleFactor gene) { return gene.rule == entry.locus; });
    if (entry.written >= 0) {
        setGene(genome, {entry.locus, "", tick});
    } else {
        genome.ruleGenes.erase(genome.ruleGenes.begin() + entry.gene);
    }
}

} // namespace

std::optional<Rule> ruleOf(const RuleGene& gene, const RuleBook& written) {
    try {
        return parseRule(gene.text, written.terms);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

OwnRules::OwnRules(std::shared_ptr<const RuleBook> written) : written_(std::move(written)) {
    for (int index = 0; const Rule& rule : written_->rules) {
        const std::uint32_t id = ruleIdOf(rule, written_->terms);
        entries_.push_back({&rule, id, id, index++});
    }
    survey();
}

OwnRules::OwnRules(const OwnRules& mind, std::span<const RuleGene> genes)
    : written_(mind.written_), entries_(mind.entries_) {
    for (int index = 0; const RuleGene& gene : genes) {
        express(gene, index++);
    }
    survey();
}

void OwnRules::survey() {
    for (const Entry& entry : entries_) {
        clauses_ += entry.rule->enabled ? clausesIn(entry.rule->condition) : 0;
        heedsCover_ |= entry.rule->state == State::Hide;
        forEachClause(entry.rule->condition, [&](const Condition& clause) {
            heedsCover_ |= written_->terms[clause.term].input == Input(Sense::Cover);
        });
    }
}

void OwnRules::express(const RuleGene& gene, int index) {
    if (gene.text.empty()) {
        std::erase_if(entries_, [&](const Entry& entry) { return entry.locus == gene.locus; });
        return;
    }
    std::optional<Rule> rule = ruleOf(gene, *written_);
    const std::uint32_t id = rule ? ruleIdOf(*rule, written_->terms) : 0;
    if (!rule || std::ranges::count(entries_, id, &Entry::id) > 0) {
        return;
    }
    const auto replaced = std::ranges::find(entries_, gene.locus, &Entry::locus);
    Entry& entry = replaced != entries_.end() ? *replaced : entries_.emplace_back();
    // The user's switch reaches what has been made of a rule, too.
    rule->enabled = entry.rule == nullptr || entry.rule->enabled;
    entry = {evolved_.emplace_back(std::make_shared<const Rule>(std::move(*rule))).get(), id,
             gene.locus, entry.written, index};
}

RuleOutcome OwnRules::judge(const Inputs& inputs, const Genome& genome) const {
    RuleOutcome verdict;
    for (int index = 0; index < std::ssize(entries_); ++index) {
        const Rule& rule = *entries_[index].rule;
        if (const float fit = rule.enabled ? written_->truth(rule.condition, inputs) : 0; fit > 0) {
            verdict.weigh(index, rule, fit, genome.factorOf(entries_[index].locus));
        }
    }
    return verdict;
}

RuleBook OwnRules::asWeighedBy(const Genome& genome) const {
    RuleBook book{written_->terms};
    for (const Entry& entry : entries_) {
        Rule& rule = book.rules.emplace_back(*entry.rule);
        rule.weight = std::min(1.0F, rule.weight * genome.factorOf(entry.locus));
    }
    return book;
}

void mutateRules(Genome& genome, const OwnRules& own, Tick tick, Random& random) {
    const RuleBook book = own.asWeighedBy({});
    const auto put = [&](const Rule& rule, std::optional<std::uint32_t> locus) {
        const std::uint32_t id = ruleIdOf(rule, book.terms);
        std::string text = ruleText(rule, book.terms);
        if (std::ranges::count(own.entries(), id, &OwnRules::Entry::id) == 0 &&
            text.size() <= longestRule) {
            setGene(genome, {locus.value_or(id), std::move(text), tick});
        }
    };
    const float draw = random.uniform();
    if (draw < newRuleShare || own.entries().empty()) {
        put(randomRule(book, random), std::nullopt);
        return;
    }
    const bool loses = draw < newRuleShare + lostRuleShare;
    std::vector<OwnRules::Entry> pool = own.entries();
    // Most losses fall on what was gained, or rules that do nothing would pile up.
    const auto isWritten = [](const OwnRules::Entry& entry) { return entry.written >= 0; };
    if (loses && random.chance(gainedLossShare) && !std::ranges::all_of(pool, isWritten)) {
        std::erase_if(pool, isWritten);
    }
    const OwnRules::Entry entry = pool[random.below(pool.size())];
    if (!entry.rule->enabled) {
        return;
    }
    if (loses) {
        loseRule(genome, entry, tick);
        return;
    }
    const bool copies = draw < newRuleShare + lostRuleShare + copiedRuleShare;
    put(varied(*entry.rule, book, random), copies ? std::nullopt : std::optional(entry.locus));
}

Genome withRulesToGo(Genome genome, const RuleBook& written) {
    std::erase_if(genome.ruleGenes, [&](const RuleGene& gene) {
        return !gene.text.empty() && !ruleOf(gene, written);
    });
    for (RuleGene& gene : genome.ruleGenes) {
        gene.since = 0;
    }
    return genome;
}

} // namespace morpheme
