#include "core/genetics/creature_file.h"

#include "core/base/lists.h"
#include "core/files/yaml_reader.h"
#include "core/genetics/womb.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/word.h"

namespace morpheme {
namespace {

using enum YamlWriter::Style;

constexpr int creatureVersion = 4;
constexpr Range anyNumber{-1000, 1000};
constexpr int largestRuleId = std::numeric_limits<int>::max();
constexpr std::string_view lostRule = "lost";

Vec2 readVector(const Node& node) {
    const auto [x, y] = node.numbers<2>(anyNumber, "[x, y]");
    return {x, y};
}

std::array<std::uint8_t, 2> readPoints(const Node& node) {
    node.requireList(2, phrase("two grid points"));
    const auto point = [&](int i) {
        return static_cast<std::uint8_t>(node.items()[i].integer({0, gridPoints - 1}));
    };
    return {point(0), point(1)};
}

Join readJoin(const Node& node) {
    node.allowOnly({"from", "to", "bridge"});
    Join join{{readPoints(node.require("from")), readPoints(node.require("to"))}};
    if (const auto bridge = node.find("bridge")) {
        join.bridge = static_cast<Side>(bridge->choice(sideNames, "side"));
    }
    return join;
}

void writeJoin(YamlWriter& out, const Join& join) {
    out.map(Flow, [&] {
        for (const auto& [key, points] :
             {std::pair("from", join.seam.from), std::pair("to", join.seam.to)}) {
            out.key(key).list(Flow, [&, ends = points] { out.integer(ends[0]).integer(ends[1]); });
        }
        if (join.bridge) {
            out.key("bridge").text(nameOf(*join.bridge));
        }
    });
}

std::vector<Reshaping::Ends> readBraces(const std::optional<Node>& list) {
    return mapped(list ? list->items() : std::vector<Node>(), [](const Node& item) {
        const auto [a, b] = readPoints(item);
        return endsOf({a, b});
    });
}

Reshaping readReshaping(const Node& node) {
    Reshaping reshaping;
    node.readInto({number("stiffness", reshaping.stiffness, multipleRange, "", "")},
                  {"nudges", "gained", "lost"});
    if (const auto nudges = node.find("nudges")) {
        reshaping.nudges = readNudges(*nudges, 2 * furthestNudge);
    }
    reshaping.gained = readBraces(node.find("gained"));
    reshaping.lost = readBraces(node.find("lost"));
    return reshaping;
}

void writeReshaping(YamlWriter& out, const Reshaping& reshaping) {
    const auto writeBraces = [&](std::string_view key, const std::vector<Reshaping::Ends>& braces) {
        out.key(key).list(Flow, [&] {
            for (const Reshaping::Ends& ends : braces) {
                out.list(Flow, [&] { out.integer(ends[0]).integer(ends[1]); });
            }
        });
    };
    out.map(Block, [&] {
        out.key("stiffness").number(reshaping.stiffness);
        writeNudges(out, reshaping.nudges);
        writeBraces("gained", reshaping.gained);
        writeBraces("lost", reshaping.lost);
    });
}

/// The oldest that has all its genes, so that a release that knows no more can still open it.
int versionFor(const Specimen& specimen) {
    const Genome& genome = specimen.genome;
    if (!genome.layout.reshapings.empty() || !genome.ruleGenes.empty() ||
        std::ranges::any_of(specimen.glyphs,
                            [](const Glyph& glyph) { return glyph.nudges != Nudges(); })) {
        return creatureVersion;
    }
    const bool plain = genome.weights.empty() && genome.mind.empty() && genome.choosiness == 0;
    const int withoutRules = plain ? 1 : 2;
    return specimen.rules.empty() ? withoutRules : 3;
}

/// Fills in the word, the glyphs and the layout.
void readLetters(const Node& letters, Specimen& specimen) {
    Layout& layout = specimen.genome.layout;
    for (const Node& node : letters.items()) {
        node.allowOnly({"letter", "weight", "at", "turn", "join", "glyph", "inherited"});
        const std::string name = node.require("letter").text();
        const char32_t letter = locating(node.origin(), [&] { return parseLetter(name); });
        specimen.genome.word += letter;
        if (const auto weight = node.find("weight")) {
            specimen.genome.weights.resize(letters.items().size(), 1);
            specimen.genome.weights[specimen.genome.word.size() - 1] =
                static_cast<float>(weight->number(letterWeightRange));
        }
        specimen.glyphs.push_back(builtInAlphabet().has(letter) ? builtInAlphabet().glyph(letter)
                                                                : Glyph());
        if (const auto glyph = node.find("glyph")) {
            specimen.glyphs.back() = readGlyphOf(letter, *glyph, builtInAlphabet());
        }
        if (const auto inherited = node.find("inherited")) {
            layout.reshapings.resize(letters.items().size());
            layout.reshapings[layout.poses.size()] = readReshaping(*inherited);
        }
        if (!layout.poses.empty()) {
            layout.joins.push_back(readJoin(node.require("join")));
        } else if (const auto join = node.find("join")) {
            layout.closure = readJoin(*join).seam;
        }
        layout.poses.push_back({readVector(node.require("at")), readVector(node.require("turn"))});
    }
}

Wave readWave(const Node& node) {
    Wave wave;
    node.readInto(
        {number("foot_phase", wave.footPhase, {}, "", ""), number("duty", wave.duty, {}, "", "")},
        {"vector", "amplitude", "phase"});
    wave.vector = readVector(node.require("vector"));
    wave.amplitude =
        node.require("amplitude").numbers<Wave::slants>({}, phrase("one for each slant"));
    wave.phase = node.require("phase").numbers<Wave::slants>({}, phrase("one for each slant"));
    return wave;
}

GaitGenes readGaitGenes(const Node& node) {
    node.allowOnly({"strokes", "feet", "wave"});
    GaitGenes gaitGenes;
    const Node strokes = node.require("strokes");
    for (const Node& stroke : strokes.items()) {
        const auto [shortest, longest, phase] =
            stroke.numbers<3>({0, 2}, phrase("[shortest, longest, phase]"));
        gaitGenes.gait.strokes.push_back({shortest, longest, phase});
    }
    const Node feet = node.require("feet");
    for (const Node& foot : feet.items()) {
        foot.requireList(3, phrase("[1 for a foot or 0, plants, lifts]"));
        const auto tick = [&](int i) {
            return static_cast<std::uint8_t>(foot.items()[i].integer({0, cycleTicks - 1}));
        };
        gaitGenes.gait.feet.push_back({foot.items()[0].integer({0, 1}) == 1, tick(1), tick(2)});
    }
    if (const auto wave = node.find("wave")) {
        gaitGenes.wave = readWave(*wave);
    }
    return gaitGenes;
}

void writeGaitGenes(YamlWriter& out, const GaitGenes& gaitGenes) {
    out.key("strokes").list(Block, [&] {
        for (const StrokeGenes& genes : gaitGenes.gait.strokes) {
            out.numbers({genes.shortest, genes.longest, genes.phase});
        }
    });
    out.key("feet").list(Block, [&] {
        for (const FootGenes& genes : gaitGenes.gait.feet) {
            out.list(Flow, [&] {
                out.integer(genes.foot ? 1 : 0).integer(genes.plant).integer(genes.lift);
            });
        }
    });
    if (const auto& wave = gaitGenes.wave) {
        out.key("wave").map(Block, [&] {
            out.key("vector").numbers({wave->vector.x, wave->vector.y});
            out.key("amplitude").numbers(wave->amplitude).key("phase").numbers(wave->phase);
            out.key("foot_phase").number(wave->footPhase).key("duty").number(wave->duty);
        });
    }
}

void readMindGenes(const Node& document, Genome& genome) {
    if (const auto choosiness = document.find("choosiness")) {
        genome.choosiness = static_cast<float>(choosiness->number({}));
    }
    const auto mind = document.find("mind");
    for (const Node::Entry& entry : mind ? mind->entries() : std::vector<Node::Entry>()) {
        const auto rule = static_cast<std::uint32_t>(entry.key.integer({0, largestRuleId}));
        genome.mind.push_back({rule, static_cast<float>(entry.value.number(ruleFactorRange))});
    }
    std::ranges::stable_sort(genome.mind, {}, &RuleFactor::rule);
    const auto own = document.find("own_rules");
    for (const Node::Entry& entry : own ? own->entries() : std::vector<Node::Entry>()) {
        const std::string& text = entry.value.text();
        genome.ruleGenes.push_back(
            {static_cast<std::uint32_t>(entry.key.integer({0, largestRuleId})),
             text == lostRule ? "" : text});
    }
    std::ranges::stable_sort(genome.ruleGenes, {}, &RuleGene::locus);
}

void writeMindGenes(YamlWriter& out, const Genome& genome) {
    if (genome.choosiness != 0) {
        out.key("choosiness").number(genome.choosiness);
    }
    if (!genome.mind.empty()) {
        out.key("mind").map(Block, [&] {
            for (const auto& [rule, factor] : genome.mind) {
                out.key(static_cast<int>(rule)).number(factor);
            }
        });
    }
    if (!genome.ruleGenes.empty()) {
        out.key("own_rules").map(Block, [&] {
            for (const RuleGene& gene : genome.ruleGenes) {
                out.key(static_cast<int>(gene.locus))
                    .text(gene.text.empty() ? lostRule : gene.text);
            }
        });
    }
}

void copyNode(YamlWriter& out, const Node& node) {
    if (node.kind() == Node::Kind::Scalar) {
        out.value(node.text());
    } else if (node.kind() == Node::Kind::List) {
        const bool ofNumbers = std::ranges::all_of(node.items(), [](const Node& item) {
            return item.kind() == Node::Kind::Scalar && item.text().find(' ') == std::string::npos;
        });
        out.list(ofNumbers ? Flow : Block, [&] {
            for (const Node& item : node.items()) {
                copyNode(out, item);
            }
        });
    } else {
        const bool ofMaps = std::ranges::any_of(node.entries(), [](const Node::Entry& entry) {
            return entry.value.kind() == Node::Kind::Map;
        });
        out.map(ofMaps ? Block : Flow, [&] {
            for (const Node::Entry& entry : node.entries()) {
                copyNode(out.key(entry.key.text()), entry.value);
            }
        });
    }
}

/// As they stand, since this folder does not know what they mean.
void copyRules(YamlWriter& out, const std::string& text) {
    const Node rules = parseYaml(text, "the creature's rules");
    out.key("rules").map(Block, [&] {
        for (const char* const key : {"variables", "rules"}) {
            copyNode(out.key(key), rules.require(key));
        }
    });
}

} // namespace

Specimen readCreature(const Node& document) {
    checkFormat(document, "creature", creatureVersion);
    BodySize bodySize;
    document.readInto(parametersOf(bodySize), {"format", "word", "letters", "gaits", "mind",
                                               "choosiness", "rules", "own_rules"});
    const Node word = document.require("word");
    const std::string& typed = word.text();
    Specimen specimen;
    Alphabet alphabet = builtInAlphabet();
    if (const auto letters = document.find("letters")) {
        readLetters(*letters, specimen);
        specimen.genome = locating(letters->origin(), [&] { return adopt(specimen, alphabet); });
        const std::string listed = spelling(specimen.genome.word);
        if (spelling(locating(word.origin(), [&] { return parseWord(typed, alphabet); })) !=
            listed) {
            word.fail(phrase("the word is %1, but its letters spell %2; make them agree, or remove "
                             "'letters' and 'gaits'",
                             inQuotes(typed), inQuotes(listed)));
        }
    } else {
        Genome& genome = specimen.genome;
        Random random(1, "joins");
        genome.word = locating(word.origin(), [&] { return parseWord(typed, alphabet); });
        genome.layout = layOut(genome.word, alphabet, {}, random);
    }
    Genome& genome = specimen.genome;
    genome.layout.bodySize = bodySize;
    readMindGenes(document, genome);
    const SpringModelPtr model =
        locating(word.origin(), [&] { return checkedModel(genome.word, genome.layout, alphabet); });
    const auto gaits = document.find("gaits");
    if (gaits) {
        gaits->allowOnly(mediumNames);
    }
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        if (const auto node = gaits ? gaits->find(nameOf(medium)) : std::nullopt) {
            genome.gaits[medium] = readGaitGenes(*node);
            locating(node->origin(), [&] { checkGaitGenes(genome.gaits[medium], *model); });
        } else {
            genome.gaits[medium] = gestate(model, medium, {}, founderBatches, 1, Simd::Auto);
        }
    }
    locating(document.origin(), [&] { checkGenome(genome, *model); });
    return specimenOf(genome, alphabet);
}

