#include "core/files/yaml_reader.h"

#include "core/files/disk.h"
#include "core/files/text_encoding.h"
#include "core/files/yaml_text.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>
#include <utility>

namespace morpheme {
namespace {

/// Builds the tree from yaml-cpp's events. Its own tree loses the spelling of NULL, accepts
/// duplicate keys, does not merge, and has no caps.
class TreeBuilder final : public YAML::EventHandler {
public:
    TreeBuilder(const std::string& text, const std::string& file, std::size_t limit)
        : text_(text), file_(std::make_shared<const std::string>(file)), limit_(limit) {}

    const std::optional<Node>& root() const { return root_; }

    void OnDocumentStart(const YAML::Mark& mark) override {
        // A stray comma would start empty documents for ever.
        if (std::exchange(documentStart_, mark.pos) == mark.pos) {
            throw YAML::ParserException(mark, "unexpected text");
        }
    }
    void OnDocumentEnd() override {}

    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        if (const std::string word = nullWordAt(mark); !word.empty()) {
            OnScalar(mark, "", anchor, word);
            return;
        }
        Node::Data data = start(Node::Kind::Empty, mark);
        if (awaitsValue()) {
            data.line = open_.back().data.items.back().origin().line; // the mark is the next key's
            const std::size_t next = text_.find_first_of(":\n,}", scalarEnd_);
            data.lacksColon = next >= text_.size() || text_[next] != ':';
        }
        finish(std::move(data), anchor);
    }

    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        checkQuote(text_, mark.pos, *file_);
        Node::Data data = start(Node::Kind::Scalar, mark, tag);
        data.text = value;
        scalarEnd_ = mark.pos + value.size();
        data.touchesComma = mark.pos > 0 && text_[mark.pos - 1] == ',';
        finish(std::move(data), anchor);
    }

    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end()) {
            fail(mark, phrase("this alias refers to the node that contains it"));
        }
        count(found->second.weight(), found->second.depth(), mark);
        attach(found->second);
    }

    void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open_.push_back({start(Node::Kind::List, mark, tag), anchor});
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open_.push_back({start(Node::Kind::Map, mark, tag), anchor});
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override {
        pairUp(open_.back().data, keysKeepTheirCase());
        close();
    }

