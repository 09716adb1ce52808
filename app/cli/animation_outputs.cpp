#include "app/cli/animation_outputs.h"

#include "app/cli/console.h"
#include "core/files/disk.h"
#include "core/files/gltf.h"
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
    if (out_) {
        writeYaml(*out_, text());
    }
    if (!png_ && !gif_ && !gltf_) {
        return;
    }
    const Animation animation = shoot();
    if (png_) {
        writePicture(*png_, [&] { return animationPicture(animation); });
    }
    if (gif_) {
        writeFile(*gif_, animationGif(animation));
    }
    if (gltf_) {
        writeFile(*gltf_, gltfOf(animation, lowerCase(*gltf_).ends_with(".glb")));
    }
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
