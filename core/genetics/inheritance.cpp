#include "core/genetics/inheritance.h"

#include "core/base/lists.h"
#include "core/genetics/gait_transfer.h"
#include "core/genetics/shape_mutation.h"
#include "core/genetics/womb.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/scripts.h"
#include "core/letters/substitution.h"
#include <numeric>

namespace morpheme {
namespace {

constexpr float addedLetterWeight = 0.5F; ///< light, so that it moves the genes only a little

struct InheritedLetter {
    char32_t letter = 0;
    float weight = 1;
    LetterOrigin origin = LetterOrigin::Chance;
    std::size_t index = 0; ///< in the parent's word
    Reshaping reshaping;
};

class Conception {
public:
    Conception(const Parent& mother, const Parent& father, const BreedingRules& breeding,
               Random& random)
        : mother_(mother), father_(father), breeding_(breeding), random_(random) {}

    Offspring conceive() {
        crossLetters();
        mutateLetters();
        Genome& genome = child_.genome;
        for (const InheritedLetter& gene : letters_) {
            genome.word += gene.letter;
            genome.weights.push_back(gene.weight);
            child_.origins.push_back(gene.origin);
        }
        if (std::ranges::all_of(genome.weights, [](float weight) { return weight == 1; })) {
            genome.weights = {};
        }
        inheritShapes();
        inheritBody();
        crossMinds();
        crossRules();
        genome.choosiness = either().genome.choosiness;
        mutateByDegrees(genome, *child_.model, breeding_.rules, breeding_.mutation, random_);
        return std::move(child_);
    }

private:
    const Parent& either() { return random_.chance(0.5F) ? mother_ : father_; }
    const Parent& other(const Parent& one) const { return &one == &mother_ ? father_ : mother_; }
    LetterOrigin originOf(const Parent& parent) const {
        return &parent == &mother_ ? LetterOrigin::Mother : LetterOrigin::Father;
    }

    void crossLetters() {
        const Parent& head = either();
        const float cut = random_.uniform();
        for (const Parent* parent : {&head, &other(head)}) {
            const Genome& genome = parent->genome;
            const std::size_t size = genome.word.size();
            const auto split =
                static_cast<std::size_t>(std::lround(cut * static_cast<float>(size)));
            const bool isHead = parent == &head;
            for (std::size_t i = isHead ? 0 : split; i < (isHead ? split : size); ++i) {
                letters_.push_back({genome.word[i], genome.weightOf(i), originOf(*parent), i,
                                    genome.layout.reshapingOf(i)});
            }
        }
    }

    /// A family keeps to its scripts, and gets built-in digits only if it has a digit, so that
    /// words stay words.
    Word mutantLetters() const {
        Word all =
            inScriptsOf(mother_.genome.word + father_.genome.word, breeding_.alphabet.letters());
        if (std::ranges::none_of(mother_.genome.word, isDigit) &&
            std::ranges::none_of(father_.genome.word, isDigit)) {
            std::erase_if(all, [&](char32_t letter) {
                return isDigit(letter) && builtInAlphabet().has(letter) &&
                       breeding_.alphabet.glyph(letter) == builtInAlphabet().glyph(letter);
            });
        }
        return all;
    }

    /// It is as it was drawn, but as stiff as the one that it replaces or stands beside.
    InheritedLetter newLetter(const Word& all, float weight, const InheritedLetter& beside) {
        return {.letter = all[random_.below(all.size())],
                .weight = weight,
                .reshaping = {.stiffness = beside.reshaping.stiffness}};
    }

    void mutateLetters() {
        const MutationRates& rates = breeding_.mutation;
        const Word all = mutantLetters();
        for (InheritedLetter& gene : letters_) {
            if (rates.strikes(rates.change, random_)) {
                gene = newLetter(all, gene.weight, gene);
            }
        }
        if (letters_.size() < longestWord && rates.strikes(rates.add, random_)) {
            const int place = random_.below(letters_.size() + 1);
            letters_.insert(letters_.begin() + place,
                            newLetter(all, addedLetterWeight, letters_[std::max(place - 1, 0)]));
        }
        if (letters_.size() > 1 && rates.strikes(rates.drop, random_)) {
            letters_.erase(letters_.begin() + random_.below(letters_.size()));
        }
    }

    void inheritShapes() {
        const MutationRates& rates = breeding_.mutation;
        reshapings_ = mapped(letters_, &InheritedLetter::reshaping);
        if (rates.strikes(rates.shape, random_)) {
            changesForm_ = random_.chance(formShare);
            if (!changesForm_) {
                mutateShape(reshapings_, child_.genome.word, breeding_.alphabet, rates.step,
                            random_);
            }
        }
        if (std::ranges::count(reshapings_, Reshaping()) == std::ssize(reshapings_)) {
            reshapings_ = {};
        }
    }

    /// Whether the words are equally long, and then how many letters they share.
    std::pair<bool, std::ptrdiff_t> likenessTo(const Parent& parent) const {
        const Word& word = parent.genome.word;
        if (word.size() != letters_.size()) {
            return {false,
                    std::ranges::count(letters_, originOf(parent), &InheritedLetter::origin)};
        }
        return {true, std::inner_product(word.begin(), word.end(), child_.genome.word.begin(), 0,
                                         std::plus(), std::equal_to())};
    }

    /// Those of neighbours that came from one parent together.
    std::vector<std::optional<Join>> inheritedJoins() const {
        std::vector<std::optional<Join>> joins(letters_.size() - 1);
        for (std::size_t i = 0; i < joins.size(); ++i) {
            const InheritedLetter& gene = letters_[i];
            if (gene.origin != LetterOrigin::Chance && letters_[i + 1].origin == gene.origin &&
                letters_[i + 1].index == gene.index + 1) {
                const Parent& parent = gene.origin == LetterOrigin::Mother ? mother_ : father_;
                joins[i] = parent.genome.layout.joins[gene.index];
            }
        }
        return joins;
    }