private:
    struct Open {
        Node::Data data;
        YAML::anchor_t anchor;
    };

    [[noreturn]] void fail(const YAML::Mark& mark, const std::string& cause) const {
        throw InputError({*file_, mark.line + 1}, cause);
    }

    bool awaitsValue() const {
        return !open_.empty() && open_.back().data.kind == Node::Kind::Map &&
               open_.back().data.items.size() % 2 == 1;
    }

    /// Of the map that is closing. Geneticists write A and a for two alleles.
    bool keysKeepTheirCase() const {
        const Node::Data* const outer = open_.size() > 1 ? &open_[open_.size() - 2].data : nullptr;
        constexpr std::array<std::string_view, 2> keys{"alleles", "effects"};
        return outer != nullptr && outer->kind == Node::Kind::Map && outer->items.size() % 2 == 1 &&
               outer->items.back().kind() == Node::Kind::Scalar &&
               findName(outer->items.back().text(), keys);
    }

    /// NULL is a word like any other, so its spelling is fetched back from the text.
    std::string nullWordAt(const YAML::Mark& mark) const {
        auto at = std::min(static_cast<std::size_t>(mark.pos), text_.size());
        if (at < text_.size() && text_[at] == '&') {
            at = std::min(text_.find_first_not_of(' ', text_.find_first_of(" \n", at)),
                          text_.size());
        }
        const std::string word = text_.substr(at, 4);
        const bool isNextKey = awaitsValue() && text_.substr(at + word.size(), 1) == ":";
        return lowerCase(word) == "null" && !isNextKey ? word : "";
    }

    void count(std::size_t nodes, int depth, const YAML::Mark& mark) {
        nodes_ += nodes;
        if (nodes_ > limit_) {
            fail(mark, phrase("more than the limit of %1 values, with aliases expanded",
                              std::to_string(limit_)));
        }
        if (std::ssize(open_) + depth > deepestNesting) {
            fail(mark, phrase("nested deeper than the limit of %1 levels",
                              std::to_string(deepestNesting)));
        }
    }

    Node::Data start(Node::Kind kind, const YAML::Mark& mark, const std::string& tag = {}) {
        if (root_ && kind != Node::Kind::Empty) {
            fail(mark, phrase("unexpected text after the end of the document; a file holds one"));
        }
        if (tag.size() > 1 && !tag.starts_with("tag:yaml.org,2002:")) {
            fail(mark, phrase("YAML takes %1 for a tag; put the text in quotes", inQuotes(tag)));
        }
        const int depth = kind == Node::Kind::List || kind == Node::Kind::Map ? 1 : 0;
        count(1, depth, mark);
        return {.kind = kind, .file = file_, .line = mark.line + 1, .depth = depth};
    }

    void close() {
        Open last = std::move(open_.back());
        open_.pop_back();
        finish(std::move(last.data), last.anchor);
    }

    void finish(Node::Data data, YAML::anchor_t anchor) {
        const Node node(std::make_shared<const Node::Data>(std::move(data)));
        if (anchor != YAML::NullAnchor) {
            anchors_.insert_or_assign(anchor, node);
        }
        attach(node);
    }

    void attach(const Node& node) {
        if (open_.empty()) {
            root_ = node.kind() == Node::Kind::Empty ? root_ : node; // after a closing ---
            return;
        }
        Node::Data& parent = open_.back().data;
        parent.weight += node.weight();
        parent.depth = std::max(parent.depth, node.depth() + 1);
        parent.items.push_back(node);
    }

    /// In {a: 1,5} YAML sees the value 1 and then a key 5 with no value.
    static void refuseDecimalComma(const Node& before, const Node& key, const Node& value) {
        const auto digits = [](const Node& node) {
            return node.kind() == Node::Kind::Scalar && !node.text().empty() &&
                   node.text().find_first_not_of("-0123456789") == std::string::npos;
        };
        if (value.kind() == Node::Kind::Empty && digits(before) && digits(key)) {
            locating(key.origin(), [&] { refuseMarksInNumber(before.text() + "," + key.text()); });
        }
    }

    /// yaml-cpp takes a last line of bare text, as in a file that is cut off, for a key with no
    /// value.
    static void refuseLoneKey(const Node& key, const Node& value) {
        if (value.lacksColon()) {
            key.fail(phrase("%1 is no 'key: value' pair; put a colon and a space after a key, and "
                            "# before a remark",
                            inQuotes(key.text())));
        }
    }

    static void pairUp(Node::Data& map, bool keepCase) {
        std::set<std::string> seen;
        const auto isNew = [&](const Node& key) {
            return seen.insert(keepCase ? key.text() : lowerCase(key.text())).second;
        };
        std::vector<Node> merged;
        for (std::size_t i = 0; i + 1 < map.items.size(); i += 2) {
            const Node& key = map.items[i];
            const Node& value = map.items[i + 1];
            if (i > 0) {
                refuseDecimalComma(map.items[i - 1], key, value);
            }
            refuseLoneKey(key, value);
            if (!isNew(key)) {
                key.fail(phrase("duplicate key %1; keep one", inQuotes(key.text())));
            }
            if (key.text() != "<<") {
                map.entries.push_back({key, value});
            } else {
                merged = value.kind() == Node::Kind::List ? value.items() : std::vector{value};
            }
        }
        for (const Node& source : merged) {
            for (const Node::Entry& entry : source.entries()) {
                if (isNew(entry.key)) {
                    map.entries.push_back(entry);
                }
            }
        }
        map.items.clear();
    }

    const std::string& text_;
    std::shared_ptr<const std::string> file_;
    std::size_t limit_; ///< of nodes
    std::vector<Open> open_;
    std::map<YAML::anchor_t, Node> anchors_;
    std::optional<Node> root_;
    std::size_t nodes_ = 0;
    int documentStart_ = -1;
    std::size_t scalarEnd_ = 0; ///< of the last one, or a little before
};

/// yaml-cpp may queue a whole bracketed list, at 300 bytes an item, before it reports the first.
/// The cap on nodes would then come too late.
void refuseTooManyMarks(std::string_view text, const std::string& file, std::size_t mostMarks) {
    std::size_t marks = 0;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        // A line that looks like a comment may yet close a quotation and go on.
        if (!trimmed(line).starts_with('#') ||
            line.find_first_of("\"'") != std::string_view::npos) {
            marks += std::ranges::count_if(line, [](char letter) {
                return std::string_view(",[]{}:?&*!\"'").find(letter) != std::string_view::npos;
            });
        }
        if (marks > mostMarks) {
            throw InputError(
                {file},
                phrase(
                    "too many values: more than the limit of %1 commas, brackets and other marks",
                    std::to_string(mostMarks)));
        }
    }
}

Node parseWithinLimit(std::string_view bytes, const std::string& file, std::size_t nodes) {
    const std::string text = tidiedYaml(decodeText(bytes, file), file);
    refuseTooManyMarks(text, file, 2 * nodes);
    std::istringstream stream(text);
    TreeBuilder builder(text, file, nodes);
    try {
        YAML::Parser parser(stream);
        while (parser.HandleNextDocument(builder)) {
        }
    } catch (const YAML::Exception& error) {
        explainSyntaxError(text, error.mark.line + 1, error.msg, file);
    }
    if (!builder.root()) {
        throw InputError({file}, phrase("the file is empty"));
    }
    return *builder.root();
}

} // namespace

Node parseYaml(std::string_view bytes, const std::string& file) {
    return parseWithinLimit(bytes, file, mostNodes);
}

Node parseStoredYaml(std::string_view text, const std::string& file) {
    return parseWithinLimit(text, file, std::max(mostNodes, text.size()));
}

Node readYaml(const std::string& path) {
    return parseYaml(readFile(path), path);
}

} // namespace morpheme
