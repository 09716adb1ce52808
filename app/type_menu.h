#pragma once

#include "editors/desk_document.h"

#include <QMenu>

namespace morpheme {

/// Exports the alphabet, as it is drawn or as a herd has come to write it, as a font or a sheet.
class TypeMenu : public QMenu {
    Q_OBJECT

public:
    TypeMenu(DeskDocument& document, QWidget* window);

private:
    /// `name` is the file's, without its ending.
    using Format = std::string (*)(const Alphabet& alphabet, const QString& name);

    void addExport(const QString& label, const QString& file, bool evolved, Format format);

    DeskDocument& document_;
};

} // namespace morpheme
