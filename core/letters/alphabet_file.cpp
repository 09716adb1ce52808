#include "core/letters/alphabet_file.h"

#include "core/files/yaml_reader.h"
#include "core/letters/word.h"

#include <set>

namespace morpheme {
namespace {

constexpr Range pointRange{0, gridPoints - 1};
constexpr int nudgedVersion = 2; ///< an alphabet with no nudge is written as version 1

/// Either [a, b] or {ends: [a, b], stiffness: s, damping: d}.
GlyphSpring readSpring(const Node& node) {
    GlyphSpring spring;
    Node ends = node;
    if (node.kind() == Node::Kind::Map) {
        node.readInto({number("stiffness", spring.stiffness, multipleRange, "", ""),
                       number("damping", spring.damping, multipleRange, "", "")},
                      {"ends"});
        ends = node.require("ends");
    }
    ends.requireList(2, phrase("the two ends of a spring, such as [0, 9]"));
    spring.a = ends.items()[0].integer(pointRange);
    spring.b = ends.items()[1].integer(pointRange);
    return spring;
}

std::vector<GlyphSpring> readSprings(const Node& list) {
    return mapped(list.items(), [&](const Node& item) { return readSpring(item); });
}

void writeSprings(YamlWriter& out, const std::vector<GlyphSpring>& springs) {
    out.list(YamlWriter::Style::Flow, [&] {
        for (const GlyphSpring& spring : springs) {
            const auto ends = [&] {
                out.list(YamlWriter::Style::Flow, [&] { out.integer(spring.a).integer(spring.b); });
            };
            if (spring.stiffness == 1 && spring.damping == 1) {
                ends();
                continue;
            }
            out.map(YamlWriter::Style::Flow, [&] {
                out.key("ends");
                ends();
                out.key("stiffness").number(spring.stiffness).key("damping").number(spring.damping);
            });
        }
    });
}

Alphabet readOver(Alphabet alphabet, const Node& document) {
    checkFormat(document, "alphabet", nudgedVersion);
    document.allowOnly({"format", "letters"});
    const auto letters = document.find("letters");
    if (!letters) {
        return alphabet;
    }
    std::set<char32_t> seen;
    for (const Node::Entry& entry : letters->entries()) {
        const char32_t letter =
            locating(entry.key.origin(), [&] { return parseLetter(entry.key.text()); });
        if (!seen.insert(letter).second) {
            entry.key.fail(phrase("duplicate key %1; keep one", inQuotes(entry.key.text())));
        }
        const Glyph glyph = readGlyphOf(letter, entry.value, alphabet);
        locating(entry.key.origin(),
                 [&] { locating({entry.key.text()}, [&] { alphabet.define(letter, glyph); }); });
    }
    return alphabet;
}

} // namespace

Nudges readNudges(const Node& node, float furthest) {
    Nudges nudges{};
    for (const Node::Entry& entry : node.entries()) {
        const auto [x, y] = entry.value.numbers<2>({-1, 1}, "[x, y]");
        if (!isWithinReach(Vec2{x, y} * (furthestNudge / furthest))) {
            entry.value.fail(phrase("a point is nudged further than the limit of %1 units",
                                    numberText(furthest)));
        }
        nudges[entry.key.integer(pointRange)] = {x, y};
    }
    return nudges;
}

void writeNudges(YamlWriter& out, const Nudges& nudges) {
    if (nudges != Nudges()) {
        out.key("nudges").map(YamlWriter::Style::Flow, [&] {
            for (int point = 0; point < gridPoints; ++point) {
                if (nudges[point] != Vec2()) {
                    out.key(point).numbers({nudges[point].x, nudges[point].y});
                }
            }
        });
    }
}

Glyph readGlyph(const Node& node, Glyph glyph) {
    EnumArray<Gene, std::string> keys;
    Parameters genes;
    for (const GeneRow& gene : geneTable) {
        if (gene.isInLetters) {
            keys[gene.key] = "genes." + std::string(gene.name);
            genes.push_back(number(keys[gene.key], glyph.genes[gene.key], {}, "", ""));
        }
    }
    node.readInto(genes, {"strokes", "braces", "masses", "nudges"});
    if (const auto strokes = node.find("strokes")) {
        glyph.strokes = readSprings(*strokes);
        glyph.braces.clear(); // the built-in braces belong to the built-in strokes
    }
    if (const auto braces = node.find("braces")) {
        glyph.braces = readSprings(*braces);
    }
    if (const auto masses = node.find("masses")) {
        for (const Node::Entry& entry : masses->entries()) {
            glyph.masses[entry.key.integer(pointRange)] =
                static_cast<float>(entry.value.number(multipleRange));
        }
    }
    if (const auto nudges = node.find("nudges")) {
        glyph.nudges = readNudges(*nudges, furthestNudge);
    }
    return glyph;
}

Glyph readGlyphOf(char32_t letter, const Node& node, const Alphabet& known) {
    // Only A to Z have always been built in. A file that draws any other letter means all of it.
    const bool isNew =
        !known.has(letter) || ((letter < U'A' || letter > U'Z') && node.find("strokes"));
    return readGlyph(node, isNew ? Glyph() : known.glyph(letter));
}

void writeGlyph(YamlWriter& out, const Glyph& glyph) {
    using enum YamlWriter::Style;
    out.map(Block, [&] {
        out.key("genes").map(Flow, [&] {
            for (const GeneRow& gene : geneTable) {
                if (gene.isInLetters) {
                    out.key(gene.name).number(glyph.genes[gene.key]);
                }
            }
        });
        writeSprings(out.key("strokes"), glyph.strokes);
        writeSprings(out.key("braces"), glyph.braces);
        if (glyph.masses != Glyph().masses) {
            out.key("masses").map(Flow, [&] {
                for (int point = 0; point < gridPoints; ++point) {
                    out.key(point).number(glyph.masses[point]);
                }
            });
        }
        writeNudges(out, glyph.nudges);
    });
}

void writeAlphabet(YamlWriter& out, const Alphabet& alphabet, const Word& letters) {
    out.key("letters").map(YamlWriter::Style::Block, [&] {
        for (const char32_t letter : letters) {
            writeGlyph(out.key(spelling({letter})), alphabet.glyph(letter));
        }
    });
}

std::string alphabetText(const Alphabet& alphabet) {
    const bool nudged = std::ranges::any_of(alphabet.letters(), [&](char32_t letter) {
        return alphabet.glyph(letter).nudges != Nudges();
    });
    return yamlDocument(
        "alphabet", [&](YamlWriter& out) { writeAlphabet(out, alphabet, alphabet.letters()); },
        nudged ? nudgedVersion : 1);
}

const Alphabet& builtInAlphabet() {
    static const Alphabet alphabet = readOver({}, readYaml(":/alphabet.yaml"));
    return alphabet;
}

Alphabet ownLettersOf(Alphabet alphabet) {
    for (const char32_t letter : builtInAlphabet().letters()) {
        if (alphabet.has(letter) && alphabet.glyph(letter) == builtInAlphabet().glyph(letter)) {
            alphabet.remove(letter);
        }
    }
    return alphabet;
}

Alphabet readAlphabet(const Node& document) {
    return readOver(builtInAlphabet(), document);
}

constexpr FileKind alphabetFileKind{
    "alphabet", [](const Node& document) { return hasAnyKey(document, {"letters"}); }};

} // namespace morpheme
