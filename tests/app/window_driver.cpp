#include "tests/app/window_driver.h"

#include "app/benches/bench.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/files/text_encoding.h"
#include "editors/letters/glyph_canvas.h"
#include "widgets/banner.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTabWidget>

namespace morpheme {

bool soon(const std::function<bool()>& done) {
    return QTest::qWaitFor(done, 120'000);
}

int countOf(const Frame& frame, const Word& word) {
    return static_cast<int>(
        std::ranges::count(frame.creatures, word, [](const CreatureSnapshot& shown) {
            return shown.phenotype->genome.word;
        }));
}

void WindowDriver::init() {
    scratch = std::make_unique<Scratch>();
    QCoreApplication::setOrganizationName("Morpheme");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, scratch->folder().c_str());
    QSettings().setValue("language", "en");
    QSettings().setValue("sound/mute", true);
    QSettings().setValue("results", scratch->path("results").c_str());
}

void WindowDriver::cleanup() {
    window.reset();
}

void WindowDriver::open(const Scenario& scenario) {
    openFile(scratch->write("start.yaml", scenarioText(scenario)));
}

void WindowDriver::openFile(const std::string& path) {
    window.reset();
    window = std::make_unique<MainWindow>(pathText(path), scratch->path("autosave").c_str());
    window->show();
    QVERIFY(QTest::qWaitForWindowActive(window.get()));
    QVERIFY(soon([&] { return window->document().session().frame() != nullptr; }));
}

void WindowDriver::type(const QString& word) {
    QTest::keyClicks(window->focusWidget(), word);
    QTest::keyClick(window->focusWidget(), Qt::Key_Return);
}

void WindowDriver::trigger(const QString& text) {
    QList<QAction*> actions = window->menuBar()->actions();
    for (int i = 0; i < actions.size(); ++i) {
        QAction* const action = actions[i];
        if (action->menu() && action->isVisible()) {
            emit action->menu()->aboutToShow();
            actions << action->menu()->actions();
        } else if (action->text().remove('&').startsWith(text)) {
            action->trigger();
            return;
        }
    }
    QFAIL(qPrintable("no action " + text));
}

void WindowDriver::pause() {
    QTest::keyClick(window.get(), Qt::Key_P, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().paused; }));
}

void WindowDriver::drop(const std::string& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path.c_str())});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QDropEvent release({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(window->windowHandle(), &enter);
    QApplication::sendEvent(window->windowHandle(), &release);
}

void WindowDriver::click(const QString& label) {
    QAbstractButton* found = nullptr;
    QVERIFY(soon([&] {
        const QWidget* const top =
            QApplication::activeModalWidget() ? QApplication::activeModalWidget() : window.get();
        for (QAbstractButton* button : top->findChildren<QAbstractButton*>()) {
            found = button->isVisible() && button->text().remove('&').startsWith(label) ? button
                                                                                        : found;
        }
        return found != nullptr;
    }));
    QVERIFY2(found->isEnabled(), qPrintable(label));
    QTest::mouseClick(found, Qt::LeftButton);
    refocus();
}

void WindowDriver::chooseFile(const std::string& path) {
    QVERIFY(soon(
        [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr; }));
    auto* const name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path.c_str());
    QTest::keyClick(name, Qt::Key_Return);
    refocus();
}

/// Without a window manager, nothing gives the keyboard back when a dialog closes.
void WindowDriver::refocus() {
    if (!QApplication::activeModalWidget() && !QApplication::activePopupWidget() &&
        window->isVisible()) {
        window->activateWindow();
        QCoreApplication::processEvents();
    }
}

std::uint64_t WindowDriver::savedHash() {
    bool saved = false;
    window->document().save(scratch->path("now.yaml").c_str(), [&] { saved = true; });
    return soon([&] { return saved; })
               ? hashOf(std::get<Run>(readAnyFile(scratch->path("now.yaml"))).world())
               : 0;
}

QString WindowDriver::banner(const QString& name) const {
    const auto* const found = window->findChild<Banner*>(name);
    return found->isVisible() ? found->message() : QString();
}

void WindowDriver::press(const char* keys) {
    QTest::keySequence(window->focusWidget() ? window->focusWidget() : window.get(),
                       QKeySequence(keys));
    QCoreApplication::processEvents();
}

void WindowDriver::drag(QWidget* widget, std::initializer_list<QPointF> way) {
    QTest::mousePress(widget, Qt::LeftButton, {}, way.begin()->toPoint());
    for (const QPointF& point : way) {
        QMouseEvent move(QEvent::MouseMove, point, widget->mapToGlobal(point), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(widget, &move);
    }
    QTest::mouseRelease(widget, Qt::LeftButton, {}, std::prev(way.end())->toPoint());
}

void WindowDriver::draw(int from, int to) {
    auto* const canvas = find<GlyphCanvas>();
    drag(canvas, {canvas->placeOf(from), canvas->placeOf(to)});
}

void WindowDriver::choose(QComboBox* box, const QString& item) {
    QVERIFY(box->findText(item) >= 0);
    QWidget* const top = box->window();
    QTest::mouseClick(box, Qt::LeftButton);
    QAbstractItemView* const list = box->view();
    const QModelIndex index = box->model()->index(box->findText(item), 0);
    list->setCurrentIndex(index);
    QTest::keyClick(list, Qt::Key_Return);
    top->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(top));
}

void WindowDriver::fill(const QString& name, const QString& text) {
    auto* const field = find<QLineEdit>(name);
    field->setFocus();
    field->selectAll();
    for (const QChar letter : text) { // keyClicks knows only ASCII
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString(letter), {});
    }
    QTest::keyClick(field, Qt::Key_Return);
}

QString WindowDriver::label(const QString& name) const {
    for (const QLabel* const found : window->findChildren<QLabel*>(name)) {
        if (found->isVisible()) {
            return found->text();
        }
    }
    return {};
}

void WindowDriver::turnTo(const QString& title) {
    for (QTabWidget* const tabs : window->findChildren<QTabWidget*>()) {
        for (int i = 0; tabs->isVisible() && i < tabs->count(); ++i) {
            if (tabs->tabText(i) == title) {
                tabs->setCurrentIndex(i);
                return;
            }
        }
    }
    throw std::logic_error("no visible tab " + title.toStdString());
}

void WindowDriver::retype(const QString& name, const QString& text) {
    auto* const edit = find<QPlainTextEdit>(name);
    edit->setFocus();
    edit->selectAll();
    for (const QChar letter : text) {
        letter == '\n' ? QTest::keyClick(edit, Qt::Key_Return) : QTest::keyClicks(edit, letter);
    }
}

QUndoStack& WindowDriver::undoStack() const {
    return *find<Bench>()->undoStack();
}

QString WindowDriver::question() {
    const auto* const box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    return box ? box->text() : QString();
}

bool WindowDriver::settled() {
    return soon([this] { return window->document().session().isUpToDate(); });
}

} // namespace morpheme
