#pragma once

#include <QMenu>
#include <QToolButton>

namespace morpheme {

/// Opens a menu, and is named after it.
inline QToolButton* menuButton(QMenu* menu) {
    auto* const button = new QToolButton;
    button->setText(menu->menuAction()->iconText() + "  "); // room for the arrow
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace morpheme
