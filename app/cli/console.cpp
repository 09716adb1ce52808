#include "app/cli/console.h"

#include "core/files/backup.h"
#include "core/files/yaml_reader.h"
#include "core/letters/alphabet_file.h"
#include "widgets/painting/exported_pictures.h"

#include <QGuiApplication>

#include <atomic>
#include <csignal>
#include <iostream>
#include <unistd.h>

namespace morpheme {
namespace {

std::atomic<bool> interrupted = false;

extern "C" void onInterrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL); // a second one ends the program
}

} // namespace

Progress::Progress(std::string task) : task_(std::move(task)) {
    std::signal(SIGINT, onInterrupt);
}

Progress::~Progress() {
    if (drawn_) {
        std::cerr << "\r\x1b[K";
    }
    std::signal(SIGINT, SIG_DFL);
}

bool Progress::report(double share) {
    const auto now = std::chrono::steady_clock::now();
    if (now - shown_ > std::chrono::milliseconds(250)) {
        shown_ = now;
        if (isatty(STDERR_FILENO) != 0) {
            std::cerr << "\r" << task_ << ": " << fixedText(100 * share, 0) << "%\x1b[K"
                      << std::flush;
            drawn_ = true;
        }
    }
    return !interrupted;
}

bool wasInterrupted() {
    return interrupted;
}

void note(const std::string& text) {
    std::cerr << "morpheme: " << text << "\n";
}

void withFonts(const std::function<void()>& work) {
    std::array<std::string, 3> words{"morpheme", "-platform", "offscreen"};
    std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
    int count = words.size();
    qunsetenv("QT_QPA_PLATFORMTHEME"); // the GTK theme would look for a display
    qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
            if (type ==
                QtFatalMsg) { // the rest is about a desktop session, which a picture does not need
                note(message.toStdString());
            }
        });
    const QGuiApplication fonts(count, arguments.data());
    work();
}

void writePicture(const std::string& path, const std::function<QImage()>& draw) {
    withFonts([&] { writePng(path, draw()); });
}

Alphabet alphabetFrom(const std::optional<std::string>& path) {
    return path ? readAlphabet(readYaml(*path)) : builtInAlphabet();
}

double jsonOf(float value) {
    return std::isfinite(value) ? parseNumber(numberText(value)) : value;
}

QJsonArray jsonOf(const std::vector<float>& values) {
    QJsonArray array;
    for (const float value : values) {
        array.append(jsonOf(value));
    }
    return array;
}

QJsonObject jsonOf(const Genes& genes) {
    QJsonObject object;
    for (std::size_t i = 0; i < geneNames.size(); ++i) {
        object[QString::fromUtf8(QByteArrayView(geneNames[i]))] = jsonOf(genes.values()[i]);
    }
    return object;
}

std::string genesText(const Genes& genes) {
    std::string text;
    for (std::size_t i = 0; i < geneNames.size(); ++i) {
        text.append(i == 0 ? "" : ", ")
            .append(geneNames[i])
            .append(" ")
            .append(fixedText(genes.values()[i], 2));
    }
    return text;
}

void writeYaml(const std::string& path, const std::string& text) {
    if (const auto backup = writeKeepingComments(path, text)) {
        note("the old file's comments are kept in " + *backup);
    }
}

} // namespace morpheme
