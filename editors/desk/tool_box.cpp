#include "editors/desk/tool_box.h"

#include "editors/desk/tools.h"
#include "editors/parameter_form.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"

#include <QActionGroup>
#include <QMenu>

namespace morpheme {
namespace {

QIcon pictureOf(PieceKind thing) {
    return drawnIcon([thing](QPainter& painter) {
        Piece piece = pieceAt(thing, {},
                              thing == PieceKind::Pencil || thing == PieceKind::Ruler ||
                                      thing == PieceKind::Stapler
                                  ? -45
                                  : 0);
        piece.size.y *= thing == PieceKind::Pencil ? 1.7F : 1;
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xe2c08c));
        painter.drawRoundedRect(QRectF(0, 0, 16, 16), 2.5, 2.5);
        painter.setClipRect(QRectF(0, 0, 16, 16));
        fit(painter, piece.footprint().box().grown(thing == PieceKind::Mug ? 3 : 1),
            {1, 1, 14, 14});
        paintFreshPiece(painter, piece, {.spillSize = 0});
    });
}

} // namespace

ToolBox::ToolBox(FurnitureEditor& desk, DeskView& view, QWidget* parent)
    : QWidget(parent), desk_(desk), view_(view), menu_(new QMenu(tr("&Tools"), this)),
      group_(new QActionGroup(this)), buttons_(column({})) {
    buttons_->setSpacing(0);
    setLayout(column({buttons_, {}}, 3));
    setAccessibleName(tr("Tools"));
    addTool(menu_, iconOf(Symbol::Select), tr("&Look"), "V", {}, nullptr)->setChecked(true);
    addTool(menu_, iconOf(Symbol::Move), tr("&Move and Turn"), "M",
            tr("Drag a creature or a thing. Turn a thing by its knob."), moveTool(desk));
    addTool(menu_, iconOf(Symbol::Copy), tr("&Clone"), "C", tr("Click a creature to clone it."),
            clickTool(desk, [this](CreatureId id) { clone(id); }));
    addTool(menu_, iconOf(Symbol::Feed), tr("&Feed"), "F",
            tr("Click a creature to fill it with food and drink."),
            clickTool(desk, [this](CreatureId id) { feed(id); }));
    addTool(menu_, iconOf(Symbol::Path), tr("Draw a &Path"), "D",
            tr("Drag from a creature to draw a path for it."), pathTool(desk));
    addTool(menu_, iconOf(Symbol::Erase), tr("&Remove"), "X",
            tr("Click a creature or a thing to take it off the desk."),
            clickTool(desk, [this](CreatureId id) { remove(id); }));
    addPlacingTools();
    menu_->addSeparator();
    addSelectionActions();
}

QAction* ToolBox::addTool(QMenu* menu, const QIcon& icon, const QString& name, const QString& key,
                          const QString& hint, std::unique_ptr<DeskTool> tool) {
    QAction* const action =
        menu->addAction(icon, name, QKeySequence(key), this, [this, hint, chosen = tool.get()] {
            view_.setTool(chosen);
            view_.setFocus();
            if (!chosen) {
                desk_.select({});
            }
            emit hinted(hint);
        });
    action->setCheckable(true);
    action->setToolTip(action->iconText() + (key.isEmpty() ? "" : " (" + key + ")"));
    group_->addAction(action);
    QToolButton* const button = buttonFor(action, Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    buttons_->addWidget(button);
    tools_.push_back(std::move(tool));
    return action;
}

void ToolBox::addPlacingTools() {
    using enum PieceKind;
    QMenu* const place = menu_->addMenu(tr("Pl&ace"));
    int digit = 0;
    for (const PieceKind thing :
         {Paper, Mug, Ruler, Hole, Sugar, Pencil, PenHolder, Stapler, Calculator, Fax}) {
        addTool(place, pictureOf(thing), translated(labelFor(nameOf(thing))),
                QString::number(++digit % 10),
                tr("Click where it goes, or drag to turn it as well."), placeTool(desk_, thing));
    }
}

void ToolBox::addSelectionActions() {
    menu_->addAction(tr("Turn Selected Thing Right"), QKeySequence("R"), this,
                     [this] { turn(15); });
    menu_->addAction(tr("Turn Selected Thing Left"), QKeySequence("Shift+R"), this,
                     [this] { turn(-15); });
    menu_->addAction(tr("Clone Selected Creature"), QKeySequence("Shift+C"), this,
                     [this] { clone(selectedCreature()); });
    menu_->addAction(tr("Feed Selected Creature"), QKeySequence("Shift+F"), this,
                     [this] { feed(selectedCreature()); });
    menu_->addAction(tr("Free It from Its Path"), QKeySequence("Shift+D"), this, [this] {
        if (selectedCreature() != 0) {
            desk_.document().act(tr("Erase a Path"), FollowPath{selectedCreature()});
        }
    });
    menu_->addAction(tr("Remove Selection"), QKeySequence::Delete, this,
                     [this] { remove(selectedCreature()); });
    menu_->addAction(tr("Select &Nothing"), QKeySequence::Cancel, this, [this] {
        if (!view_.cancelDrag()) {
            desk_.session().select(0);
            putDown();
        }
    });
}

void ToolBox::putDown() {
    group_->actions().front()->trigger();
}

CreatureId ToolBox::selectedCreature() const {
    const FramePtr& frame = desk_.session().frame();
    return frame && frame->selected ? frame->selected->id : 0;
}

void ToolBox::remove(CreatureId id) {
    if (id != 0) {
        desk_.document().act(tr("Remove a Creature"), Remove{{id}});
    } else {
        desk_.removeSelected();
    }
}

void ToolBox::clone(CreatureId id) {
    if (id != 0) {
        desk_.document().act(tr("Clone a Creature"), Clone{id});
    }
}

void ToolBox::feed(CreatureId id) {
    if (id != 0) {
        desk_.document().act(tr("Feed a Creature"), Feed{id});
    }
}

void ToolBox::turn(float degrees) {
    if (auto piece = desk_.selected()) {
        piece->angle = std::remainder(piece->angle + degrees, 360.0F);
        desk_.replaceSelected(tr("Turn a Thing"), *piece);
    }
}

} // namespace morpheme
