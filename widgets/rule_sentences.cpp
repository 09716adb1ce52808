#include "widgets/rule_sentences.h"

#include "core/mind/rule_review.h"
#include "core/mind/rules_file.h"
#include "widgets/display_names.h"

#include <QCoreApplication>
#include <QStringList>
#include <set>

namespace morpheme {
namespace {

constexpr std::size_t mostReasons = 3;

/// Those that it suffers from.
bool isNeed(Input input) {
    return input.as<Need>() && input != Need::Sex;
}

bool isNearness(Input input) {
    const auto sense = input.as<Sense>();
    return sense && !senseTable[*sense].thing.empty();
}

Wordings wordingsOf(Input input) {
    if (const auto need = input.as<Need>()) {
        return needTable[*need].wordings;
    }
    if (const auto gene = input.as<Gene>()) {
        return geneTable[*gene].wordings;
    }
    const auto sense = input.as<Sense>();
    return sense ? senseTable[*sense].wordings : stateTable[*input.as<State>()].wordings();
}

/// Clauses in plain words, from templates as TermWording describes them.
class Clauses {
    Q_DECLARE_TR_FUNCTIONS(morpheme::Clauses)

public:
    /// Word for word, if there are no plainer words for it.
    static QString of(Input input, const std::string& term, std::span<const Hedge> hedges) {
        const bool denied = !hedges.empty() && hedges.front() == Hedge::Not;
        const auto degrees = hedges.subspan(denied ? 1 : 0);
        const QString degree = degrees.size() == 1 ? degreeWord(degrees.front()) : QString();
        const QString plain =
            degrees.empty() || !degree.isEmpty() ? plainly(input, term, denied, degree) : QString();
        return plain.isEmpty() ? literally(input, term, hedges) : plain;
    }

    /// By the input's value, for a need or for the nearness of a thing.
    static QString ofValue(Input input, float value) {
        if (isNeed(input)) {
            const QString mild = value < 0.35F ? tr("a little") : QString();
            return filled(templateOf(input, "high"), false,
                          value >= 0.7F ? degreeWord(Hedge::Very) : mild);
        }
        constexpr std::array<std::pair<float, const char*>, 3> terms{
            {{0.85F, "close"}, {0.55F, "near"}, {0.15F, "seen"}}};
        const auto* const found =
            std::ranges::find_if(terms, [&](const auto& term) { return value >= term.first; });
        return of(input, found == terms.end() ? "known" : found->second, {});
    }

    static QString joined(QStringList clauses, Condition::Kind link) {
        const QString last = clauses.takeLast();
        const QString both = link == Condition::Kind::Or ? tr("%1 or %2") : tr("%1 and %2");
        return clauses.isEmpty() ? last : both.arg(clauses.join(", "), last);
    }

    static QString when(const QString& clauses) { return tr("When %1.").arg(clauses); }
    static QString next(State state) {
        return tr("Next it would %1.").arg(translated(nameOf(state)));
    }

private:
    static QString degreeWord(Hedge hedge) {
        const std::array<QString, hedgeNames.size()> words{
            {{}, tr("very"), tr("somewhat"), tr("extremely"), {}}};
        return words[static_cast<std::size_t>(hedge)];
    }

    static QString nounOf(Input input) {
        // An input's name may be the same English word, and another in a sentence.
        return QCoreApplication::translate(
            "Core", std::string(senseTable[*input.as<Sense>()].thing).c_str(), "in a sentence");
    }

    /// Empty for a term that has no words of its own.
    static QString templateOf(Input input, const std::string& term) {
        if (isNearness(input)) {
            const std::map<std::string, QString> texts{{"seen", tr("%3 is %1 in sight")},
                                                       {"near", tr("%3 is %1 %2 near")},
                                                       {"close", tr("%3 is %1 %2 close")}};
            return texts.contains(term) ? QString(texts.at(term)).replace("%3", nounOf(input))
                                        : QString();
        }
        const Wordings wordings = wordingsOf(input);
        const auto* const found = std::ranges::find(wordings, term, &TermWording::term);
        return found == wordings.end() ? QString() : translated(found->clause);
    }

    static QString filled(QString text, bool denied, const QString& degree) {
        return degree.isEmpty() || text.contains("%2")
                   ? text.replace("%1", denied ? tr("not") : "").replace("%2", degree).simplified()
                   : QString();
    }

