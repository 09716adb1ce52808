#include "editors/spotlights/spotlights_document.h"

#include "core/files/disk.h"
#include "core/files/yaml_reader.h"

namespace morpheme {

spotlights::SpotlightsFile spotlightsIn(const std::string& text) {
    return spotlights::readSpotlightsFile(parseYaml(text, ""));
}

SpotlightsDocument::SpotlightsDocument(QUndoStack& undoStack)
    : TextDocument(undoStack, "spotlights", readFile(":/spotlights/default.yaml"), spotlightsIn) {
    connect(this, &TextDocument::changed, this, [this] { runner_.retune(file().settings); });
}

spotlights::SpotlightsFile SpotlightsDocument::file() const {
    return spotlightsIn(text());
}

void SpotlightsDocument::change(const QString& label,
                                const std::function<void(spotlights::Settings&)>& alter,
                                bool continued) {
    spotlights::SpotlightsFile next = file();
    alter(next.settings);
    check(next.settings);
    edit(label, fileText(next), continued);
}

void SpotlightsDocument::open(spotlights::SpotlightsFile file) {
    edit(tr("Open"), spotlights::fileText({file.name, file.settings}));
    runner_.start(std::move(file));
}

} // namespace morpheme
