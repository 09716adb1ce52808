#pragma once

#include "app/model_bench.h"
#include "editors/workshop.h"

namespace morpheme {

class GrammarEditor;

/// Edits and evolves bar creatures.
class GrammarBench : public ModelBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<Workshop> makeWorkshop(QUndoStack& undoStack);

    GrammarBench(DeskDocument& document, Workshop& workshop);

    bool open(const BenchFile& file) override;
    void run() override { evolve(false); }

private:
    void showDraft() override;
    void evolve(bool fromDraft);

    Workshop& workshop_;
    GrammarEditor* editor_;
    FilmPlayer* player_;
    Jobs building_;
};

} // namespace morpheme
