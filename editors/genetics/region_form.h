#pragma once

#include "editors/design_document.h"
#include "widgets/desk_tool.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace morpheme {

class ErrorLabel;
class ParameterForm;

/// The desk's regions. As a tool it shows them on the desk, where a drag draws the chosen one anew.
// NOLINTNEXTLINE(misc-multiple-inheritance): the tool is an interface
class RegionForm : public QWidget, public DeskTool {
    Q_OBJECT

public:
    explicit RegionForm(DesignDocument& document);

    QAction* adding() const { return add_; }

    bool press(Vec2 place, float slack) override;
    void move(Vec2 place) override;
    void release() override;
    void cancel() override { dragged_.reset(); }
    void paint(QPainter& painter, bool pointing) const override;

signals:
    /// The desk's picture of them is out of date.
    void changed();

private:
    /// Of the chosen region. Throws an InputError.
    void edit(const QString& label, const std::function<void(Scenario&, std::size_t)>& change);
    void showDesign();

    DesignDocument& document_;
    QComboBox* chooser_;
    QAction* add_;
    QAction* remove_;
    QLineEdit* name_;
    ParameterForm* form_;
    ErrorLabel* notice_;
    QWidget* details_;
    QString shownName_;
    std::optional<std::pair<Vec2, Vec2>> dragged_;
};

} // namespace morpheme
