#include "core/files/output.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/files/staging_folder.h"

#include <QSaveFile>
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>

namespace morpheme {
namespace {

using Path = std::filesystem::path;

void requireDone(bool done) {
    if (!done) {
        throw std::system_error(errno, std::generic_category());
    }
}

std::string cannotWrite(const std::string& path, const std::string& reason) {
    return phrase("%1: cannot write it: %2", path == "-" ? phrase("standard output") : path,
                  reason);
}

/// The file at the end of any links, which need not exist.
Path targetOf(Path path) {
    constexpr int mostLinks = 40;
    std::error_code ignored;
    for (int links = 0; links < mostLinks && is_symlink(path, ignored); ++links) {
        path = path.parent_path() / read_symlink(path, ignored);
    }
    const Path whole = weakly_canonical(absolute(path, ignored), ignored);
    return whole.empty() ? path : whole;
}

/// Renaming over a pipe or a device would replace it.
bool isSpecial(const Path& path) {
    std::error_code ignored;
    return is_other(status(path, ignored));
}

void keepPermissions(const Path& old, const Path& replacement) {
    if (std::error_code ignored; exists(old) && !isSpecial(old)) {
        permissions(replacement, status(old).permissions(), ignored);
    }
}

/// Onto a pipe or a mounted file it can only be copied. Onto another disk it is first copied beside
/// its place.
void moveFile(const Path& from, const Path& to) {
    const Path target = targetOf(to);
    std::error_code error;
    if (isSpecial(to) || !mayRenameOver(target.string())) {
        std::ofstream copy(to, std::ios::binary);
        std::copy(std::istreambuf_iterator(std::ifstream(from, std::ios::binary).rdbuf()), {},
                  std::ostreambuf_iterator(copy));
        requireDone(copy.flush().good());
    } else if (rename(from, target, error); error) {
        const StagingFolder beside(target.parent_path());
        copy_file(from, beside.path() / "new");
        rename(beside.path() / "new", target);
    }
}

/// Where the bytes for a path go.
class Destination {
public:
    explicit Destination(const std::string& path) {
        const auto descriptor = descriptorNamedBy(path);
        if (descriptor || isSpecial(path)) {
            std::FILE* const stream =
                descriptor ? streamOnto(*descriptor) : std::fopen(path.c_str(), "ab");
            requireDone(stream != nullptr &&
                        stream_.open(stream, QIODevice::WriteOnly, QFile::AutoCloseHandle));
            return;
        }
        target_ = targetOf(path);
        requireDone(mayWrite((exists(target_) ? target_ : target_.parent_path()).string()));
        // QSaveFile takes only a name in UTF-8, and only a file that it can rename over.
        const QString name = QString::fromStdString(target_.string());
        if (name.toStdString() != target_.string() || !mayRenameOver(target_.string())) {
            staging_.emplace(std::filesystem::temp_directory_path());
        }
        replacement_.setFileName(staging_ ? QString::fromStdString(staged().string()) : name);
        requireDone(replacement_.open(QIODevice::WriteOnly));
    }

    void write(std::string_view bytes) {
        QFileDevice& file = stream_.isOpen() ? static_cast<QFileDevice&>(stream_) : replacement_;
        requireDone(file.write(bytes.data(), static_cast<qint64>(bytes.size())) ==
                        std::ssize(bytes) &&
                    file.flush());
    }

    void commit() {
        requireDone(stream_.isOpen() ||
                    (flushToDisk(replacement_.handle()) && replacement_.commit()));
        if (staging_) {
            moveIntoPlace();
        }
    }

private:
    Path staged() const { return staging_->path() / "new"; }

    void moveIntoPlace() const {
        try {
            keepPermissions(target_, staged());
            moveFile(staged(), target_);
        } catch (const std::system_error& error) {
            // The old file may be half written over by now, so the new one must outlive the
            // staging.
            const Path rescued =
                staging_->path().parent_path() / staging_->path().filename().string().substr(1);
            rename(staged(), rescued);
            throw std::runtime_error(
                cannotWrite(target_.string(), phrase("%1; its contents are in %2",
                                                     error.code().message(), rescued.string())));
        }
    }

