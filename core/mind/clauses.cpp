#include "core/mind/clauses.h"

namespace morpheme {

namespace {

/// The conditions from the whole down to one clause.
std::vector<Condition*> wayTo(Condition& condition, int index) {
    std::vector<Condition*> way{&condition};
    while (way.back()->kind != Condition::Kind::Clause) {
        for (Condition& part : way.back()->parts) {
            const int count = clausesIn(part);
            if (index < count || &part == &way.back()->parts.back()) {
                way.push_back(&part);
                break;
            }
            index -= count;
        }
    }
    return way;
}

} // namespace

int clausesIn(const Condition& condition) {
    int count = 0;
    forEachClause(condition, [&](const Condition& /*clause*/) { ++count; });
    return count;
}

int clausesIn(const RuleBook& book) {
    int count = 0;
    for (const Rule& rule : book.rules) {
        count += rule.enabled ? clausesIn(rule.condition) : 0;
    }
    return count;
}

Condition& clauseAt(Condition& condition, int index) {
    return *wayTo(condition, index).back();
}

void addClause(Condition& condition, int index, Condition::Kind link) {
    const std::vector<Condition*> way = wayTo(condition, index);
    const Condition clause = *way.back();
    if (way.size() > 1 && way.rbegin()[1]->kind == link) {
        std::vector<Condition>& parts = way.rbegin()[1]->parts;
        parts.insert(parts.begin() + (way.back() - parts.data()), clause);
    } else {
        *way.back() = {.kind = link, .parts = {clause, clause}};
    }
}

void removeClause(Condition& condition, int index) {
    const std::vector<Condition*> way = wayTo(condition, index);
    if (way.size() > 1) {
        Condition& group = *way.rbegin()[1];
        group.parts.erase(group.parts.begin() + (way.back() - group.parts.data()));
        if (group.parts.size() == 1) {
            group = Condition(group.parts.front());
        }
    }
}

void setLinkBefore(Condition& condition, int index, Condition::Kind link) {
    const std::vector<Condition*> way = wayTo(condition, index);
    for (std::size_t depth = way.size() - 1; depth > 0; --depth) {
        if (way[depth] != way[depth - 1]->parts.data()) {
            way[depth - 1]->kind = link;
            return;
        }
    }
}

std::vector<int> termsOf(const RuleBook& book, Input input) {
    std::vector<int> terms;
    for (int i = 0; i < std::ssize(book.terms); ++i) {
        if (book.terms[i].input == input) {
            terms.push_back(i);
        }
    }
    return terms;
}

} // namespace morpheme
