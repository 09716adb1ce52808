#include "widgets/charts/export_menu.h"

#include "widgets/charts/drawn_files.h"
#include "widgets/charts/plot.h"
#include "widgets/family_tree_view.h"
#include "widgets/file_dialogs.h"
#include "widgets/painting/exported_pictures.h"

#include <QPainter>

namespace morpheme {
namespace {

using Bytes = std::function<std::string()>;

Bytes ready(std::string bytes) {
    return [bytes = std::move(bytes)] { return bytes; };
}

Bytes csvBytesOf(const ExportMenu::Subject& subject) {
    if (subject.plot == nullptr) {
        return ready(csvOf(subject.tree->tree()));
    }
    return [data = subject.plot->everything()] { return csvOf(data); };
}

Bytes pngBytesOf(const ExportMenu::Subject& subject) {
    const FamilyTreeView* const tree = subject.tree;
    const QImage picture = subject.plot ? subject.plot->picture()
                                        : sharpPictureOf(tree->wholeSize(), [&](QPainter& painter) {
                                              tree->paintWhole(painter);
                                          });
    return [picture] { return pngOf(picture); };
}

Bytes drawingOf(const ExportMenu::Subject& subject) {
    const FamilyTreeView* const tree = subject.tree;
    return ready((subject.plot ? subject.plot->svg()
                               : svgOf(tree->wholeSize(), tree->logicalDpiX(),
                                       [&](QPainter& painter) { tree->paintWhole(painter); }))
                     .toStdString());
}

} // namespace

ExportMenu::ExportMenu(std::function<Subject()> subject, QWidget* parent)
    : QMenu(tr("E&xport"), parent), subject_(std::move(subject)) {
    addFormat(tr("Export as %1").arg("CSV"), "csv", csvBytesOf);
    addFormat(tr("Export as %1").arg("PNG"), "png", pngBytesOf);
    addFormat(tr("Export as %1").arg("SVG"), "svg", drawingOf);
    newick_ = addFormat(tr("Export as %1").arg("Newick"), "nwk", [](const Subject& shown) {
        return ready(shown.plot ? shown.plot->shown().newick : newickOf(shown.tree->tree()));
    });
    newick_->setVisible(false);
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::offerFormats);
}

void ExportMenu::offerFormats() {
    const Plot* const plot = subject_().plot;
    newick_->setVisible(plot == nullptr || !plot->shown().newick.empty());
}

QAction* ExportMenu::addFormat(const QString& label, const QString& ending,
                               const std::function<Bytes(const Subject&)>& take) {
    return addAction(label + "…", this, [=, this] {
        const Subject shown = subject_();
        askWhereToSave(
            parentWidget(), label, shown.name + "." + ending,
            [this, bytes = take(shown)](const QString& path) { emit exported(path, bytes); });
    });
}

} // namespace morpheme
