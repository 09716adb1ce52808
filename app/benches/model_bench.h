#pragma once

#include "app/benches/bench.h"
#include "editors/desk_document.h"
#include "editors/text_document.h"

namespace morpheme {

class AnimationPlayer;

/// The bench of a model that is independent of the desk, and has a file of its own.
class ModelBench : public Bench {
    Q_OBJECT

public:
    /// Returns false for a kind that is not its own. Throws an InputError.
    virtual bool open(const BenchFile& file) = 0;
    /// Starts what the open file describes.
    virtual void run() = 0;

protected:
    ModelBench(DeskDocument& document, TextDocument& draft, const QString& menuTitle);

    QMenu* menu() const { return menus().front(); }
    /// Adds the shipped files of a folder, Open and Save to the menu. Returns their buttons.
    QLayout* addFileActions(const std::string& folder, std::string_view kind);
    void addAnimationActions(const AnimationPlayer& player);
    /// Its released name.
    void addFilmActions(const AnimationPlayer& player) { addAnimationActions(player); }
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

    /// What Save writes, made in the background. It is the draft, unless there is more to keep.
    virtual std::function<std::string()> contents() const;

    /// Called when the draft has changed, once the bench is showing.
    virtual void showDraft() = 0;
    void showEvent(QShowEvent* event) override;

private:
    DeskDocument& document_;
    TextDocument& draft_;
    bool stale_ = true;
};

} // namespace morpheme
