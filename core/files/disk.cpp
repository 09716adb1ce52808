#include "core/files/disk.h"

#include "core/base/error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <utility>

namespace morpheme {

std::string readFile(const std::string& path) {
    return readFile(path, [](std::string_view /*start*/) { return largestTextFile; });
}

std::string readFile(const std::string& path,
                     const std::function<std::size_t(std::string_view)>& limitFor) {
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir()) {
        throw InputError({path}, phrase("this is a folder; name a file"));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError({path}, phrase("cannot read it: %1", file.errorString().toStdString()));
    }
    // A pipe tells no size, so count while reading.
    std::string bytes;
    for (QByteArray block; !(block = file.read(1 << 16)).isEmpty();) {
        bytes.append(block.constData(), block.size());
        const std::size_t limit = limitFor(bytes);
        if (bytes.size() > limit || std::cmp_greater(file.size(), limit)) {
            throw InputError({path}, phrase("the file is larger than the limit of %1 MB",
                                            std::to_string(limit / 1'000'000)));
        }
    }
    if (file.error() != QFileDevice::NoError) {
        throw InputError({path}, phrase("cannot read it: %1", file.errorString().toStdString()));
    }
    return bytes;
}

bool isFile(const std::string& path) {
    const QFileInfo info(QString::fromStdString(path));
    return info.exists() && !info.isDir();
}

std::vector<std::string> shippedNames(const std::string& folder) {
    std::vector<std::string> names;
    const QDir shipped(QString::fromStdString(":/" + folder));
    for (const QFileInfo& entry : shipped.entryInfoList(QDir::Files, QDir::Name)) {
        names.push_back(entry.completeBaseName().toStdString());
    }
    return names;
}

void checkWritable(const std::string& path) {
    const QFileInfo target(QString::fromStdString(path));
    if (path.empty() || target.isDir()) {
        throw InputError({path}, phrase("cannot write it: this is no file name"));
    }
    if (!target.dir().exists()) {
        throw InputError({path}, phrase("cannot write it: its folder does not exist"));
    }
    if (!(target.exists() ? target : QFileInfo(target.path())).isWritable()) {
        throw InputError({path}, phrase("cannot write it: permission denied"));
    }
}

void writeFile(const std::string& path, std::string_view bytes) {
    streamFile(path, [bytes](const Sink& sink) { sink(bytes); });
}

void streamFile(const std::string& path, const std::function<void(const Sink&)>& produce) {
    const QFileInfo target(QString::fromStdString(path));
    const auto fill = [&](QFileDevice& file) {
        bool sound = file.open(QIODevice::WriteOnly);
        produce([&](std::string_view bytes) {
            sound = sound && file.write(bytes.data(), static_cast<qint64>(bytes.size())) ==
                                 std::ssize(bytes);
        });
        return sound && file.flush();
    };
    const auto failure = [&](const QFileDevice& file) {
        return std::runtime_error(
            phrase("%1: cannot write it: %2", path, file.errorString().toStdString()));
    };
    // Renaming over a pipe or a device would replace it.
    if (target.exists() && !target.isFile()) {
        QFile stream(target.filePath());
        if (!fill(stream)) {
            throw failure(stream);
        }
        return;
    }
    // commit() alone can miss a full disk.
    QSaveFile file(target.filePath());
    if (!fill(file) || !file.commit()) {
        throw failure(file);
    }
}

} // namespace morpheme
