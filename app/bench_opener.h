#pragma once

#include "core/experiment/model.h"
#include "editors/desk_document.h"

namespace morpheme {

class BenchSwitcher;
class DeskBench;
class ExperimentsBench;
class GeneticsBench;
class LessonsBench;
class LettersBench;
class ModelBench;
class NurseryBench;
class RulesBench;
class ScenarioBench;

struct Benches {
    BenchSwitcher* switcher = nullptr;
    DeskBench* desk = nullptr;
    ScenarioBench* scenario = nullptr;
    GeneticsBench* genetics = nullptr;
    LessonsBench* lessons = nullptr;
    NurseryBench* nursery = nullptr;
    LettersBench* letters = nullptr;
    RulesBench* rules = nullptr;
    ExperimentsBench* experiments = nullptr;
    std::vector<ModelBench*> models;
};

/// Puts a file, or a run of an experiment, on the bench that suits it, and asks before that
/// replaces anything of the user's.
class BenchOpener : public QObject {
    Q_OBJECT

public:
    /// `benches` may change, and must outlive this.
    BenchOpener(DeskDocument& document, const Benches& benches)
        : document_(document), benches_(benches) {}

    /// Any file but a scenario or a world.
    void open(const FileContents& contents, const QString& path);
    void showRun(const Subject& subject, std::uint64_t seed, double length);

private:
    void openBenchFile(const BenchFile& file, const QString& path, bool thenRun);
    void openMap(const ChampionMap& map) const;
    void openRules(const RuleBook& rules);
    void whenSafeToDraw(const Alphabet& alphabet, const Word& letters,
                        const std::function<void()>& then);

    DeskDocument& document_;
    const Benches& benches_;
};

} // namespace morpheme
