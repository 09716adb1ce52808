#pragma once

#include "app/benches/search_bench.h"

namespace morpheme {

class GrammarEditor;

/// Edits and evolves bar creatures.
class GrammarBench : public SearchBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<SearchDocument> makeDocument(QUndoStack& undoStack);

    GrammarBench(DeskDocument& document, SearchDocument& draft);

    void run() override { evolve(false); }

private:
    void open(const BenchFile& file) override;
    void showDraft() override;
    void breedFromDraft() override { evolve(true); }
    void evolve(bool fromDraft);
    void startSearch(bool fromDraft);

    GrammarEditor* editor_;
    AnimationPlayer* player_;
    Jobs building_;
};

} // namespace morpheme
