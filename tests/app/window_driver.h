#pragma once

#include "app/main_window.h"
#include "tests/support/inputs.h"

#include <QTest>

class QComboBox;

namespace morpheme {

/// Patient enough for a sanitizer on a busy machine: nothing here is a test of speed.
bool soon(const std::function<bool()>& done);

int countOf(const Frame& frame, const Word& word);

/// Drives the real window with key, mouse and drop events.
class WindowDriver : public QObject {
    Q_OBJECT

private slots:
    void init();
    void cleanup();

protected:
    void open(const Scenario& scenario);
    void openFile(const std::string& path);
    void type(const QString& word);
    void press(const char* keys);
    /// The action of this text in a visible menu.
    void trigger(const QString& text);
    void pause();
    void drop(const std::string& path);
    void click(const QString& label);
    /// Brings the tab of this title to the front.
    void turnTo(const QString& title);
    static void drag(QWidget* widget, std::initializer_list<QPointF> way);
    /// On the Letters bench, between two grid points.
    void draw(int from, int to);
    /// Opens the list, and clicks on an item.
    static void choose(QComboBox* box, const QString& item);
    /// Replaces a field's text, and presses Enter.
    void fill(const QString& name, const QString& text);
    /// Replaces all of a text of several lines.
    void retype(const QString& name, const QString& text);
    void chooseFile(const std::string& path);
    void refocus();
    std::uint64_t savedHash();
    QString banner(const QString& name = "messages") const;
    /// What a label says; nothing while it is hidden.
    QString label(const QString& name) const;
    /// Waits until the frame shows all that has been done.
    bool settled();

    /// Of the bench in view.
    QUndoStack& undoStack() const;
    /// The text of the question that is being asked; empty if none is.
    static QString question();

    const Frame& frame() const { return *window->document().session().frame(); }
    DesignDocument& document() const { return window->document().design(); }

    /// The first that is visible.
    template <typename Widget>
    Widget* find(const QString& name = {}) const {
        for (Widget* const widget : window->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return widget;
            }
        }
        throw std::logic_error(std::string("no visible ") + Widget::staticMetaObject.className() +
                               " " + name.toStdString());
    }

    std::unique_ptr<Scratch> scratch;
    std::unique_ptr<MainWindow> window;
};

} // namespace morpheme
