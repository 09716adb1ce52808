#include "core/base/system.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <chrono>
#include <csignal>
#include <fcntl.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace morpheme {
namespace {

std::atomic<std::int64_t> firstStopMs = 0;

extern "C" void onStopSignal(int signal) {
    using namespace std::chrono;
    const std::int64_t now =
        1 + duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
    std::int64_t first = 0;
    // timeout, mpirun and a closing terminal each send one request twice.
    if (!firstStopMs.compare_exchange_strong(first, now) && now - first > 1000 &&
        (signal == SIGINT || signal == SIGTERM)) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

} // namespace

int usableCores() {
#ifdef __linux__
    if (cpu_set_t given; sched_getaffinity(0, sizeof given, &given) == 0) {
        return CPU_COUNT(&given);
    }
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t peakMemoryBytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

void catchStopSignals() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGXCPU}) {
        if (std::signal(signal, onStopSignal) == SIG_IGN && signal == SIGHUP) {
            std::signal(signal, SIG_IGN); // under nohup the work goes on
        }
    }
}

bool isStopRequested() {
    return firstStopMs != 0;
}

void reportFailedWrites() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

bool isErrorOutputATerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void withoutStandardOutput(const std::function<void()>& work) {
    std::fflush(stdout);
    const int output = dup(STDOUT_FILENO);
    const int nowhere = open("/dev/null", O_WRONLY);
    const bool shut = output >= 0 && nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0;
    work();
    std::fflush(stdout);
    if (shut) {
        dup2(output, STDOUT_FILENO);
    }
    for (const int descriptor : {output, nowhere}) {
        if (descriptor >= 0) {
            close(descriptor);
        }
    }
}

std::optional<int> descriptorNamedBy(const std::string& path) {
    if (path == "-") {
        return STDOUT_FILENO;
    }
    for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
        const char* const end = path.data() + path.size();
        if (int number = 0; path.starts_with(folder) && path.size() > folder.size() &&
                            std::from_chars(&path[folder.size()], end, number).ptr == end) {
            return number;
        }
    }
    struct stat named{};
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
        struct stat own{};
        if (stat(path.c_str(), &named) == 0 && fstat(descriptor, &own) == 0 &&
            named.st_dev == own.st_dev && named.st_ino == own.st_ino) {
            return descriptor;
        }
    }
    return std::nullopt;
}

std::FILE* streamOnto(int descriptor) {
    const int flags = fcntl(descriptor, F_GETFL);
    if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) {
        errno = EBADF;
        return nullptr;
    }
    return fdopen(dup(descriptor), "w"); // fdopen never truncates
}

bool mayWrite(const std::string& path) {
    return access(path.c_str(), W_OK) == 0;
}

bool mayRenameOver(const std::string& path) {
    struct statx file{};
    struct stat folder{};
    if (statx(AT_FDCWD, path.c_str(), 0, STATX_UID, &file) != 0 ||
        stat(path.substr(0, path.rfind('/') + 1).c_str(), &folder) != 0) {
        return true;
    }
    const uid_t user = geteuid();
    return (file.stx_attributes & STATX_ATTR_MOUNT_ROOT) == 0 &&
           ((folder.st_mode & S_ISVTX) == 0 || user == 0 || user == file.stx_uid ||
            user == folder.st_uid);
}

bool flushToDisk(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL;
}

bool exchangeFolders([[maybe_unused]] const std::string& a, [[maybe_unused]] const std::string& b) {
#ifdef __linux__
    return renameat2(AT_FDCWD, a.c_str(), AT_FDCWD, b.c_str(), RENAME_EXCHANGE) == 0;
#else
    return false;
#endif
}

bool isRunning(int process) {
    return kill(process, 0) == 0 || errno != ESRCH;
}

} // namespace morpheme
