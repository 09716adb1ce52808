#pragma once

#include "app/model_bench.h"
#include "editors/workshop.h"

namespace morpheme {

class GenotypeView;
class PathEditor;

/// Evolves swimmers, and teaches them to follow paths.
class TankBench : public ModelBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<Workshop> makeWorkshop(QUndoStack& undoStack);

    TankBench(DeskDocument& document, Workshop& workshop);

    bool open(const BenchFile& file) override;
    void run() override { evolve(false); }

private:
    QWidget* bodyPage();
    void showDraft() override;
    void evolve(bool steering);

    Workshop& workshop_;
    GenotypeView* graph_;
    PathEditor* path_;
    FilmPlayer* player_;
    QAction* steered_ = nullptr;
    Jobs filming_;
};

} // namespace morpheme
