#include "editors/tank/swimmer_text.h"

namespace morpheme {

swimmers::SwimmerFile swimmerIn(const std::string& text) {
    // Several views ask after each change, and a network has thousands of numbers to read.
    static thread_local std::optional<std::pair<std::string, swimmers::SwimmerFile>> last;
    if (!last || last->first != text) {
        last = {text, swimmers::readSwimmerFile(parseYaml(text, ""))};
    }
    return last->second;
}

} // namespace morpheme
