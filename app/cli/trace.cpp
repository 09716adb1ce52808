#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/truss.h"
#include "core/letters/word.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/font_tracing.h"

namespace morpheme {
namespace {

class Trace final : public Subcommand {
public:
    Options options() override {
        Option out = outputOption("--out", "Write them as an alphabet", out_);
        out.kind = Option::Kind::Required;
        return {
            {"text", "TEXT", "The characters to trace",
             [this](const std::string& text) { letters_ = charactersOf(text); },
             Option::Kind::Required},
            {"--font", "FAMILY", "An installed font; by default, any that has each character",
             [this](const std::string& text) { family_ = QString::fromStdString(text).trimmed(); }},
            out,
            outputOption("--png", "Draw them", png_)};
    }

    Report run(const CommonOptions& common) override {
        constexpr std::size_t mostTraced = 500;
        if (letters_.empty() || letters_.size() > mostTraced) {
            throw InputError("give 1 to " + std::to_string(mostTraced) +
                             " different visible characters to trace");
        }
        Workers workers(common.threads);
        std::vector<TracedLetter> traced;
        withFonts([&] { traced = traceLetters(letters_, family_, workers); });
        Alphabet alphabet;
        QJsonObject letters;
        std::string text = "letter\tstrokes\tbraces\tlikeness\tfont\n";
        Word intricate;
        for (const TracedLetter& one : traced) {
            const Glyph& glyph = one.glyph;
            alphabet.define(one.letter, glyph);
            letters[spelling({one.letter}).c_str()] =
                QJsonObject{{"font", one.family},
                            {"likeness", morpheme::jsonOf(one.likeness)},
                            {"too_intricate", one.isTooIntricate()},
                            {"free_motions", freeMotions(glyph)}};
            text += spelling({one.letter}) + "\t" + std::to_string(glyph.strokes.size()) + "\t" +
                    std::to_string(glyph.braces.size()) + "\t" + fixedText(one.likeness, 2) +
                    "\t\t" + one.family.toStdString() + "\n";
            intricate.append(one.isTooIntricate() ? 1 : 0, one.letter);
        }
        if (!intricate.empty()) {
            note("too intricate for twelve points, and so only roughly traced: " +
                 spelling(intricate));
        }
        writeAll({{out_, [&](const std::string& path) { writeYaml(path, alphabetText(alphabet)); }},
                  {png_, [&](const std::string& path) {
                       writePicture(path, [&] { return alphabetPicture(alphabet); });
                   }}});
        return {{{"letters", letters}}, text};
    }

private:
    Word letters_;
    QString family_;
    std::optional<std::string> out_, png_;
};

} // namespace

std::unique_ptr<Subcommand> traceCommand() {
    return std::make_unique<Trace>();
}

} // namespace morpheme