    static QString plainly(Input input, const std::string& term, bool denied,
                           const QString& degree) {
        if (const QString own = templateOf(input, term); !own.isEmpty()) {
            return filled(own, denied, degree);
        }
        if (!degree.isEmpty()) {
            return {};
        }
        if (isNearness(input) && term == "known") {
            return (denied ? tr("it does not know where to find %1")
                           : tr("it knows where to find %1"))
                .arg(nounOf(input));
        }
        // "Low" and "some" borrow the words of "high".
        const QString high = templateOf(input, "high");
        if (term == "low" && high.contains("%2")) {
            return filled(high, false, denied ? tr("fairly") : tr("hardly"));
        }
        if (term == "low") {
            return filled(high, !denied, {});
        }
        return term == "some" && !denied ? filled(high, false, tr("at least a little")) : QString();
    }

    static QString literally(Input input, const std::string& term, std::span<const Hedge> hedges) {
        auto words = mappedTo<QStringList>(hedges, [&](const Hedge hedge) {
            return translated(hedgeNames[static_cast<std::size_t>(hedge)]);
        });
        words << translated(term);
        return tr("“%1” is %2").arg(translated(nameOf(input)), words.join(' '));
    }
};

QString clausesOf(const Condition& condition, const RuleBook& book) {
    if (condition.kind == Condition::Kind::Clause) {
        const Term& term = book.terms[condition.term];
        return Clauses::of(term.input, term.name, condition.hedges);
    }
    QStringList parts;
    for (const Condition& part : condition.parts) {
        const QString text = clausesOf(part, book);
        parts << (part.kind == Condition::Kind::Clause ? text : '(' + text + ')');
    }
    return Clauses::joined(parts, condition.kind);
}

bool isDenied(const Condition& clause) {
    return std::ranges::count(clause.hedges, Hedge::Not) % 2 == 1;
}

/// Whether a clause says that there is more of its input, rather than less.
bool saysMore(const Condition& clause, const RuleBook& book) {
    const Term& term = book.terms[clause.term];
    return (term.membership(1) > term.membership(0)) != isDenied(clause);
}

/// Of little interest are what it is doing anyway, what it always is, and what is not so.
bool isTelling(const Condition& clause, const RuleBook& book) {
    const Input input = book.terms[clause.term].input;
    const bool lacksThing = isNearness(input) && book.terms[clause.term].name == "known";
    return !input.as<State>() && !input.as<Gene>() &&
           (saysMore(clause, book) || lacksThing ||
            (!isDenied(clause) && !isNeed(input) && input != Sense::Drowning));
}

} // namespace

QString sentenceFor(const Condition& condition, const RuleBook& book) {
    return Clauses::when(clausesOf(condition, book));
}

QString commentOf(const Rule& rule) {
    static const std::set<std::string> shipped = [] {
        std::set<std::string> comments;
        for (const std::string_view name : shippedMindNames) {
            for (const Rule& each : shippedMind(name).rules) {
                comments.insert(each.comment);
            }
        }
        comments.erase("");
        return comments;
    }();
    return shipped.contains(rule.comment) ? translated(rule.comment)
                                          : QString::fromStdString(rule.comment);
}

QString newsOf(const QString& word, const Rule& rule, const RuleBook& book) {
    return translated(stateTable[rule.state].news).arg(word, clausesOf(rule.condition, book));
}

QString reasonFor(const Rule& rule, const RuleBook& book, const Inputs& inputs) {
    std::vector<const Condition*> grounds = groundsOf(rule.condition, book, inputs);
    const auto isDull = [&](const Condition* clause) { return !isTelling(*clause, book); };
    if (!std::ranges::all_of(grounds, isDull)) {
        std::erase_if(grounds, isDull);
    }
    QStringList reasons;
    for (const Condition* const clause :
         std::span(grounds).first(std::min(mostReasons, grounds.size()))) {
        // It chose a moment ago, and what was true then may have passed.
        const Input input = book.terms[clause->term].input;
        const bool measured = (isNeed(input) || isNearness(input)) && saysMore(*clause, book) &&
                              book.truth(*clause, inputs) > 0;
        reasons << (measured ? Clauses::ofValue(input, inputs[input]) : clausesOf(*clause, book));
    }
    reasons.removeDuplicates();
    return reasonFor(rule.state, Clauses::joined(reasons, Condition::Kind::And));
}

QString reasonFor(State state, const QString& clause) {
    return translated(stateTable[state].because).arg(clause);
}

QString nextChoiceOf(Degrees pulls, State current) {
    pulls[current] = 0;
    const std::optional<State> next = winnerOf(pulls);
    return next ? Clauses::next(*next) : QString();
}

QString verbLabel(State state) {
    const QString verb = translated(nameOf(state));
    return verb.left(1).toUpper() + verb.mid(1);
}

} // namespace morpheme
