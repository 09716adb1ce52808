#pragma once

#include "core/genetics/genome.h"
#include "core/mind/rules.h"
#include <memory>

namespace morpheme {

/// Nothing for a lost rule, or one that needs a term that `written` lacks.
std::optional<Rule> ruleOf(const RuleGene& gene, const RuleBook& written);

/// The rules that a creature follows: those that were written for its mind, as its rule genes
/// change them.
class OwnRules {
public:
    struct Entry {
        const Rule* rule = nullptr;
        std::uint32_t id = 0;
        std::uint32_t locus = 0;
        int written = -1; ///< the index of the written rule that it is, or that it replaces
        int gene = -1;    ///< the index of the gene that it comes from, if it does
    };

    /// Just as they were written.
    explicit OwnRules(std::shared_ptr<const RuleBook> written);

    /// `mind` is as it was written. A gene does nothing if it repeats a rule, or needs a term that
    /// is not there.
    OwnRules(const OwnRules& mind, std::span<const RuleGene> genes);

    const RuleBook& written() const { return *written_; }
    const std::vector<Entry>& entries() const { return entries_; }
    int clauses() const { return clauses_; }
    /// Whether a rule speaks of cover, or leads to hiding.
    bool heedsCover() const { return heedsCover_; }
    int evolvedCount() const { return static_cast<int>(evolved_.size()); }

    /// The outcome's indices are among the entries.
    RuleOutcome judge(const Inputs& inputs, const Genome& genome) const;

    /// The entries, with the weights that this genome gives them.
    RuleBook asWeighedBy(const Genome& genome) const;

private:
    void express(const RuleGene& gene, int index);
    void survey();

    std::shared_ptr<const RuleBook> written_;
    std::vector<std::shared_ptr<const Rule>> evolved_;
    std::vector<Entry> entries_;
    int clauses_ = 0;
    bool heedsCover_ = false;
};

using OwnRulesPtr = std::shared_ptr<const OwnRules>;

/// A rule is gained, changed, copied or lost. `own` are the genome's rules so far.
void mutateRules(Genome& genome, const OwnRules& own, Tick tick, Random& random);

/// For another desk, where the dates of its rules mean nothing. It leaves out the genes that
/// `written` has no terms for.
Genome withRulesToGo(Genome genome, const RuleBook& written);

} // namespace morpheme
