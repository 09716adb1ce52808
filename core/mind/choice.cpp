#include "core/mind/choice.h"

#include <algorithm>

namespace morpheme {

Degrees pullsOf(const Degrees& degrees, const Degrees& tastes, std::optional<State> current,
                float inertia) {
    Degrees pulls;
    std::ranges::transform(degrees, tastes, pulls.begin(), std::multiplies());
    if (current) {
        pulls[*current] += std::min(pulls[*current], inertia);
    }
    return pulls;
}

Degrees pullsOf(const RuleBook& book, const Disposition& disposition, const Inputs& inputs) {
    return pullsOf(book.judge(inputs).degrees, disposition.tastes, disposition.current,
                   disposition.inertia);
}

std::vector<const Condition*> groundsOf(const Condition& condition, const RuleBook& book,
                                        const Inputs& inputs) {
    if (condition.kind == Condition::Kind::Clause) {
        return {&condition};
    }
    if (condition.kind == Condition::Kind::Or) {
        return groundsOf(*std::ranges::max_element(
                             condition.parts, {},
                             [&](const Condition& part) { return book.truth(part, inputs); }),
                         book, inputs);
    }
    std::vector<const Condition*> all;
    for (const Condition& part : condition.parts) {
        std::ranges::copy(groundsOf(part, book, inputs), std::back_inserter(all));
    }
    return all;
}

} // namespace morpheme
