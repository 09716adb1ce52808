#include "core/files/output.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/files/c_file.h"
#include "core/files/temporary_files.h"

#include <algorithm>
#include <filesystem>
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

void fill(std::FILE* file, const std::function<void(const Sink&)>& produce) {
    requireDone(file != nullptr);
    produce([file](std::string_view bytes) {
        requireDone(bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file) == 1);
    });
    requireDone(std::fflush(file) == 0);
}

/// A new file beside another, which is deleted unless it takes that one's place.
class Replacement {
public:
    explicit Replacement(const std::string& path)
        : target_(targetOf(path)), own_(temporaryIn(target_.parent_path())) {
        const auto old = status(target_);
        requireDone(!exists(old) || mayWrite(target_.string()));
        file_.reset(std::fopen(own_.string().c_str(), "wbx"));
        requireDone(file_ != nullptr);
        if (std::error_code ignored; exists(old)) {
            permissions(own_, old.permissions(), ignored);
        }
    }
    ~Replacement() {
        std::error_code ignored;
        if (!kept_) {
            remove(own_, ignored);
        }
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;

    std::FILE* file() const { return file_.get(); }

    void commit() {
        requireDone(flushToDisk(file()) && std::fclose(file_.release()) == 0);
        std::error_code error;
        rename(own_, target_, error);
        // A file that is mounted, or another's in a shared folder, can only be written over.
        if (error &&
            !copy_file(own_, target_, std::filesystem::copy_options::overwrite_existing, error)) {
            kept_ = true;
            // Under its hidden name the next run would tidy it away.
            const Path rescued = own_.parent_path() / own_.filename().string().substr(1);
            std::error_code ignored;
            rename(own_, rescued, ignored);
            throw std::runtime_error(
                cannotWrite(target_.string(), phrase("%1; its contents are in %2", error.message(),
                                                     rescued.string())));
        }
    }

private:
    Path target_;
    Path own_;
    CFile file_;
    bool kept_ = false;
};

/// Where the bytes for a path go.
class Destination {
public:
    explicit Destination(const std::string& path) {
        if (const auto descriptor = descriptorNamedBy(path)) {
            stream_.reset(streamOnto(*descriptor));
        } else if (isSpecial(path)) {
            stream_.reset(std::fopen(path.c_str(), "ab"));
        } else {
            replacement_.emplace(path);
        }
        requireDone(file() != nullptr);
    }

    std::FILE* file() const { return replacement_ ? replacement_->file() : stream_.get(); }

    void commit() {
        if (replacement_) {
            replacement_->commit();
        }
    }

private:
    CFile stream_;
    std::optional<Replacement> replacement_;
};

/// A folder that is deleted with all that it then holds.
struct StagingFolder {
    explicit StagingFolder(const Path& parent) : path(temporaryIn(parent)) {
        create_directory(path);
    }
    ~StagingFolder() {
        std::error_code ignored;
        remove_all(path, ignored);
    }
    StagingFolder(const StagingFolder&) = delete;
    StagingFolder& operator=(const StagingFolder&) = delete;

    Path path;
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

/// Onto a pipe, a device or another disk, it can only be copied.
void moveFile(const Path& from, const Path& to) {
    if (!isSpecial(to)) {
        std::error_code error;
        if (rename(from, targetOf(to), error); !error) {
            return;
        }
    }
    streamFile(to.string(), [&](const Sink& sink) {
        const CFile source(std::fopen(from.string().c_str(), "rb"));
        requireDone(source != nullptr);
        std::string block(1 << 16, 0);
        while (std::feof(source.get()) == 0) {
            sink({block.data(), std::fread(block.data(), 1, block.size(), source.get())});
            requireDone(std::ferror(source.get()) == 0);
        }
    });
}

class FileOutput final : public OutputStream {
public:
    explicit FileOutput(std::string path) : path_(std::move(path)) {
        attempt([this] { destination_.emplace(path_); });
    }

    void write(std::string_view bytes) override {
        attempt([&] { fill(destination_->file(), [bytes](const Sink& sink) { sink(bytes); }); });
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
        if (const auto descriptor = descriptorNamedBy(path)) {
            requireDone(CFile(streamOnto(*descriptor)) != nullptr);
        } else if (isSpecial(path)) {
            requireDone(mayWrite(path)); // opening a pipe would wait for its reader
        } else {
            fill(Replacement(path).file(), [](const Sink& sink) { sink("\n"); });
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
        fill(destination.file(), produce);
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
        produce(staging.path.string());
        std::error_code error;
        permissions(staging.path, status(target).permissions(), error);
        for (const std::string_view name : names) {
            if (const auto old = status(target / name); is_regular_file(old)) {
                permissions(staging.path / name, old.permissions(), error);
            }
        }
        if (swappable && holdsOnly(target, names) &&
            exchangeFolders(staging.path.string(), target.string())) {
            return;
        }
        // A kill may now leave some missing, but never old ones beside new.
        for (const std::string_view name : names) {
            if (!isSpecial(target / name)) {
                remove(targetOf(target / name));
            }
        }
        for (const std::string_view name : names) {
            moveFile(staging.path / name, target / name);
        }
    } catch (const std::system_error& error) {
        throw std::runtime_error(cannotWrite(folder, error.code().message()));
    }
}

} // namespace morpheme
