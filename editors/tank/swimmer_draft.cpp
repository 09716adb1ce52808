#include "editors/tank/swimmer_draft.h"

namespace morpheme {

swimmers::Sheet swimmerIn(const std::string& text) {
    // Several views ask after each change, and a network has thousands of numbers to read.
    static thread_local std::optional<std::pair<std::string, swimmers::Sheet>> last;
    if (!last || last->first != text) {
        last = {text, swimmers::readSheet(parseYaml(text, ""))};
    }
    return last->second;
}

} // namespace morpheme