    BodyStyle styleAfter(const Genome& parent) const {
        BodyStyle style = breeding_.style;
        if (style.form == Form::Auto) {
            style.form =
                parent.layout.closure.has_value() != changesForm_ ? Form::Ring : Form::Snake;
        }
        return style;
    }

    /// Returns whether the letters stand as the parent's do.
    bool inheritLayout(const Genome& parent) {
        Genome& genome = child_.genome;
        const Alphabet& alphabet = breeding_.alphabet;
        const BodyStyle style = styleAfter(parent);
        const bool reformed =
            changesForm_ && style.closes(genome.word.size()) != parent.layout.closure.has_value();
        std::optional<Layout> kept;
        if (parent.word.size() == genome.word.size() && !reformed) {
            kept = parent.word == genome.word
                       ? parent.layout
                       : withLettersReplaced(parent.word, genome.word, parent.layout, alphabet);
        }
        genome.layout =
            kept ? *kept : layOut(genome.word, alphabet, style, random_, inheritedJoins());
        const bool rejoined = breeding_.mutation.strikes(breeding_.mutation.join, random_);
        if (rejoined) {
            genome.layout = rejoin(genome.word, alphabet, style, genome.layout, random_);
        }
        genome.layout.reshapings = reshapings_;
        const BodySize& hers = mother_.genome.layout.bodySize;
        const BodySize& his = father_.genome.layout.bodySize;
        genome.layout.bodySize = {mix(hers.scale, his.scale, 0.5F), mix(hers.mass, his.mass, 0.5F)};
        return kept && !rejoined;
    }

    /// A parent's, if the child has the very same body.
    SpringModelPtr sharedModel(const Parent& source, const Parent& mate) const {
        const Genome& genome = child_.genome;
        for (const Parent* const parent : {&source, &mate}) {
            if (parent->model && parent->genome.word == genome.word &&
                parent->genome.layout == genome.layout) {
                return parent->model;
            }
        }
        return makeSpringModel(genome.word, breeding_.alphabet, genome.layout);
    }

    /// A refit takes as long as a whole life on the desk, so little goes on a gait of little use.
    int refitBatches(Medium medium) const {
        const Genome& genome = child_.genome;
        const float land = breeding_.alphabet.genesOf(genome.word, genome.weights)[Gene::Land];
        return (medium == Medium::Land ? land : 1 - land) > 0.3F ? 10 : 3;
    }

    void inheritBody() {
        const Parent& drawn = either();
        const Parent& source = likenessTo(other(drawn)) > likenessTo(drawn) ? other(drawn) : drawn;
        const Genome& from = source.genome;
        Genome& genome = child_.genome;
        const bool sameJoins = inheritLayout(from);
        const SpringModelPtr model =
            source.model ? source.model
                         : makeSpringModel(from.word, breeding_.alphabet, from.layout);
        const auto standsAsSource = [&](const Genome& one) {
            return one.word == from.word && one.layout.standsAs(from.layout);
        };
        const Parent& mate = other(source);
        child_.model = sharedModel({from, model}, mate);
        for (const Medium medium : {Medium::Land, Medium::Coffee}) {
            const GaitGenes& genes =
                (standsAsSource(mate.genome) ? either().genome : from).gaits[medium];
            GaitGenes& own = genome.gaits[medium];
            own = standsAsSource(genome)
                      ? genes
                      : transferred(genes, medium, *model, *child_.model, sameJoins);
            if (genome.word.size() != from.word.size()) {
                own = refitted(own, child_.model, *model, genes.gait, medium, refitBatches(medium),
                               random_.seed(), breeding_.simd);
            }
        }
    }

    /// Each rule's factor comes from either parent.
    void crossMinds() {
        std::vector<RuleFactor>& mind = child_.genome.mind;
        std::ranges::set_union(mother_.genome.mind, father_.genome.mind, std::back_inserter(mind),
                               {}, &RuleFactor::rule, &RuleFactor::rule);
        for (RuleFactor& gene : mind) {
            gene.factor = either().genome.factorOf(gene.rule);
        }
        std::erase_if(mind, [](RuleFactor gene) { return gene.factor == 1; });
    }

    /// So does whatever stands at each locus: a changed rule, a new one, the written one or none.
    void crossRules() {
        std::vector<RuleGene> all;
        std::ranges::set_union(mother_.genome.ruleGenes, father_.genome.ruleGenes,
                               std::back_inserter(all), {}, &RuleGene::locus, &RuleGene::locus);
        std::vector<RuleGene>& own = child_.genome.ruleGenes;
        for (const RuleGene& known : all) {
            const std::vector<RuleGene>& source = either().genome.ruleGenes;
            if (const auto gene = std::ranges::find(source, known.locus, &RuleGene::locus);
                gene != source.end() && own.size() < mostRuleGenes) {
                own.push_back(*gene);
            }
        }
    }

    const Parent& mother_;
    const Parent& father_;
    const BreedingRules& breeding_;
    Random& random_;
    std::vector<InheritedLetter> letters_;
    std::vector<Reshaping> reshapings_;
    bool changesForm_ = false;
    Offspring child_;
};

} // namespace

Offspring inherit(const Parent& mother, const Parent& father, const BreedingRules& breeding,
                  Random& random) {
    return Conception(mother, father, breeding, random).conceive();
}

} // namespace morpheme
