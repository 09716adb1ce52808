#pragma once

#include <filesystem>

namespace morpheme {

/// A hidden folder, which is deleted with all that it then holds. The first one in a folder also
/// deletes those that killed runs left there.
class StagingFolder {
public:
    explicit StagingFolder(const std::filesystem::path& parent);
    ~StagingFolder();
    StagingFolder(const StagingFolder&) = delete;
    StagingFolder& operator=(const StagingFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace morpheme
