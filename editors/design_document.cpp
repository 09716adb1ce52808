#include "editors/design_document.h"

#include "core/ecology/scenario_revision.h"

namespace morpheme {
namespace {

class DeskAction final : public QUndoCommand {
public:
    DeskAction(const QString& label, Session& session, Command command)
        : QUndoCommand(label), session_(session), command_(std::move(command)) {}

    void redo() override {
        if (command_) {
            ticket_ = session_.performRevertibly(*std::exchange(command_, {}));
        } else {
            session_.revert(ticket_);
        }
    }
    void undo() override { redo(); }

private:
    Session& session_;
    std::optional<Command> command_;
    int ticket_ = 0;
};

} // namespace

/// Holds the design that is not the present one, so undoing and redoing are the same swap.
class DesignDocument::Swap final : public QUndoCommand {
public:
    Swap(const QString& label, DesignDocument& document, Design other, bool continued)
        : QUndoCommand(label), document_(document), other_(std::move(other)),
          continued_(continued) {}

    void redo() override {
        std::swap(document_.design_, other_);
        document_.announce();
    }
    void undo() override { redo(); }

    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* next) override {
        return static_cast<const Swap*>(next)->continued_ && next->text() == text();
    }

private:
    DesignDocument& document_;
    Design other_;
    bool continued_;
};

DesignDocument::DesignDocument(Session& session) : session_(session) {
    connect(&session, &Session::frameChanged, this, &DesignDocument::follow);
}

DesignDocument::~DesignDocument() {
    undoStack_.blockSignals(true);
}

void DesignDocument::edit(const QString& label, const Change& change, bool continued) {
    Design next = design_;
    change(next);
    checkScenario(next.scenario);
    if (const FramePtr& frame = session_.frame();
        frame && next.scenario.terrain.size != scenario().terrain.size) {
        checkRoom(next.scenario, frame->sample.population);
    }
    if (next != design_) {
        undoStack_.push(new Swap(label, *this, std::move(next), continued));
    }
}

void DesignDocument::act(const QString& label, const Command& command) {
    undoStack_.push(new DeskAction(label, session_, command));
}

void DesignDocument::announce() {
    if (live_) {
        apply();
    }
    emit changed();
}

Scenario DesignDocument::finished() const {
    Scenario result = scenario();
    for (const auto& [letter, draft] : design_.unfinished) {
        const auto uses = [wanted = letter](const Founders& group) {
            return group.word.find(wanted) != Word::npos;
        };
        if (applied_.alphabet.has(letter)) {
            result.alphabet.define(letter, applied_.alphabet.glyph(letter));
        } else if (std::ranges::none_of(result.founders, uses)) {
            result.alphabet.remove(letter);
        }
    }
    return result;
}

void DesignDocument::apply() {
    if (running_ && !isApplied()) {
        applied_ = finished();
        expecting_ = true;
        session_.perform(Revise{revisionText(applied_)});
        emit applied();
    }
}

void DesignDocument::setLive(bool live) {
    live_ = live;
    if (live) {
        apply();
    }
}

void DesignDocument::restart(const ScenarioPtr& scenario, bool afresh) {
    running_ = scenario;
    applied_ = *scenario;
    expecting_ = false;
    if (afresh) {
        undoStack_.clear();
        design_ = {*scenario, {}, design_.nursery, design_.nurserySeed, design_.experiment};
    }
    announce();
}

/// The timeline can take the desk to before or after an edit. The design goes with it in those
/// parts that differ, as a step that can be undone.
void DesignDocument::follow(const FramePtr& frame) {
    if (!session_.isUpToDate() || (frame->scenario == running_ && !expecting_)) {
        return;
    }
    const ScenarioPtr before = std::exchange(running_, frame->scenario);
    if (std::exchange(expecting_, false) ? before != running_ : *before == *running_) {
        return;
    }
    applied_ = *running_;
    Design next = design_;
    next.scenario = *running_;
    if (before->alphabet == running_->alphabet) {
        for (const char32_t letter : scenario().alphabet.letters()) {
            next.scenario.alphabet.define(letter, scenario().alphabet.glyph(letter));
        }
    }
    if (before->rules == running_->rules && before->minds == running_->minds &&
        before->founders == running_->founders) {
        next.scenario.rules = scenario().rules;
        next.scenario.minds = scenario().minds;
        next.scenario.founders = scenario().founders;
    }
    undoStack_.push(new Swap(tr("Follow the Timeline"), *this, std::move(next), true));
}

} // namespace morpheme
