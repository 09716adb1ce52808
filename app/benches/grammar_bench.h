#pragma once

#include "app/benches/model_bench.h"
#include "editors/search_document.h"

namespace morpheme {

class GrammarEditor;

/// Edits and evolves bar creatures.
class GrammarBench : public ModelBench {
    Q_OBJECT

public:
    /// With the first example, or with what was open last time.
    static std::unique_ptr<SearchDocument> makeDocument(QUndoStack& undoStack);

    GrammarBench(DeskDocument& document, SearchDocument& searchDocument);

    bool open(const BenchFile& file) override;
    void run() override { evolve(false); }

private:
    void showDraft() override;
    void evolve(bool fromDraft);
    void startSearch(bool fromDraft);

    SearchDocument& searchDocument_;
    GrammarEditor* editor_;
    AnimationPlayer* player_;
    Jobs building_;
};

} // namespace morpheme
