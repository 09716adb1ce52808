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
    connect(this, &TextDocument::saved, this, [this] { savedGeneration_ = generation(); });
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
    savedGeneration_ = file.state ? file.state->generation : 0;
    runner_.start(std::move(file));
}

void SpotlightsDocument::startAgain() {
    savedGeneration_ = 0;
    runner_.start(file());
}

int SpotlightsDocument::generation() const {
    return runner_.simulation() ? runner_.simulation()->state().generation : 0;
}

bool SpotlightsDocument::hasUnsavedRun() const {
    constexpr int worthKeeping = 50;
    return generation() - savedGeneration_ >= worthKeeping;
}

} // namespace morpheme
