#include "core/history/newick.h"

namespace morpheme {
namespace {

std::string branch(Tick from, Tick to) {
    return ":" + fixedText(secondsIn(to - from) / 60, 3);
}

} // namespace

std::string newickLabel(const Word& word, std::int64_t id) {
    std::string quoted = "'";
    for (const char letter : spelling(word)) {
        quoted.append(letter == '\'' ? 2 : 1, letter);
    }
    return quoted + "_" + std::to_string(id) + "'";
}

std::string newickOf(const SpeciesList& roll, Tick now, std::span<const int> ids) {
    // A daughter has a higher id than her parent, so going backwards each subtree is whole by the
    // time that it is grafted on, and the latest split is grafted first.
    struct Subtree {
        std::string text;
        Tick top = 0; ///< the time of its root
    };
    std::vector<Subtree> trees;
    for (SpeciesId id = 1; id <= std::ssize(roll); ++id) {
        trees.push_back({newickLabel(roll[id - 1].name, ids.empty() ? id : ids[id - 1]),
                         roll[id - 1].ended.value_or(now)});
    }
    std::string founders;
    for (auto index = std::ssize(roll); index-- > 0;) {
        const Species& species = roll[index];
        const Subtree own = std::move(trees[index]);
        if (species.parent == 0) {
            founders.insert(0, own.text + branch(species.began, own.top) +
                                   (founders.empty() ? "" : ","));
        } else {
            Subtree& parent = trees[species.parent - 1];
            parent = {"(" + parent.text + branch(species.began, parent.top) + "," + own.text +
                          branch(species.began, own.top) + ")",
                      species.began};
        }
    }
    return "(" + (founders.empty() ? "'no species':0" : founders) + ");\n";
}

} // namespace morpheme