    QFile stream_;
    Path target_;
    std::optional<StagingFolder> staging_;
    QSaveFile replacement_;
};

/// Whether another folder could take its place without costing anything but these files.
bool holdsOnly(const Path& folder, std::span<const std::string_view> names) {
    const std::filesystem::directory_iterator entries(folder);
    return !equivalent(folder, ".") && mayWrite(folder.parent_path().string()) &&
           std::all_of(begin(entries), end(entries), [&](const auto& entry) {
               return is_regular_file(entry.symlink_status()) &&
                      std::ranges::count(names, entry.path().filename().string()) > 0;
           });
}

class FileOutput final : public OutputStream {
public:
    explicit FileOutput(std::string path) : path_(std::move(path)) {
        attempt([this] { destination_.emplace(path_); });
    }

    void write(std::string_view bytes) override {
        attempt([&] { destination_->write(bytes); });
    }

    void finish() override {
        attempt([this] { destination_->commit(); });
        destination_.reset();
        if (failure_) {
            throw std::runtime_error(cannotWrite(path_, failure_->message()));
        }
    }

private:
    void attempt(const std::function<void()>& work) {
        try {
            if (!failure_) {
                work();
            }
        } catch (const std::system_error& error) {
            failure_ = error.code();
            destination_.reset();
        }
    }

    std::string path_;
    std::optional<Destination> destination_;
    std::optional<std::error_code> failure_;
};

} // namespace

void checkWritable(const std::string& path) {
    std::error_code ignored;
    if (!Path(path).has_filename() || (path != "-" && is_directory(Path(path), ignored))) {
        throw InputError({path}, phrase("cannot write it: this is no file name"));
    }
    try {
        if (descriptorNamedBy(path)) {
            const Destination trial(path);
        } else if (isSpecial(path)) {
            requireDone(mayWrite(path)); // opening a pipe would wait for its reader
        } else {
            Destination(path).write("\n");
        }
    } catch (const std::system_error& error) {
        const std::error_code code = error.code();
        if (code == std::errc::no_space_on_device) {
            throw std::runtime_error(cannotWrite(path, code.message()));
        }
        if (code == std::errc::no_such_file_or_directory &&
            !exists(targetOf(path).parent_path(), ignored)) {
            throw InputError({path}, phrase("cannot write it: its folder does not exist"));
        }
        throw InputError(cannotWrite(
            path, mayWrite(path) && !descriptorNamedBy(path)
                      ? phrase("%1; its folder takes no new file, so it cannot be replaced safely",
                               code.message())
                      : code.message()));
    }
}

bool isSameFile(const std::string& a, const std::string& b) {
    std::error_code ignored;
    const auto descriptor = descriptorNamedBy(a);
    return (descriptor && descriptor == descriptorNamedBy(b)) ||
           (a != "-" && b != "-" &&
            (equivalent(Path(a), Path(b), ignored) || targetOf(a) == targetOf(b)));
}

bool isStream(const std::string& path) {
    std::error_code ignored;
    return descriptorNamedBy(path) || is_character_file(Path(path), ignored);
}

void writeFile(const std::string& path, std::string_view bytes) {
    streamFile(path, [bytes](const Sink& sink) { sink(bytes); });
}

void streamFile(const std::string& path, const std::function<void(const Sink&)>& produce) {
    try {
        Destination destination(path);
        produce([&](std::string_view bytes) { destination.write(bytes); });
        destination.commit();
    } catch (const std::system_error& error) {
        throw std::runtime_error(cannotWrite(path, error.code().message()));
    }
}

std::unique_ptr<OutputStream> openOutput(const std::string& path) {
    return std::make_unique<FileOutput>(path);
}

void writeTogether(const std::string& folder, std::span<const std::string_view> names,
                   const std::function<void(const std::string&)>& produce) {
    try {
        const Path target = std::filesystem::canonical(folder);
        const bool swappable = holdsOnly(target, names);
        const StagingFolder staging(swappable ? target.parent_path() : target);
        produce(staging.path().string());
        keepPermissions(target, staging.path());
        for (const std::string_view name : names) {
            keepPermissions(target / name, staging.path() / name);
        }
        if (swappable && holdsOnly(target, names) &&
            exchangeFolders(staging.path().string(), target.string())) {
            return;
        }
        // A kill may now leave some missing, but never old ones beside new.
        for (const std::string_view name : names) {
            if (!isSpecial(target / name) && mayRenameOver(targetOf(target / name).string())) {
                remove(targetOf(target / name));
            }
        }
        for (const std::string_view name : names) {
            moveFile(staging.path() / name, target / name);
        }
    } catch (const std::system_error& error) {
        throw std::runtime_error(cannotWrite(folder, error.code().message()));
    }
}

} // namespace morpheme
