#include "core/formats/entrant_file.h"

#include "core/files/text_encoding.h"
#include "core/formats/any_file.h"

#include <QFileInfo>

namespace morpheme {

Entrant readEntrant(const std::string& path, const RuleBook& usual) {
    const std::string name = QFileInfo(pathText(path)).completeBaseName().toStdString();
    if (FileContents contents = readAnyFile(path); std::holds_alternative<RuleBook>(contents)) {
        return {name, std::get<RuleBook>(std::move(contents))};
    }
    return {name, readAsSample(path, usual)};
}

} // namespace morpheme
