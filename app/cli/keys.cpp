#include "app/cli/subcommand.h"
#include "core/ecology/scenario/scenario.h"
#include "core/grammar/grammar_file.h"
#include "core/spotlights/settings.h"
#include "core/swimmers/swimmer_file.h"

namespace morpheme {
namespace {

/// Its text is docs/keys.md, and a test keeps the two the same.
class Keys final : public Subcommand {
public:
    Options options() override {
        return {{"model", "MODEL", "desk (the default), grammar, swimmer or spotlights",
                 [this](const std::string& text) { model_ = lookUp(text, modelNames, "model"); }}};
    }

    Report run(const CommonOptions& /*common*/) override {
        const std::string preface =
            "# Settings of a scenario\n\n"
            "`morpheme keys` prints this page. In a file, `paper.sheets` is `paper: {sheets: 3}`; "
            "on the command\n"
            "line it is `--set paper.sheets=3`. The keys that hold lists are in "
            "[Files](files.md).\n\n";
        std::string text =
            (model_ == 0 ? preface : "") +
            "| key | default | allowed | unit | meaning |\n| --- | --- | --- | --- | --- |\n";
        QJsonObject keys;
        Scenario defaults;
        grammar::GrammarFile bars;
        swimmers::SwimmerFile swimmer;
        spotlights::Settings lights;
        const std::array tables{parametersOf(defaults), parametersOf(bars), parametersOf(swimmer),
                                parametersOf(lights)};
        for (const Parameter& parameter : tables[model_]) {
            const std::string key(parameter.key);
            const std::string unit(parameter.unit);
            const std::string help(parameter.help);
            keys[key.c_str()] = QJsonObject{{"default", parameter.get().c_str()},
                                            {"allowed", domainText(parameter).c_str()},
                                            {"unit", unit.c_str()},
                                            {"meaning", help.c_str()}};
            for (const std::string& cell :
                 {"`" + key + "`", parameter.get(), domainText(parameter), unit, help}) {
                text += "| " + cell + " ";
            }
            text += "|\n";
        }
        return {{{"keys", keys}}, text};
    }

private:
    static constexpr std::array<std::string_view, 4> modelNames{"desk", "grammar", "swimmer",
                                                                "spotlights"};
    int model_ = 0;
};

} // namespace

std::unique_ptr<Subcommand> keysCommand() {
    return std::make_unique<Keys>();
}

} // namespace morpheme
