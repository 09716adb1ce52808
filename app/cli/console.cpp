#include "app/cli/console.h"

#include "core/base/system.h"
#include "core/files/backup.h"
#include "core/files/output.h"
#include "core/files/yaml_reader.h"
#include "core/letters/alphabet_file.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/pdf_pages.h"

#include <QGuiApplication>

#include <iostream>

namespace morpheme {

Progress::Progress(std::string task) : task_(std::move(task)) {
    catchStopSignals();
    reportFailedWrites();
}

Progress::~Progress() {
    if (drawn_) {
        std::cerr << "\r\x1b[K";
    }
}

bool Progress::report(double share) {
    const auto now = std::chrono::steady_clock::now();
    if (now - shown_ > std::chrono::milliseconds(250)) {
        shown_ = now;
        if (isErrorOutputATerminal()) {
            std::cerr << "\r" << task_ << ": " << fixedText(100 * share, 0) << "%\x1b[K"
                      << std::flush;
            drawn_ = true;
        }
    }
    return !isStopRequested();
}

namespace {

QJsonArray& allNotes() {
    static QJsonArray notes;
    return notes;
}

} // namespace

void note(const std::string& text) {
    if (!text.empty() && !allNotes().contains(text.c_str())) {
        allNotes().append(text.c_str());
        std::cerr << "morpheme: " << text << "\n";
    }
}

QJsonArray notesMade() {
    return allNotes();
}

void noteOverruledSeed(std::optional<std::uint64_t> asked, std::uint64_t used) {
    if (asked && *asked != used) {
        note("--seed and --set give two seeds; the run uses " + std::to_string(used));
    }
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

void writePage(const std::string& path, const std::string& html) {
    const auto write = [&] { writeFile(path, pageBytesFor(path, html)); };
    isPdfName(path) ? withFonts(write) : write();
}

Alphabet alphabetFrom(const std::optional<std::string>& path) {
    return path ? readAlphabet(readYaml(*path)) : builtInAlphabet();
}

double jsonOf(float value) {
    return std::isfinite(value) ? parseNumber(numberText(value)) : value;
}

QJsonArray jsonOf(const std::vector<float>& values) {
    return mappedTo<QJsonArray>(values, [&](const float value) { return jsonOf(value); });
}

QJsonObject jsonOf(const Genes& genes) {
    QJsonObject object;
    for (const GeneRow& gene : geneTable) {
        object[std::string(gene.name).c_str()] = jsonOf(genes[gene.key]);
    }
    return object;
}

QJsonObject jsonOf(const Shape& shape) {
    QJsonObject object;
    for (const MeasureRow& measure : measureTable) {
        object[std::string(measure.name).c_str()] = jsonOf(shape[measure.key]);
    }
    return object;
}

std::string shapeText(const Shape& shape) {
    std::string text;
    for (const MeasureRow& measure : measureTable) {
        text += (text.empty() ? "" : ", ") + std::string(measure.name) + " " +
                figureText(shape[measure.key], 2);
    }
    return text;
}

QJsonObject jsonOf(const Interval& interval) {
    return {{"mean", interval.mean}, {"low", interval.low}, {"high", interval.high}};
}

QJsonObject jsonOf(const Extinctions& extinctions) {
    return {{"share", jsonOf(extinctions.share())}, {"time", jsonOf(extinctions.time())}};
}

std::string figureText(double value, int decimals) {
    return std::isfinite(value) ? fixedText(value, decimals) : "-";
}

std::string genesText(const Genes& genes) {
    std::string text;
    for (const GeneRow& gene : geneTable) {
        text.append(text.empty() ? "" : ", ")
            .append(gene.name)
            .append(" ")
            .append(figureText(genes[gene.key], 2));
    }
    return text;
}

void writeYaml(const std::string& path, const std::string& text) {
    if (const auto backup = writeKeepingComments(path, text)) {
        note("the old file's comments are kept in " + *backup);
    }
}

void writeAll(const std::vector<OutputFile>& outputs) {
    catchStopSignals();
    reportFailedWrites();
    std::string faults;
    for (const OutputFile& output : outputs) {
        try {
            if (output.path) {
                output.write(*output.path);
            }
        } catch (const std::exception& error) {
            faults.append(faults.empty() ? "" : "; ").append(causeOf(error));
        }
    }
    if (!faults.empty()) {
        throw std::runtime_error(faults);
    }
}

} // namespace morpheme
