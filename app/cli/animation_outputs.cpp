#include "app/cli/animation_outputs.h"

#include "app/cli/console.h"
#include "core/files/gltf.h"
#include "core/files/output.h"
#include "widgets/painting/animation_scene.h"

namespace morpheme {

Options AnimationOutputs::options() {
    return {outputOption("--out", "Write the creature", out_),
            outputOption("--png", "Draw some moments of its trial, and its track", png_),
            outputOption("--gif", "Film its trial", gif_),
            outputOption("--gltf", "Export its trial as animated glTF; binary if FILE ends in .glb",
                         gltf_)};
}

void AnimationOutputs::write(const std::function<std::string()>& text,
                             const std::function<Animation()>& shoot) const {
    std::optional<Animation> shot;
    const auto animation = [&]() -> const Animation& {
        return shot ? *shot : shot.emplace(shoot());
    };
    using Path = const std::string&;
    writeAll(
        {{out_, [&](Path path) { writeYaml(path, text()); }},
         {png_,
          [&](Path path) { writePicture(path, [&] { return animationPicture(animation()); }); }},
         {gif_, [&](Path path) { writeFile(path, animationGif(animation())); }},
         {gltf_, [&](Path path) {
              writeFile(path, gltfOf(animation(), lowerCase(path).ends_with(".glb")));
          }}});
}

void Overrides::offer(Options& options, const Parameters& defaults) {
    for (const Parameter& parameter : defaults) {
        if (!parameter.key.ends_with("seed")) {
            options.emplace_back(optionFor(parameter)).set = [this,
                                                              parameter](const std::string& text) {
                parameter.set(text);
                given_.emplace_back(parameter.key, text);
            };
        }
    }
}

void Overrides::applyTo(const Parameters& table) const {
    for (const auto& [key, value] : given_) {
        assign(table, key, value);
    }
}

} // namespace morpheme
