#pragma once

#include "app/benches/model_bench.h"
#include "editors/search_document.h"

namespace morpheme {

class GenotypeView;
class PathEditor;

/// Evolves swimmers, and teaches them to follow paths.
class TankBench : public ModelBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<SearchDocument> makeDocument(QUndoStack& undoStack);

    TankBench(DeskDocument& document, SearchDocument& searchDocument);

    bool open(const BenchFile& file) override;
    bool takes(std::string_view kind) const override { return kind == "swimmer" || kind == "path"; }
    void take(const BenchFile& file, const QString& path, const Then& then) override;
    void run() override { evolve(false); }

private:
    QWidget* bodyPage();
    void showDraft() override;
    void evolve(bool steering);
    void startSearch(bool steering);

    SearchDocument& searchDocument_;
    GenotypeView* graph_;
    PathEditor* path_;
    AnimationPlayer* player_;
    QAction* steered_ = nullptr;
    Jobs filming_;
};

} // namespace morpheme
