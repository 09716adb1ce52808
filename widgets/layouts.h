#pragma once

#include "widgets/text_style.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

class QScrollArea;

namespace morpheme {

// Short ways to build a form.

/// One part of a row or column. A part with neither widget nor layout is empty, stretching space.
struct LayoutItem {
    LayoutItem() = default;
    LayoutItem(QWidget* part, int share = 0) : widget(part), stretch(share) {}
    LayoutItem(QLayout* part, int share = 0) : layout(part), stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 1;
};

QBoxLayout* row(std::initializer_list<LayoutItem> parts, int border = 0);
QBoxLayout* column(std::initializer_list<LayoutItem> parts, int border = 0);
QWidget* panel(QLayout* layout);
/// Scrolls up and down only.
QScrollArea* scrolling(QWidget* page);

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// Gives a control the name that screen readers speak and its tooltip shows. `id` is for tests.
template <typename Control>
Control* named(Control* control, const QString& name, const char* id = "") {
    control->setAccessibleName(name);
    control->setToolTip(name);
    control->setObjectName(id);
    return control;
}

/// Has Tab go through a widget's controls in the order of its layouts, whenever each was made.
void chainTabs(QWidget& parent);

/// Keeps the wheel from changing a control that is only being scrolled past.
void passWheelOn(QWidget* control);

/// Fills a combo box, unless it already holds these items, and chooses one; it emits nothing.
void offer(QComboBox& box, const QStringList& items, int chosen);

} // namespace morpheme
