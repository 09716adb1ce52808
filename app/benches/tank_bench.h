#pragma once

#include "app/benches/search_bench.h"

namespace morpheme {

class GenotypeView;
class PathEditor;

/// Evolves swimmers, and teaches them to follow paths.
class TankBench : public SearchBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<SearchDocument> makeDocument(QUndoStack& undoStack);

    TankBench(DeskDocument& document, SearchDocument& draft);

    bool takes(std::string_view kind) const override { return kind == "swimmer" || kind == "path"; }
    void take(const BenchFile& file, const QString& path, const Then& then) override;
    void run() override { evolve(Step::Body); }

private:
    enum class Step : std::uint8_t { Body, BodyFromDraft, Network };

    QWidget* bodyPage();
    void open(const BenchFile& file) override;
    void showDraft() override;
    void breedFromDraft() override { evolve(Step::BodyFromDraft); }
    void evolve(Step step);
    void startSearch(Step step);

    GenotypeView* graph_;
    PathEditor* path_;
    AnimationPlayer* player_;
    QAction* steered_ = nullptr;
    Jobs filming_;
};

} // namespace morpheme
