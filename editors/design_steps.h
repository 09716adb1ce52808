#pragma once

#include "editors/design_document.h"

// What stands on the design's undo stacks.
namespace morpheme {

/// A step that may have forked the run. From then on Undo and Redo send the desk no commands, but
/// take it from one side of the fork to the other. By itself it stands for a fork that no step
/// made.
class DesignDocument::Undoable : public QUndoCommand {
public:
    Undoable(const QString& label, DesignDocument& document)
        : QUndoCommand(label), document_(document) {}
    ~Undoable() override;

    void redo() final;
    void undo() final { turn(false); }

    /// The commands that have been sent so far came before this step, or with it.
    void noteSent() const { sent_ = document_.session_.commandsSent(); }
    /// Takes a fork for its own, if that came about as the step last took place, or just before.
    bool claim(int fork) const;
    int fork() const { return fork_; }

protected:
    DesignDocument& document() const { return document_; }
    /// As it is pushed.
    virtual void begin() {}
    virtual void go(bool /*forward*/) {}

private:
    void turn(bool forward);

    DesignDocument& document_;
    bool pushed_ = false;
    int sentBefore_ = 0; ///< at the end of the time before last
    // A stack hands its steps out as const.
    mutable int sent_ = 0;
    mutable int fork_ = 0;
};

class DesignDocument::DeskAction final : public Undoable {
public:
    DeskAction(const QString& label, DesignDocument& document, Command command);

private:
    void begin() override;
    void go(bool forward) override;
    void list(bool done);

    Arrival arrival_;
    int key_;
    int ticket_ = 0;
};

/// A change that has already been made when it is pushed.
class DesignDocument::Step final : public Undoable {
public:
    Step(const QString& label, DesignDocument& document, Design before, Design after,
         bool continued)
        : Undoable(label, document), before_(std::move(before)), after_(std::move(after)),
          continued_(continued) {}

    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* next) override;

    std::unique_ptr<Step> copy() const {
        return std::make_unique<Step>(text(), document(), before_, after_, false);
    }

private:
    void go(bool forward) override;

    Design before_;
    Design after_;
    bool continued_;
};

} // namespace morpheme
