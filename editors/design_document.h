#pragma once

#include "core/formats/library.h"
#include "editors/design.h"
#include "editors/desk_link.h"
#include "editors/pending_entries.h"

#include <QUndoStack>

namespace morpheme {

/// The benches that share the design. Each has its own Undo.
enum class DesignPart : std::uint8_t { Desk, Nursery, Letters, Rules };

/// The design with its undo stacks, and the link between it and the running desk. What the user
/// does to creatures is on the Desk's stack.
class DesignDocument : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Design&)>;

    /// A change to a rewound desk, which has ended the future that it had.
    struct Fork {
        int number = 0;
        Tick tick = 0;
        Tick horizon = 0;    ///< of that future
        bool byUndo = false; ///< so Redo takes it back
    };

    DesignDocument(Session& session, Library library);
    ~DesignDocument() override;

    const Design& design() const { return design_; }
    const Library& library() const { return library_; }
    /// Of the running desk.
    Tick tick() const { return tick_; }
    const Scenario& scenario() const { return design_.scenario; }
    QUndoStack& undoStack(DesignPart part = DesignPart::Desk) {
        return undoStacks_[static_cast<std::size_t>(part)];
    }
    PendingEntries& entries() { return entries_; }
    const PendingEntries& entries() const { return entries_; }
    /// Rises with each step that the user does, undoes or redoes.
    int revision() const { return revision_; }

    /// One step on the stack of `part`, or with `continued` more of its last step of that label, as
    /// in a drag. Throws an InputError, and changes nothing, if `change` does or the result is no
    /// sound scenario.
    void edit(DesignPart part, const QString& label, const Change& change, bool continued = false);
    /// One step that is done to the running desk.
    void act(const QString& label, const Command& command);
    /// A creature whose rules are not the desk's is thawed, so that it keeps them. Throws an
    /// InputError.
    void release(const QString& label, Release release);
    /// Its loci and minds join the design first. Throws an InputError.
    void thaw(const QString& label, const FrozenSample& sample, int count);
    /// Undoes or redoes the steps up to it, which brings the old future back. Throws an InputError
    /// if its step is gone.
    void takeBack(const Fork& fork);

    /// The scenario as the desk would get it: an unfinished letter stays as it is there.
    Scenario finished() const;
    /// The same, with the creatures that were released on it among the founders. Throws an
    /// InputError.
    Scenario exported() const;

    /// Whether the desk has all of the design. After a rewind it may have older letters and rules.
    bool isApplied() const { return finished() == link_.applied(); }
    void apply();
    /// Only what has been edited since the last time.
    void applyEdits();
    /// While it is live, each edit is applied at once.
    void setLive(bool live);

    /// Oldest first.
    const std::vector<RewoundScenario>& rewound() const { return rewound_; }
    /// As an edit. Throws an InputError.
    void bringBack(const RewoundScenario& rewound);

    /// The open lesson, which is saved with the world.
    const std::optional<LessonDraft>& lesson() const { return lesson_; }
    /// `isWork` if the change would be missed.
    void setLesson(std::optional<LessonDraft> lesson, bool isWork);

    /// All that a save needs beside the world.
    Drafts drafts() const;
    /// Another desk has been opened, which replaces the design and its history. Throws an
    /// InputError, once the rest is done, for drafts that cannot be read.
    void open(const ScenarioPtr& scenario, const Drafts& drafts);
    /// The design's own desk has started again.
    void restart(const ScenarioPtr& scenario);

signals:
    void changed();
    /// By another desk's design.
    void replaced();
    /// By the user, in the design or in a field.
    void edited();
    void applied();
    void forked(const morpheme::DesignDocument::Fork& fork);
    void forkCrossed();

private:
    class Undoable;
    class Step;
    class DeskAction;

    /// Who last set the design's settings, furniture and founders. A rewind sets the user's aside.
    enum class Author : std::uint8_t { User, Timeline };

    /// A release or a thaw.
    struct Arrival {
        Command command;
        bool inDeskLetters = false;
    };

    static const Undoable& stepOf(const QUndoStack& stack, int index);
    void noteFork(int fork, Tick tick, Tick horizon);

    void send(Scenario scenario);
    /// After any step of the user's, done or undone.
    void announce(const Design& from, const Design& to);
    void follow(const FramePtr& frame);
    void setAside(Tick tick);
    /// Returns whether the present desk was among them.
    bool dropFromRewound();

    Session& session_;
    Library library_;
    DeskLink link_;
    Design design_;
    PendingEntries entries_;
    std::map<int, Arrival> released_; ///< in the order of their keys
    int releases_ = 0;
    std::vector<RewoundScenario> rewound_;
    std::optional<LessonDraft> lesson_;
    Scenario lastSent_; ///< finished(), as it was when edits were last applied
    Tick tick_ = 0;
    int revision_ = 0;
    bool live_ = true;
    Author deskAuthor_ = Author::Timeline;
    std::array<QUndoStack, 4> undoStacks_;
};

} // namespace morpheme
