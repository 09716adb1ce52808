#include "editors/spotlights/playbill.h"

#include "core/files/disk.h"
#include "core/files/yaml_reader.h"

namespace morpheme {

spotlights::Sheet showIn(const std::string& text) {
    return spotlights::readSheet(parseYaml(text, ""));
}

Playbill::Playbill(QUndoStack& undoStack)
    : Draft(undoStack, "spotlights", readFile(":/spotlights/default.yaml"), showIn) {
    connect(this, &Draft::changed, this, [this] { theatre_.retune(sheet().settings); });
}

spotlights::Sheet Playbill::sheet() const {
    return showIn(text());
}

void Playbill::change(const QString& label, const std::function<void(spotlights::Settings&)>& alter,
                      bool continued) {
    spotlights::Sheet next = sheet();
    alter(next.settings);
    check(next.settings);
    edit(label, sheetText(next), continued);
}

void Playbill::open(spotlights::Sheet sheet) {
    edit(tr("Open"), spotlights::sheetText({sheet.name, sheet.settings}));
    theatre_.start(std::move(sheet));
}

} // namespace morpheme
