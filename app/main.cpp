#include "app/cli/command_line.h"
#include "app/main_window.h"
#include "app/window_benchmark.h"
#include "core/terrain/chipmunk_handles.h"

#include <QApplication>
#include <QStandardPaths>

namespace {

int openWindow(char* program, const std::optional<std::string>& path) {
#ifdef Q_OS_LINUX
    // Qt would abort.
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        throw std::runtime_error(
            "there is no display to open the window on; 'morpheme run' needs none");
    }
#endif
    int count = 1;
    std::array<char*, 2> arguments{program, nullptr};
    const QApplication application(count, arguments.data());
    QApplication::setOrganizationName("Morpheme");
    QApplication::setApplicationName("morpheme");
    QApplication::setDesktopFileName("morpheme");
    morpheme::MainWindow window(
        QString::fromStdString(path.value_or("")),
        QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave");
    window.show();
    return QApplication::exec();
}

} // namespace

int main(int count, char** arguments) {
    morpheme::silenceChipmunk();
    morpheme::benchmarks().emplace_back("window", morpheme::benchmarkWindow);
    return morpheme::runCommandLine(
        count, arguments, [&](const auto& path) { return openWindow(arguments[0], path); });
}
