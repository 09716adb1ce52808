#include "app/cli/console.h"
#include "app/cli/map_outputs.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "core/formats/any_file.h"
#include "widgets/maps/map_pictures.h"

namespace morpheme {
namespace {

class ShowMap final : public Subcommand {
public:
    Options options() override {
        return {requiredInput("file", "A map of champions, or the name of a shipped one", path_),
                {"--cell", "SIZE,WAY", "The champion for --out; the default is the best",
                 [this](const std::string& text) { cell_ = text; }},
                outputOption("--out", "Write a champion", out_),
                outputOption("--png", "Draw the map", png_)};
    }

    Report run(const CommonOptions& /*common*/) override {
        const ChampionMap map = readCheckedMap(readYaml(locateShipped(*path_, "maps", "map")));
        const ChampionMap::Champion* const champion =
            cell_ ? locating({"--cell"}, [&] { return &map.named(*cell_); }) : map.best();
        if (out_ && champion == nullptr) {
            throw InputError({*path_}, "this map has no champion to write");
        }
        Report report{{{"kind", map.kind.c_str()}, {"made_by", map.madeBy.c_str()}}};
        report.text = reportMap(map, report);
        using Path = const std::string&;
        writeAll(
            {{out_, [&](Path path) { writeYaml(path, champion->file); }},
             {png_, [&](Path path) { writePicture(path, [&] { return contactSheet(map); }); }}});
        return report;
    }

private:
    std::optional<std::string> path_, cell_, out_, png_;
};

} // namespace

std::unique_ptr<Subcommand> mapCommand() {
    return std::make_unique<ShowMap>();
}

} // namespace morpheme
