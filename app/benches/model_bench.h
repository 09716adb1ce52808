#pragma once

#include "app/benches/file_bench.h"

namespace morpheme {

class AnimationPlayer;

/// The bench of a model that is independent of the desk, and has a file of its own.
class ModelBench : public FileBench {
    Q_OBJECT

public:
    /// Starts what the open file describes.
    virtual void run() = 0;

    /// The default is the kind of its draft.
    virtual bool takes(std::string_view kind) const;
    /// Opens a file that it takes, once nothing would be lost, and then calls `then`.
    virtual void take(const BenchFile& file, const QString& path, const Then& then);
    void whenSafeToQuit(const Then& then) override;

protected:
    ModelBench(DeskDocument& document, TextDocument& draft, const QString& menuTitle);

    /// For a file that it takes. Throws an InputError.
    virtual void open(const BenchFile& file) = 0;

    QMenu* menu() const { return menus().front(); }
    /// Adds the shipped files of a folder, Open and Save to the menu. Returns their buttons.
    QLayout* addFileActions(const std::string& folder, std::string_view kind);
    void addAnimationActions(const AnimationPlayer& player);
    /// `bytes` runs in the background, and gets the chosen path.
    void exportAs(const QString& title, const QString& name,
                  const std::function<std::string(const QString&)>& bytes);
    /// A form for the settings that `lend` finds in a draft's text. It lends them to a function,
    /// and returns the text with any changes.
    using Lend = std::function<std::string(const std::string& text,
                                           const std::function<void(const Parameters&)>& borrow)>;
    QWidget* settingsForm(const Lend& lend);

    /// The files and pages on the left, and the animation over the search on the right.
    void arrange(QLayout* files, QWidget* pages, QWidget* player, QWidget* search);

    /// For a draft that is a SearchDocument: calls `start` once neither the last search nor what
    /// `covers` looks for would be lost.
    void whenSafeToSearch(const Then& start, const TextDocument::Covers& covers);

    /// Called when the draft has changed, once the bench is showing.
    virtual void showDraft() = 0;
    void showEvent(QShowEvent* event) override;

private:
    DeskDocument& document_;
    TextDocument& draft_;
    bool stale_ = true;
};

} // namespace morpheme
