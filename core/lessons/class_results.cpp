#include "core/lessons/class_results.h"

#include "core/files/disk.h"
#include "core/files/text_encoding.h"
#include "core/files/yaml_reader.h"

#include <QDirIterator>

#include <set>

namespace morpheme {
namespace {

std::vector<std::string> filesAmong(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        if (!QFileInfo(pathText(path)).isDir()) {
            files.push_back(path);
            continue;
        }
        for (QDirIterator found(pathText(path), QDir::Files, QDirIterator::Subdirectories);
             found.hasNext() && files.size() <= mostResultFiles;) {
            files.push_back(pathBytes(found.next()));
        }
    }
    if (files.size() > mostResultFiles) {
        throw InputError(
            phrase("more than the limit of %1 files; choose the folder that holds only the results",
                   std::to_string(mostResultFiles)));
    }
    std::ranges::sort(files);
    eraseRepeats(files);
    return files;
}

/// More than its id, so that a file which was changed by hand cannot be read out of bounds.
auto lessonKeyOf(const StudentResult& result) {
    return std::tuple(result.lessonId, result.treatments.size(), result.choices.size(),
                      result.measure, result.minutes);
}

double changeOf(const StudentResult::Treatment& treatment) {
    return treatment.mean.back() - treatment.mean.front();
}

Estimate overSeeds(const ClassResults& all, auto valueOfOne) {
    Estimate estimate;
    std::set<std::uint64_t> seen;
    for (const StudentResult& result : all.results) {
        if (seen.insert(result.seed).second) {
            estimate.add(valueOfOne(result));
        }
    }
    return estimate;
}

} // namespace

Estimate ClassResults::meanAt(std::size_t treatment, int step) const {
    return overSeeds(
        *this, [&](const StudentResult& one) { return one.treatments[treatment].mean[step]; });
}

double ClassResults::theoryAt(std::size_t treatment, int step) const {
    return overSeeds(*this,
                     [&](const StudentResult& one) {
                         const std::vector<double>& theory = one.treatments[treatment].theory;
                         return theory.empty() ? NAN : theory[step];
                     })
        .mean();
}

Estimate ClassResults::changeIn(std::size_t treatment) const {
    return overSeeds(*this,
                     [&](const StudentResult& one) { return changeOf(one.treatments[treatment]); });
}

std::vector<int> ClassResults::predictions() const {
    std::vector<int> counts(any().choices.size());
    for (const StudentResult& result : results) {
        if (result.prediction) {
            ++counts[*result.prediction];
        }
    }
    return counts;
}

std::vector<std::string> ClassResults::summary() const {
    std::vector<std::string> sentences{titleOf(any().measure) + ":"};
    for (std::size_t i = 0; i < any().treatments.size(); ++i) {
        sentences.push_back(courseText(any().treatments[i].name, any().measure, meanAt(i, 0).mean(),
                                       meanAt(i, stepsInLesson).mean(),
                                       theoryAt(i, stepsInLesson)));
    }
    for (std::size_t i = 1; i < any().treatments.size(); ++i) {
        const Interval gap = overSeeds(*this, [i](const StudentResult& one) {
                                 return changeOf(one.treatments[i]) - changeOf(one.treatments[0]);
                             }).interval(any().treatments.size() - 1);
        const std::string& own = any().treatments[i].name;
        const std::string& first = any().treatments[0].name;
        sentences.push_back(effectOf(gap) == Effect::Higher || effectOf(gap) == Effect::Lower
                                ? phrase("Over the whole class, “%1” clearly differs from “%2”: "
                                         "its change is %3 beside that one's.",
                                         own, first, intervalText(gap, true))
                                : phrase("Even over the whole class, luck could explain the gap "
                                         "between “%1” and “%2”.",
                                         own, first));
    }
    sentences.push_back(
        phrase("Taken alone, the runs showed the effect clearly for %1 of %2 students.",
               std::to_string(std::ranges::count(results, true, &StudentResult::shown)),
               std::to_string(results.size())));
    if (const auto seeds =
            overSeeds(*this, [](const StudentResult& /*one*/) { return 0.0; }).count();
        std::cmp_less(seeds, results.size())) {
        sentences.push_back(phrase("Some ran the same seed, so the means are of %1 different ones.",
                                   std::to_string(seeds)));
    }
    return sentences;
}

ClassResults gatherResults(const std::vector<std::string>& paths) {
    ClassResults all;
    std::vector<std::pair<std::string, StudentResult>> read;
    std::map<decltype(lessonKeyOf({})), int> counts;
    std::set<std::string> texts;
    for (const std::string& file : filesAmong(paths)) {
        try {
            StudentResult result = readStudentResult(parseYaml(
                readFile(file, [](std::string_view /*start*/) { return largestResultFile; }),
                file));
            if (texts.insert(studentResultText(result)).second) {
                ++counts[lessonKeyOf(result)];
                read.emplace_back(file, std::move(result));
            } else {
                all.problems.push_back(file + ": " + phrase("it is a copy of another result"));
            }
        } catch (const InputError& error) {
            all.problems.emplace_back(error.what());
        }
    }
    const auto commonest =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    for (auto& [file, result] : read) {
        if (lessonKeyOf(result) == commonest->first) {
            all.results.push_back(std::move(result));
        } else {
            all.problems.push_back(
                file + ": " +
                phrase("it is of another lesson, or of another version of it: %1",
                       inQuotes(result.lessonName)));
        }
    }
    std::ranges::stable_sort(all.results, {}, [](const StudentResult& result) {
        return QString::fromStdString(result.student)
            .normalized(QString::NormalizationForm_KD)
            .toCaseFolded();
    });
    return all;
}

bool startsAsResult(const std::string& path) {
    QFile file(pathText(path));
    return QFileInfo(file).isFile() && file.open(QFile::ReadOnly) &&
           file.read(64).contains("morpheme-result/");
}

} // namespace morpheme
