#include "core/files/staging_folder.h"
#include "core/base/hash.h"
#include "core/base/system.h"
#include <QCoreApplication>
#include <QRandomGenerator>
#include <QSysInfo>
#include <charconv>
#include <mutex>
#include <set>

namespace morpheme {
namespace {

/// A cluster's computers share folders, and each can tell only whether its own processes live.
const std::string& ownPrefix() {
    static const std::string prefix =
        ".morpheme-" + hexText(hashOf(QSysInfo::machineHostName().toStdString())) + "-";
    return prefix;
}

void removeLeftovers(const std::filesystem::path& folder) {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        int process = 0;
        if (name.starts_with(ownPrefix())) {
            std::from_chars(&name[ownPrefix().size()], name.data() + name.size(), process);
        }
        if (std::error_code ignored; process > 0 && !isRunning(process)) {
            remove_all(entry->path(), ignored);
        }
    }
}

} // namespace

StagingFolder::StagingFolder(const std::filesystem::path& parent) {
    static std::mutex mutex;
    static std::set<std::filesystem::path> tidied;
    if (const std::scoped_lock lock(mutex); tidied.insert(parent).second) {
        removeLeftovers(parent);
    }
    path_ = parent / (ownPrefix() + std::to_string(QCoreApplication::applicationPid()) + "-" +
                      hexText(QRandomGenerator::system()->generate64()));
    create_directory(path_);
}

StagingFolder::~StagingFolder() {
    std::error_code ignored;
    remove_all(path_, ignored);
}

} // namespace morpheme
