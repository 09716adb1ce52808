#include "editors/design_steps.h"

#include "editors/design_merge.h"
#include "editors/saved_design.h"

namespace morpheme {

DesignDocument::Undoable::~Undoable() {
    if (fork_ != 0) {
        document_.session_.forgetFork(fork_);
    }
}

void DesignDocument::Undoable::redo() {
    if (std::exchange(pushed_, true)) {
        turn(true);
    } else {
        begin();
    }
}

bool DesignDocument::Undoable::claim(int fork) const {
    if (fork_ != 0 || fork <= sentBefore_ || fork > sent_) {
        return false;
    }
    fork_ = fork;
    return true;
}

void DesignDocument::Undoable::turn(bool forward) {
    if (fork_ == 0) {
        go(forward);
    } else {
        document_.link_.crossFork(fork_, [&] { go(forward); });
        emit document_.forkCrossed();
    }
    sentBefore_ = sent_;
    noteSent();
}

DesignDocument::DeskAction::DeskAction(const QString& label, DesignDocument& document,
                                       Command command)
    : Undoable(label, document), arrival_{std::move(command)}, key_(++document.releases_) {
    const auto* const release = std::get_if<Release>(&arrival_.command);
    arrival_.inDeskLetters =
        release != nullptr && hasLettersOf(release->specimen, document.link_.applied().alphabet);
}

void DesignDocument::DeskAction::begin() {
    ticket_ = document().session_.performRevertibly(arrival_.command);
    noteSent();
    list(true);
}

void DesignDocument::DeskAction::go(bool forward) {
    if (!document().link_.isCrossing()) {
        document().session_.revert(ticket_);
    }
    list(forward);
}

void DesignDocument::DeskAction::list(bool done) {
    if (done && (std::holds_alternative<Release>(arrival_.command) ||
                 std::holds_alternative<Thaw>(arrival_.command))) {
        document().released_[key_] = arrival_;
    } else {
        document().released_.erase(key_);
    }
    emit document().edited();
}

bool DesignDocument::Step::mergeWith(const QUndoCommand* next) {
    const auto* const step = static_cast<const Step*>(next);
    if (!step->continued_ || step->text() != text()) {
        return false;
    }
    mergeChange(after_, step->before_, step->after_);
    return true;
}

void DesignDocument::Step::go(bool forward) {
    const Design& from = forward ? before_ : after_;
    const Design& to = forward ? after_ : before_;
    mergeChange(document().design_, from, to);
    document().announce(from, to);
}

} // namespace morpheme
