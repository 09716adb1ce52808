#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/files/output.h"
#include "core/letters/true_type.h"
#include "core/letters/truss.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/specimen_sheet.h"

#include <QJsonArray>

namespace morpheme {
namespace {

std::string withinTabStop(const std::string& title) {
    return title.size() < 8 ? title : title.substr(0, 4) + ".";
}

QJsonArray endsOf(const std::vector<GlyphSpring>& springs) {
    return mappedTo<QJsonArray>(
        springs, [&](const GlyphSpring& spring) { return QJsonArray{spring.a, spring.b}; });
}

class Letters final : public Subcommand {
public:
    Options options() override {
        return {
            inputOption("--alphabet", "Letters to use in place of the built-in ones", alphabet_),
            outputOption("--png", "Draw them", png_),
            outputOption("--ttf", "Write them as a font that installs", ttf_),
            outputOption("--svg", "Write a specimen sheet of them", svg_),
            {"--name", "NAME", "The name of the font and the sheet (default: Morpheme)",
             [this](const std::string& text) {
                 checkFontName(text);
                 name_ = text;
             }}};
    }

    Report run(const CommonOptions& /*common*/) override {
        const Alphabet alphabet = alphabetFrom(alphabet_);
        QJsonObject letters;
        std::string text = "letter";
        for (const GeneRow& gene : geneTable) {
            text += gene.isInLetters ? "\t" + withinTabStop(std::string(gene.name)) : "";
        }
        text += "\tstrokes\tbraces\tfree motions\tink\tpoints\tarmour\n";
        for (const char32_t letter : alphabet.letters()) {
            const Glyph& glyph = alphabet.glyph(letter);
            const int motions = freeMotions(glyph);
            QJsonObject genes = jsonOf(glyph.genes);
            text += spelling({letter});
            for (const GeneRow& gene : geneTable) {
                if (gene.isInLetters) {
                    text += "\t" + numberText(glyph.genes[gene.key]);
                } else {
                    genes.remove(std::string(gene.name).c_str());
                }
            }
            QJsonObject entry{{"strokes", endsOf(glyph.strokes)},
                              {"braces", endsOf(glyph.braces)},
                              {"genes", genes},
                              {"free_motions", motions}};
            text += "\t" + std::to_string(glyph.strokes.size()) + "\t" +
                    std::to_string(glyph.braces.size()) + "\t" + std::to_string(motions) + "\t";
            for (const MeasureRow& measure : measureTable) {
                if (measure.isOfLetters) {
                    const float value = alphabet.shape(letter)[measure.key];
                    entry[std::string(measure.name).c_str()] = jsonOf(value);
                    text += "\t" + fixedText(value, 2);
                }
            }
            letters[spelling({letter}).c_str()] = entry;
            text += "\n";
        }
        writeAll(
            {{png_,
              [&](const std::string& path) {
                  writePicture(path, [&] { return alphabetPicture(alphabet); });
              }},
             {ttf_, [&](const std::string& path) { writeFile(path, trueTypeOf(alphabet, name_)); }},
             {svg_, [&](const std::string& path) {
                  withFonts([&] {
                      writeFile(path, specimenSheetOf(alphabet, QString::fromStdString(name_)));
                  });
              }}});
        return {{{"letters", letters}}, text};
    }

private:
    std::optional<std::string> alphabet_, png_, ttf_, svg_;
    std::string name_ = "Morpheme";
};

} // namespace

std::unique_ptr<Subcommand> lettersCommand() {
    return std::make_unique<Letters>();
}

} // namespace morpheme