std::string creatureText(const Specimen& specimen) {
    const Genome& genome = specimen.genome;
    const Layout& layout = genome.layout;
    const auto write = [&](YamlWriter& out) {
        const auto writeLetter = [&](std::size_t i) {
            const Pose& pose = layout.poses[i];
            out.key("letter").text(spelling({genome.word[i]}));
            if (!genome.weights.empty()) {
                out.key("weight").number(genome.weights[i]);
            }
            out.key("at").numbers({pose.position.x, pose.position.y});
            out.key("turn").numbers({pose.rotation.x, pose.rotation.y});
            if (i > 0 || layout.closure) {
                writeJoin(out.key("join"), i > 0 ? layout.joins[i - 1] : Join{*layout.closure});
            }
            writeGlyph(out.key("glyph"), specimen.glyphs[i]);
            if (layout.reshapingOf(i) != Reshaping()) {
                writeReshaping(out.key("inherited"), layout.reshapings[i]);
            }
        };
        out.key("word").text(spelling(genome.word));
        out.key("scale").number(layout.bodySize.scale).key("mass").number(layout.bodySize.mass);
        writeMindGenes(out, genome);
        out.key("letters").list(Block, [&] {
            for (std::size_t i = 0; i < genome.word.size(); ++i) {
                out.map(Block, [&] { writeLetter(i); });
            }
        });
        out.key("gaits").map(Block, [&] {
            for (const Medium medium : {Medium::Land, Medium::Coffee}) {
                out.key(nameOf(medium)).map(Block, [&] {
                    writeGaitGenes(out, genome.gaits[medium]);
                });
            }
        });
        if (!specimen.rules.empty()) {
            copyRules(out, specimen.rules);
        }
    };
    return yamlDocument("creature", write, versionFor(specimen));
}

constexpr FileKind creatureFileKind{
    "creature", [](const Node& document) { return hasAnyKey(document, {"word"}); }};

} // namespace morpheme
