#include "widgets/layouts.h"

#include <QAction>
#include <QEvent>
#include <QScrollArea>

namespace morpheme {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<LayoutItem> parts,
                int border) {
    auto* const layout = new QBoxLayout(direction);
    layout->setContentsMargins(border, border, border, border);
    layout->setSpacing(smallSpace);
    for (const LayoutItem& part : parts) {
        if (part.widget) {
            layout->addWidget(part.widget, part.stretch);
        } else if (part.layout) {
            layout->addLayout(part.layout, part.stretch);
        } else {
            layout->addStretch(part.stretch);
        }
    }
    return layout;
}

void chainTabs(const QLayout& layout, QWidget*& last) {
    for (int i = 0; i < layout.count(); ++i) {
        QLayoutItem* const item = layout.itemAt(i);
        QWidget* const widget = item->widget();
        if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0) {
            if (last) {
                QWidget::setTabOrder(last, widget);
            }
            last = widget;
        } else if (const QLayout* const inner = widget ? widget->layout() : item->layout()) {
            chainTabs(*inner, last);
        }
    }
}

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
};

} // namespace

QBoxLayout* row(std::initializer_list<LayoutItem> parts, int border) {
    return box(QBoxLayout::LeftToRight, parts, border);
}

QBoxLayout* column(std::initializer_list<LayoutItem> parts, int border) {
    return box(QBoxLayout::TopToBottom, parts, border);
}

QWidget* panel(QLayout* layout) {
    auto* const widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QScrollArea* scrolling(QWidget* page) {
    auto* const area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* const button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(style != Qt::ToolButtonTextOnly);
    button->setIconSize({20, 20});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

void chainTabs(QWidget& parent) {
    QWidget* last = nullptr;
    chainTabs(*parent.layout(), last);
}

void passWheelOn(QWidget* control) {
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new WheelGuard(control));
}

void offer(QComboBox& box, const QStringList& items, int chosen) {
    const QSignalBlocker quiet(box);
    bool same = box.count() == items.size();
    for (int i = 0; same && i < box.count(); ++i) {
        same = box.itemText(i) == items[i];
    }
    if (!same) {
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(chosen);
}

} // namespace morpheme
