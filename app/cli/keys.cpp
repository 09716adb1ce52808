#include "app/cli/subcommand.h"
#include "core/ecology/scenario.h"

namespace morpheme {
namespace {

/// Its text is docs/keys.md, and a test keeps the two the same.
class Keys final : public Subcommand {
public:
    Options options() override { return {}; }

    Report run(const Common& /*common*/) override {
        std::string text =
            "# Settings of a scenario\n\n"
            "`morpheme keys` prints this page. In a file, `paper.sheets` is `paper: {sheets: 3}`; "
            "on the command\n"
            "line it is `--set paper.sheets=3`. The keys that hold lists are in "
            "[Files](files.md).\n\n"
            "| key | default | allowed | unit | meaning |\n| --- | --- | --- | --- | --- |\n";
        QJsonObject keys;
        Scenario defaults;
        for (const Parameter& parameter : parametersOf(defaults)) {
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
};

} // namespace

std::unique_ptr<Subcommand> keysCommand() {
    return std::make_unique<Keys>();
}

} // namespace morpheme
