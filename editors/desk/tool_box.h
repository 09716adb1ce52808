#pragma once

#include "editors/desk/furniture_editor.h"
#include "widgets/desk_tool.h"

#include <QWidget>

class QActionGroup;
class QBoxLayout;
class QMenu;

namespace morpheme {

class DeskView;

/// The desk's tools, as buttons and as a menu, with the actions on whatever is selected.
class ToolBox : public QWidget {
    Q_OBJECT

public:
    ToolBox(FurnitureEditor& desk, DeskView& view, QWidget* parent = nullptr);

    QMenu* menu() const { return menu_; }
    /// Leaves no tool in hand.
    void putDown();

signals:
    /// How to use the tool in hand; empty for none.
    void hinted(const QString& hint);

private:
    QAction* addTool(QMenu* menu, const QIcon& icon, const QString& name, const QString& key,
                     const QString& hint, std::unique_ptr<DeskTool> tool);
    void addPlacingTools();
    void addSelectionActions();
    void remove(CreatureId id);
    void clone(CreatureId id);
    void feed(CreatureId id);
    void turn(float degrees);
    CreatureId selectedCreature() const;

    FurnitureEditor& desk_;
    DeskView& view_;
    QMenu* menu_;
    QActionGroup* group_;
    QBoxLayout* buttons_;
    std::vector<std::unique_ptr<DeskTool>> tools_;
};

} // namespace morpheme
