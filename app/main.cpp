#include "app/cli/command_line.h"
#include "app/main_window.h"
#include "app/window_benchmark.h"
#include "core/base/system.h"
#include "core/files/text_encoding.h"
#include "core/terrain/chipmunk_handles.h"

#include <QApplication>
#include <QStandardPaths>

#include <iostream>

namespace {

/// Qt aborts when it can reach no display. Its reasons come first, as lesser messages.
void exitIfFatal(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        std::cerr << "morpheme: there is no display that the window can open on; check DISPLAY or "
                     "WAYLAND_DISPLAY, and that Qt's plugin for it is installed (qt6-qpa-plugins, "
                     "qt6-wayland). 'morpheme run' needs none\n";
        std::_Exit(1);
    }
    std::cerr << "morpheme: " << message.toStdString() << "\n";
}

void chooseDisplay() {
#ifdef Q_OS_LINUX
    if (!qEnvironmentVariableIsEmpty("DISPLAY") ||
        !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        return;
    }
    if (qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        throw std::runtime_error(
            "there is no display to open the window on; 'morpheme run' needs none");
    }
    qputenv("QT_QPA_PLATFORM", "wayland"); // Qt 6.4 would try X11
#endif
}

int openWindow(char* program, const std::optional<std::string>& path) {
    chooseDisplay();
    int count = 1;
    std::array<char*, 2> arguments{program, nullptr};
    const QtMessageHandler usual = qInstallMessageHandler(exitIfFatal);
    const QApplication application(count, arguments.data());
    qInstallMessageHandler(usual);
    QApplication::setDesktopFileName("morpheme");
    morpheme::MainWindow window(
        morpheme::pathText(path.value_or("")),
        QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave");
    window.show();

    morpheme::catchStopSignals();
    morpheme::reportFailedWrites();
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &window, [&] {
        if (morpheme::isStopRequested()) {
            watch.stop();
            window.quitWithoutAsking();
        }
    });
    watch.start(100);
    return QApplication::exec();
}

} // namespace

int main(int count, char** arguments) {
    QApplication::setOrganizationName("Morpheme");
    QApplication::setApplicationName("morpheme");
    morpheme::silenceChipmunk();
    morpheme::benchmarks().emplace_back("window", morpheme::benchmarkWindow);
    morpheme::benchmarks().emplace_back("charts", morpheme::benchmarkCharts);
    return morpheme::runCommandLine(
        count, arguments, [&](const auto& path) { return openWindow(arguments[0], path); });
}
