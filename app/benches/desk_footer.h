#pragma once

#include "core/runtime/frame.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class Timeline;

/// The row under the desk: its timeline and latest news, between the switches for its tools and
/// its charts. Those remember how the user left them.
class DeskFooter : public QWidget {
    Q_OBJECT

public:
    DeskFooter();

    QAction* tools() const { return tools_; }
    QAction* charts() const { return charts_; }
    Timeline& timeline() const { return *timeline_; }
    void showFrame(const Frame& frame);

private:
    QAction* addSwitch(const QString& label, const QString& help, const char* keys,
                       const char* setting);

    QAction* tools_;
    QAction* charts_;
    Timeline* timeline_;
    QLabel* news_;
};

} // namespace morpheme
