#include "widgets/family_tree_layout.h"

#include "core/base/lists.h"
#include "core/files/csv.h"
#include "core/history/newick.h"

#include <numeric>
#include <set>

namespace morpheme {
namespace {

/// With more than this, a dead end that never had two bearers is clutter.
constexpr std::size_t fewBranches = 30;

/// `all` has each parent before its children.
Tree arranged(const Tree& all) {
    std::vector<int> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](int i) { return all[i].peak * (all[i].living ? 3 : 1); });
    std::set<int> kept;
    for (auto next = order.begin(); next != order.end() && kept.size() < mostBranches; ++next) {
        if (kept.size() >= fewBranches && !all[*next].living && all[*next].peak < 2) {
            continue;
        }
        for (int i = *next; i >= 0 && kept.insert(i).second;) {
            i = all[i].parent;
        }
    }
    std::map<int, std::vector<int>> children;
    for (const int i : kept) {
        children[all[i].parent].push_back(i);
    }
    // The latest child lies nearest to its parent, so that no lines cross.
    std::vector<std::pair<int, int>> waiting;
    for (const int root : Reversed(children[-1])) {
        waiting.emplace_back(root, -1);
    }
    Tree tree;
    while (!waiting.empty()) {
        const auto [index, parent] = waiting.back();
        waiting.pop_back();
        tree.emplace_back(all[index]).parent = parent;
        for (const int child : children[index]) {
            waiting.emplace_back(child, static_cast<int>(tree.size()) - 1);
        }
    }
    return tree;
}

} // namespace

Tree speciesTree(const Frame& frame) {
    const Lineage& lineage = frame.history->lineage;
    std::map<SpeciesId, int> firstOfSpecies;
    std::map<Word, int> byWord;
    for (int i = 0; i < std::ssize(lineage); ++i) {
        firstOfSpecies.emplace(lineage[i].species, i);
        byWord.emplace(lineage[i].word, i);
    }
    Tree all;
    for (const Species& species : frame.history->species) {
        const auto id = static_cast<SpeciesId>(all.size() + 1);
        // A species that broke away had its words before it had its number.
        const auto named = byWord.find(species.name);
        const auto first = firstOfSpecies.find(id);
        int ancestor = named == byWord.end() ? -1 : named->second;
        if (first != firstOfSpecies.end() && (species.parent == 0 || ancestor < 0)) {
            ancestor = first->second;
        }
        all.push_back({species.name, id, species.began, species.ended.value_or(frame.sample.tick),
                       species.peak, !species.ended, species.parent - 1, ancestor,
                       frame.colourOf(id), id});
    }
    return arranged(all);
}

Tree wordTree(const Frame& frame) {
    std::set<std::u32string_view> living;
    for (const CreatureSnapshot& shown : frame.creatures) {
        living.insert(shown.phenotype->genome.word);
    }
    const Lineage& lineage = frame.history->lineage;
    std::map<std::u32string_view, int> rows;
    Tree all;
    for (int i = 0; i < std::ssize(lineage) && lineage[i].began <= frame.sample.tick; ++i) {
        const WordRecord& ancestor = lineage[i];
        const auto parent = rows.find(ancestor.parent);
        const bool lives = living.contains(ancestor.word);
        all.push_back({ancestor.word, ancestor.species, ancestor.began,
                       lives ? frame.sample.tick : std::min(ancestor.seen, frame.sample.tick),
                       ancestor.peak, lives, parent == rows.end() ? -1 : parent->second, i,
                       frame.colourOf(ancestor.species), i + 1});
        rows[ancestor.word] = i;
    }
    return arranged(all);
}

int endOfBranch(const Tree& tree, int row) {
    int end = row + 1;
    while (end < std::ssize(tree) && tree[end].parent >= row) {
        ++end;
    }
    return end;
}

const CreatureSnapshot* heirOf(const Tree& tree, int row, const Frame& frame, bool bySpecies) {
    const auto branches = std::span(tree).subspan(row, endOfBranch(tree, row) - row);
    const CreatureSnapshot* heir = nullptr;
    for (const CreatureSnapshot& shown : frame.creatures) {
        const auto isOn = [&](const Branch& branch) {
            return bySpecies ? branch.species == shown.species
                             : branch.name == shown.phenotype->genome.word;
        };
        if ((heir == nullptr || shown.generation > heir->generation) &&
            std::ranges::any_of(branches, isOn)) {
            heir = &shown;
        }
    }
    return heir;
}

std::string csvOf(const Tree& tree) {
    Csv csv;
    for (const char* const column : {"id", "parent", "name", "species", "began", "ended", "peak"}) {
        csv.text(column);
    }
    csv.endRow();
    for (const Branch& branch : tree) {
        csv.number(branch.id).number(branch.parent < 0 ? NAN : 1.0 * tree[branch.parent].id);
        csv.text(spelling(branch.name)).number(branch.species).number(secondsIn(branch.began) / 60);
        csv.number(branch.living ? NAN : secondsIn(branch.ended) / 60).number(branch.peak).endRow();
    }
    return csv.bytes();
}

std::string newickOf(const Tree& tree) {
    // Newick is written from a roll in order of time, in which no line ends before its last fork.
    std::vector<int> order(tree.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int row) { return tree[row].began; });
    std::vector<SpeciesId> places(tree.size());
    std::vector<int> ids;
    SpeciesList roll;
    for (const int row : order) {
        const Branch& branch = tree[row];
        const SpeciesId parent = branch.parent < 0 ? 0 : places[branch.parent];
        if (parent > 0) {
            roll[parent - 1].ended = std::max(*roll[parent - 1].ended, branch.began);
        }
        roll.push_back({parent, branch.name, branch.began, branch.ended});
        places[row] = static_cast<SpeciesId>(roll.size());
        ids.push_back(branch.id);
    }
    return newickOf(roll, 0, ids);
}

Tree prunedTo(const Tree& tree, const Frame& frame, const CreatureTest& wanted, bool bySpecies) {
    std::set<SpeciesId> species;
    std::set<std::u32string_view> words;
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (wanted(shown)) {
            species.insert(shown.species);
            words.insert(shown.phenotype->genome.word);
        }
    }
    std::map<int, int> rows; // from old to new
    for (int row = 0; row < std::ssize(tree); ++row) {
        const bool borne =
            bySpecies ? species.contains(tree[row].species) : words.contains(tree[row].name);
        for (int i = row; borne && i >= 0 && rows.emplace(i, 0).second;) {
            i = tree[i].parent;
        }
    }
    Tree pruned;
    for (auto& [old, row] : rows) {
        row = static_cast<int>(pruned.size());
        pruned.emplace_back(tree[old]).parent =
            tree[old].parent < 0 ? -1 : rows.at(tree[old].parent);
    }
    return pruned;
}

} // namespace morpheme
