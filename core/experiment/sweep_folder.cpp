#include "core/experiment/sweep_folder.h"

#include "core/base/archive.h"
#include "core/base/hash.h"
#include "core/files/backup.h"
#include "core/files/disk.h"
#include "core/files/output.h"

#include <QFile>
#include <QLockFile>
#include <filesystem>

namespace morpheme {
namespace {

constexpr std::string_view formatLine = "morpheme-run/1\n";
constexpr std::string_view markFile = "/runs/fingerprint";

std::string runFile(const std::string& folder, int index) {
    return folder + "/runs/" + std::to_string(index + 1) + ".run";
}

/// As bits, since a measure may be NaN, which an Unpacker refuses.
std::vector<std::uint64_t> bitsOf(const std::vector<double>& values) {
    return mapped(values, [](double value) { return std::bit_cast<std::uint64_t>(value); });
}

} // namespace

std::string bytesOf(const RunResult& result) {
    auto values = mapped(result.outcome.values, bitsOf);
    std::string body = pack(result.index, result.status, result.error, result.outcome.hash,
                            result.outcome.times, values);
    if (result.status == RunResult::Status::Extinct) {
        body += pack(result.outcome.diedOut);
    }
    return pack(hashOf(body), body);
}

RunResult resultFrom(std::string_view bytes) {
    Unpacker outer(bytes);
    const auto checksum = outer.next<std::uint64_t>();
    const auto body = outer.next<std::string>();
    requireSound(checksum == hashOf(body), "a run's checksum");
    Unpacker unpacker(body);
    RunResult result;
    unpacker(result.index, result.status, result.error, result.outcome.hash, result.outcome.times);
    for (const auto& bits : unpacker.next<std::vector<std::vector<std::uint64_t>>>()) {
        std::ranges::transform(bits, std::back_inserter(result.outcome.values.emplace_back()),
                               [](std::uint64_t value) { return std::bit_cast<double>(value); });
    }
    requireSound(result.outcome.values.size() == result.outcome.times.size(), "a run's series");
    if (result.status == RunResult::Status::Extinct) {
        unpacker(result.outcome.diedOut);
    }
    return result;
}

SweepFolder::SweepFolder(const SweepPlan& plan, std::string path)
    : plan_(plan), path_(std::move(path)), fingerprint_(hexText(plan.fingerprint())) {
    const bool strangers = std::ranges::any_of(
        std::array{"runs.csv", "series.csv", "report.html", "runs/experiment.yaml"},
        [&](const char* name) { return isFile(file(name)); });
    const std::string mark = path_ + std::string(markFile);
    if (strangers && !isFile(mark)) {
        throw InputError({path_}, phrase("this folder holds tables or a report that the sweep "
                                         "would replace; choose another"));
    }
    std::error_code error;
    if (path_.empty() || (!std::filesystem::create_directories(file("runs"), error) && error)) {
        throw InputError({path_}, phrase("cannot make a folder there: %1", error.message()));
    }
    // Of two that start together, the second must find the first one's mark.
    QLockFile lock(QFile::decodeName(file("runs/lock").c_str()));
    lock.lock(); // a folder that takes no lock takes no table either, which is told below
    if (isFile(mark)) {
        checkOwner(path_);
    }
    for (const char* name : {"runs.csv", "series.csv", "report.html", "runs/fingerprint"}) {
        checkWritable(file(name));
    }
    writeFile(mark, fingerprint_ + "\n");
    writeKeepingComments(file("runs/experiment.yaml"), experimentText(plan.experiment()));
}

void SweepFolder::checkOwner(const std::string& folder) const {
    if (trimmed(readFile(folder + std::string(markFile))) != fingerprint_) {
        throw InputError({folder},
                         phrase("this folder holds the results of a different experiment, or of "
                                "another version of Morpheme, and they cannot be mixed; choose a "
                                "new folder, or go on with its runs/experiment.yaml"));
    }
}

std::optional<RunResult> SweepFolder::readFrom(const std::string& folder, int index) const {
    if (!isFile(runFile(folder, index))) {
        return std::nullopt;
    }
    const std::string heading = std::string(formatLine) + fingerprint_;
    const std::string bytes = readFile(runFile(folder, index));
    if (!bytes.starts_with(heading)) { // damaged, or copied in from another experiment
        return std::nullopt;
    }
    try {
        RunResult result = resultFrom(std::string_view(bytes).substr(heading.size()));
        const bool fits = std::ranges::all_of(result.outcome.values, [&](const auto& values) {
            return values.size() == plan_.experiment().measures.size();
        });
        return fits && result.index == index ? std::optional(std::move(result)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<RunResult> SweepFolder::read(int index) const {
    return readFrom(path_, index);
}

void SweepFolder::write(const RunResult& result) const {
    writeFile(runFile(path_, result.index),
              std::string(formatLine) + fingerprint_ + bytesOf(result));
}

bool SweepFolder::has(int index) const {
    const auto result = read(index);
    return result && result->status != RunResult::Status::Failed;
}

void SweepFolder::merge(const std::string& other) const {
    if (!isFile(other + std::string(markFile))) {
        throw InputError({other}, phrase("this is not the folder of a sweep"));
    }
    checkOwner(other);
    for (int index = 0; index < plan_.runCount(); ++index) {
        if (const auto result = readFrom(other, index); result && !has(index)) {
            write(*result);
        }
    }
}

void SweepFolder::forEachRun(const std::function<void(const RunResult&)>& visit) const {
    for (int index = 0; index < plan_.runCount(); ++index) {
        if (const auto result = read(index)) {
            visit(*result);
        }
    }
}

} // namespace morpheme
