#include "core/grammar/linkage.h"

#include "core/base/disjoint_sets.h"

#include <map>

namespace morpheme::grammar {
namespace {

/// The items that meet at each of a number of places, without a list for each.
class Meetings {
public:
    template <typename Ends>
    Meetings(std::size_t places, std::size_t items, Ends endsOf)
        : first_(places + 2), items_(2 * items) {
        for (std::size_t item = 0; item < items; ++item) {
            for (const int end : endsOf(item)) {
                ++first_[end + 2];
            }
        }
        std::partial_sum(first_.begin(), first_.end(), first_.begin());
        for (std::size_t item = 0; item < items; ++item) {
            for (const int end : endsOf(item)) {
                items_[first_[end + 1]++] = static_cast<int>(item);
            }
        }
    }

    std::span<const int> at(int place) const {
        return std::span(items_).subspan(first_[place], first_[place + 1] - first_[place]);
    }

private:
    std::vector<int> first_;
    std::vector<int> items_;
};

class Assembler {
public:
    Assembler(const Body& body, Linkage& linkage)
        : body_(body), out_(linkage), barsAt_(body.points.size(), body.bars.size(),
                                              [&](std::size_t bar) { return body.bars[bar]; }),
          welds_(body.bars.size()), linkOf_(body.bars.size()) {}

    void run() {
        weldBars();
        do {
            findHinges();
        } while (lockLoops());
        findRods();
    }

private:
    /// A bar that the joint swings, or its own if there is none.
    int farBar(const Joint& joint) const {
        const auto bars = barsAt_.at(joint.point);
        return bars.front() != joint.bar ? bars.front() : bars.back();
    }

    void weldBars() {
        std::vector<int> loose(body_.points.size(), -1);
        for (const Joint& joint : body_.joints) {
            loose[joint.point] = joint.speed > 0 ? joint.bar : -1;
        }
        for (int point = 0; point < std::ssize(loose); ++point) {
            int first = -1;
            for (const int bar : barsAt_.at(point)) {
                if (bar != loose[point]) {
                    first = first < 0 ? bar : first;
                    welds_.unite(first, bar);
                }
            }
        }
    }

    void findHinges() {
        out_.links = 0;
        for (int bar = 0; bar < std::ssize(linkOf_); ++bar) {
            const int leader = welds_.leaderOf(bar);
            linkOf_[bar] = leader == bar ? out_.links++ : linkOf_[leader];
        }
        out_.hinges.clear();
        for (const Joint& joint : body_.joints) {
            if (const int from = linkOf_[joint.bar], to = linkOf_[farBar(joint)]; from != to) {
                out_.hinges.push_back({joint, vectorOf(body_.points[joint.point]), from, to});
            }
        }
    }

    /// Grows the tree, and returns a closed walk for each hinge that is not in it.
    std::vector<KinematicLoop::Walk> growTree() {
        const std::vector<Hinge>& hinges = out_.hinges;
        const Meetings hingesAt(out_.links, hinges.size(), [&](std::size_t i) {
            return std::array{hinges[i].from, hinges[i].to};
        });
        struct Reached {
            int depth = -1;
            int parent = 0;
            HingeCrossing by;
        };
        std::vector<Reached> reached(out_.links);
        std::vector<bool> crossed(hinges.size());
        std::vector<KinematicLoop::Walk> walks;
        std::vector queue{0};
        reached[0].depth = 0;
        out_.tree.clear();
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int link = queue[next];
            for (const int hinge : hingesAt.at(link)) {
                if (crossed[hinge]) {
                    continue;
                }
                crossed[hinge] = true;
                const HingeCrossing crossing{hinge, hinges[hinge].from == link ? 1.0F : -1.0F};
                const int other = hinges[hinge].from + hinges[hinge].to - link;
                if (reached[other].depth < 0) {
                    reached[other] = {reached[link].depth + 1, link, crossing};
                    out_.tree.push_back(crossing);
                    queue.push_back(other);
                    continue;
                }
                KinematicLoop::Walk& walk = walks.emplace_back(KinematicLoop::Walk{crossing});
                for (int a = link, b = other; a != b;) {
                    if (reached[a].depth > reached[b].depth) {
                        walk.insert(walk.begin(), reached[a].by);
                        a = reached[a].parent;
                    } else {
                        walk.push_back({reached[b].by.hinge, -reached[b].by.sign});
                        b = reached[b].parent;
                    }
                }
            }
        }
        return walks;
    }

    /// Returns whether any hinge was welded.
    bool lockLoops() {
        std::vector<KinematicLoop::Walk> walks = growTree();
        DisjointSets sharing(out_.hinges.size());
        for (const KinematicLoop::Walk& walk : walks) {
            for (const HingeCrossing& crossing : walk) {
                sharing.unite(walk[0].hinge, crossing.hinge);
                out_.hinges[crossing.hinge].looped = true;
            }
        }
        std::map<int, std::vector<KinematicLoop::Walk>> groups;
        for (KinematicLoop::Walk& walk : walks) {
            const int leader = sharing.leaderOf(walk[0].hinge);
            groups[leader].push_back(std::move(walk));
        }
        out_.loops.clear();
        bool welded = false;
        for (auto& [leader, group] : groups) {
            for (const int hinge :
                 out_.loops.emplace_back(out_.hinges, std::move(group)).lockedHinges()) {
                welds_.unite(out_.hinges[hinge].joint.bar, farBar(out_.hinges[hinge].joint));
                welded = true;
            }
        }
        return welded;
    }

    int otherEnd(int bar, int point) const {
        return body_.bars[bar][0] + body_.bars[bar][1] - point;
    }

    bool runsStraightThrough(int point) const {
        const auto bars = barsAt_.at(point);
        const auto beyond = [&](int bar) { return vectorOf(body_.points[otherEnd(bar, point)]); };
        return bars.size() == 2 && linkOf_[bars[0]] == linkOf_[bars[1]] &&
               (beyond(bars[0]) - beyond(bars[1])).squaredNorm() > 3.9999F;
    }

    void findRods() {
        std::vector<int> cornerAt(body_.points.size(), -1);
        for (int point = 0; point < std::ssize(cornerAt); ++point) {
            if (!runsStraightThrough(point)) {
                cornerAt[point] = static_cast<int>(out_.corners.size());
                out_.corners.push_back(
                    {vectorOf(body_.points[point]), linkOf_[barsAt_.at(point)[0]]});
            }
        }
        for (const Hinge& hinge : out_.hinges) {
            out_.corners[cornerAt[hinge.joint.point]].hinged = true;
        }
        for (int point = 0; point < std::ssize(cornerAt); ++point) {
            for (int bar : cornerAt[point] < 0 ? std::span<const int>() : barsAt_.at(point)) {
                int end = otherEnd(bar, point);
                float length = 1;
                for (; cornerAt[end] < 0; ++length) {
                    bar = barsAt_.at(end)[0] + barsAt_.at(end)[1] - bar;
                    end = otherEnd(bar, end);
                }
                out_.corners[cornerAt[point]].mass += length / 2;
                if (end > point) {
                    out_.rods.push_back({cornerAt[point], cornerAt[end], linkOf_[bar], length});
                }
            }
        }
    }

    const Body& body_;
    Linkage& out_;
    Meetings barsAt_;
    DisjointSets welds_;
    std::vector<int> linkOf_; ///< by bar
};

} // namespace

Linkage::Linkage(const Body& body) {
    Assembler(body, *this).run();
}

} // namespace morpheme::grammar
