#include "core/files/disk.h"

#include "core/base/error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <filesystem>
#include <utility>

namespace morpheme {
namespace {

bool isShipped(const std::string& path) {
    return path.starts_with(":/");
}

} // namespace

std::string readFile(const std::string& path) {
    return readFile(path, [](std::string_view /*start*/) { return largestTextFile; });
}

std::string readFile(const std::string& path,
                     const std::function<std::size_t(std::string_view)>& limitFor) {
    const auto unreadable = [&](const std::string& reason) {
        return InputError({path}, phrase("cannot read it: %1", reason));
    };
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        throw InputError({path}, phrase("this is a folder; name a file"));
    }
    // Qt alone knows the resources, and the C library alone takes a name that is not UTF-8.
    std::FILE* const stream = isShipped(path) ? nullptr : std::fopen(path.c_str(), "rb");
    if (stream == nullptr && !isShipped(path)) {
        throw unreadable(std::generic_category().message(errno));
    }
    QFile file(stream != nullptr ? QString() : QString::fromStdString(path));
    if (!(stream != nullptr ? file.open(stream, QIODevice::ReadOnly, QFile::AutoCloseHandle)
                            : file.open(QIODevice::ReadOnly))) {
        throw unreadable(file.errorString().toStdString());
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
        bytes.reserve(static_cast<std::size_t>(file.size()));
    }
    if (file.error() != QFileDevice::NoError) {
        throw unreadable(file.errorString().toStdString());
    }
    return bytes;
}

bool isFile(const std::string& path) {
    std::error_code ignored;
    const auto status = std::filesystem::status(path, ignored);
    return isShipped(path) ? QFileInfo(QString::fromStdString(path)).isFile()
                           : exists(status) && !is_directory(status);
}

std::vector<std::string> shippedNames(const std::string& folder) {
    std::vector<std::string> names;
    const QDir shipped(QString::fromStdString(":/" + folder));
    for (const QFileInfo& entry : shipped.entryInfoList(QDir::Files, QDir::Name)) {
        names.push_back(entry.completeBaseName().toStdString());
    }
    return names;
}

} // namespace morpheme
