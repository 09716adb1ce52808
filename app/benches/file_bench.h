#pragma once

#include "app/benches/bench.h"
#include "editors/desk_document.h"
#include "editors/text_document.h"

namespace morpheme {

/// A bench whose work is a file of its own, and no part of the saved world. It asks before that is
/// replaced.
class FileBench : public Bench {
    Q_OBJECT

public:
    using Then = TextDocument::Then;

    TextDocument& draft() const { return draft_; }

    /// Calls `then` if that went well.
    void save(bool askWhere, const Then& then = {});
    /// Calls `then` once quitting would lose nothing, asking the user if need be.
    virtual void whenSafeToQuit(const Then& then);

    /// Calls `open` once the present work is safe. `open` puts the file of `path` in the draft, or
    /// an example if that is empty; its InputError goes to refused().
    void replaceWith(const QString& path, const Then& open, const Then& then = {});

signals:
    /// It has a question or a new file, and should be shown.
    void wanted();
    void refused(const QString& cause);
    void remarked(const QString& remark);

protected:
    FileBench(DeskDocument& document, TextDocument& draft);

    /// What Save writes, made in the background. It is the draft, unless there is more to keep.
    virtual std::function<std::string()> contents() const;
    void askToSaveFirst(const QString& question, const Then& then);

private:
    DeskDocument& document_;
    TextDocument& draft_;
};

} // namespace morpheme
