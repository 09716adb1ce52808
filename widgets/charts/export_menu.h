#pragma once

#include <QMenu>

#include <functional>

namespace morpheme {

class FamilyTreeView;
class Plot;

/// Exports a chart or a tree in each of the formats that suit it.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    /// The tree counts where there is no plot.
    struct Subject {
        Plot* plot = nullptr;
        FamilyTreeView* tree = nullptr;
        QString name; ///< of the file, without its ending
    };

    /// `subject` gives what is in view at the moment.
    ExportMenu(std::function<Subject()> subject, QWidget* parent);

    /// Call it when another subject comes into view.
    void offerFormats();

signals:
    /// `bytes` may run on any thread.
    void exported(const QString& path, const std::function<std::string()>& bytes);

private:
    QAction* addFormat(const QString& label, const QString& ending,
                       const std::function<std::function<std::string()>(const Subject&)>& take);

    std::function<Subject()> subject_;
    QAction* newick_;
};

} // namespace morpheme
