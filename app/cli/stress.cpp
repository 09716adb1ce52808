#include "app/cli/console.h"
#include "app/cli/subcommand.h"
#include "core/base/error.h"
#include "core/gait/letter_load_trial.h"
#include "core/letters/word.h"

#include <QJsonArray>

namespace morpheme {
namespace {

int parsePoint(std::string_view text) {
    return static_cast<int>(parseWithin(text, {0, gridPoints - 1}, true));
}

QJsonObject jsonOf(const TrussResponse& response, const Glyph& glyph) {
    const std::vector<int> points = glyph.points();
    const std::vector<GlyphSpring> springs = glyph.springs();
    QJsonObject displacements;
    for (std::size_t i = 0; i < points.size(); ++i) {
        displacements[QString::number(points[i])] =
            QJsonArray{response.displacements[i][0], response.displacements[i][1]};
    }
    QJsonArray forces;
    for (std::size_t i = 0; i < springs.size(); ++i) {
        forces.append(QJsonObject{{"spring", QJsonArray{springs[i].a, springs[i].b}},
                                  {"axial", response.axial[i]}});
    }
    return {{"displacements", displacements}, {"forces", forces}};
}

std::string textOf(const LoadTrialResult& stress, const Glyph& glyph) {
    const auto cell = [](double value) {
        return "\t" + fixedText(std::abs(value) < 5e-5 ? 0 : value, 4);
    };
    const std::vector<int> points = glyph.points();
    const std::vector<GlyphSpring> springs = glyph.springs();
    std::string text = "point\tdx\tdy\n";
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [x, y] = stress.elements.displacements[i];
        text += std::to_string(points[i]) + cell(x) + cell(y) + "\n";
    }
    text += "\nspring\tforce\tsimulated\n";
    for (std::size_t i = 0; i < springs.size(); ++i) {
        text += std::to_string(springs[i].a) + "-" + std::to_string(springs[i].b) +
                cell(stress.elements.axial[i]) + cell(stress.springs.axial[i]) + "\n";
    }
    return text + "\nTension is positive. Under a small load the spring simulation agrees to " +
           fixedText(100 * stress.disagreement(), 2) + "%.\n";
}

class StressLetter final : public Subcommand {
public:
    Options options() override {
        return {
            {"letter", "LETTER", "The letter", [this](const std::string& text) { typed_ = text; },
             Option::Kind::Required},
            inputOption("--alphabet", "Letters to use in place of the built-in ones", alphabet_),
            {"--pin", "POINT", "Hold a grid point: 0 to 11, row by row from the top left",
             [this](const std::string& text) { load_.pins.insert(parsePoint(text)); },
             Option::Kind::List},
            {"--load", "POINT:FX,FY", "Pull on a point; x runs right and y down",
             [this](const std::string& text) { addLoad(text); }, Option::Kind::List}};
    }

    Report run(const CommonOptions& /*common*/) override {
        const Alphabet alphabet = alphabetFrom(alphabet_);
        const Word word = parseWord(typed_, alphabet);
        if (word.size() != 1) {
            throw InputError(inQuotes(typed_) + " is not one letter; give one");
        }
        if (load_.forces.empty()) {
            throw InputError("nothing pulls on the letter; add a load, such as --load 0:1,0");
        }
        const Glyph& glyph = alphabet.glyph(word.front());
        const LoadTrialResult stress =
            locating({spelling(word)}, [&] { return stressOf(glyph, load_); });
        QJsonObject json = jsonOf(stress.elements, glyph);
        json["simulated"] = jsonOf(stress.springs, glyph);
        json["disagreement"] = stress.disagreement();
        return {json, textOf(stress, glyph)};
    }

private:
    void addLoad(std::string_view text) {
        const std::size_t colon = text.find(':');
        const std::size_t comma = text.find(',');
        if (colon == std::string_view::npos || comma == std::string_view::npos || comma < colon) {
            throw InputError(inQuotes(text) + " is no load; write POINT:FX,FY, such as 0:1,-0.5");
        }
        constexpr Range forceRange{-1e12, 1e12};
        Vec2d& force = load_.forces[parsePoint(text.substr(0, colon))];
        force[0] += parseWithin(text.substr(colon + 1, comma - colon - 1), forceRange);
        force[1] += parseWithin(text.substr(comma + 1), forceRange);
    }

    std::string typed_;
    std::optional<std::string> alphabet_;
    LetterLoad load_;
};

} // namespace

std::unique_ptr<Subcommand> stressCommand() {
    return std::make_unique<StressLetter>();
}

} // namespace morpheme
