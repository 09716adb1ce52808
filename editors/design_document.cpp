#include "editors/design_document.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/formats/whole_creature.h"
#include "editors/design_merge.h"
#include "editors/design_steps.h"
#include "editors/saved_design.h"

namespace morpheme {

DesignDocument::DesignDocument(Session& session, Library library)
    : session_(session), library_(std::move(library)), link_(session) {
    connect(&session, &Session::frameChanged, this, &DesignDocument::follow);
    connect(&session, &Session::forked, this, &DesignDocument::noteFork);
    connect(&entries_, &PendingEntries::changed, this, &DesignDocument::edited);
}

DesignDocument::~DesignDocument() {
    for (QUndoStack& stack : undoStacks_) {
        stack.blockSignals(true);
    }
}

void DesignDocument::edit(DesignPart part, const QString& label, const Change& change,
                          bool continued) {
    Design next = design_;
    change(next);
    checkScenario(next.scenario);
    if (const FramePtr& frame = session_.frame();
        frame && next.scenario.terrain.size != scenario().terrain.size) {
        checkRoom(next.scenario, frame->sample.population);
    }
    if (next != design_) {
        QUndoStack& stack = undoStack(part);
        stack.push(new Step(label, *this, design_, next, continued));
        const Design before = std::exchange(design_, std::move(next));
        announce(before, design_);
        stepOf(stack, stack.index() - 1).noteSent();
    }
}

void DesignDocument::act(const QString& label, const Command& command) {
    undoStack().push(new DeskAction(label, *this, command));
}

void DesignDocument::release(const QString& label, Release release) {
    std::string& rules = release.specimen.rules;
    if (rules.empty() || rules == rulesText(scenario().rules)) {
        rules.clear();
        act(label, release);
    } else {
        thaw(label, sampleOfCreature(release.specimen, scenario().rules), release.count);
    }
}

void DesignDocument::thaw(const QString& label, const FrozenSample& sample, int count) {
    Founders group;
    edit(DesignPart::Desk, tr("Add a Sample's Genes and Rules"),
         [&](Design& next) { group = groupFrom(sample, next.scenario); });
    applyEdits();
    act(label, Thaw{sampleText(sample), group.sampleMinds, count});
}

const DesignDocument::Undoable& DesignDocument::stepOf(const QUndoStack& stack, int index) {
    return *static_cast<const Undoable*>(stack.command(index));
}

void DesignDocument::noteFork(int fork, Tick tick, Tick horizon) {
    QUndoStack& stack = undoStack();
    for (int i = 0; i < stack.count(); ++i) {
        if (stepOf(stack, i).claim(fork)) {
            emit forked({fork, tick, horizon, i >= stack.index()});
            return;
        }
    }
    // The lamp, or letters and rules from another bench.
    auto* const step = new Undoable(tr("Fork the Run"), *this);
    step->noteSent();
    step->claim(fork);
    stack.push(step);
    emit forked({fork, tick, horizon});
}

void DesignDocument::takeBack(const Fork& fork) {
    QUndoStack& stack = undoStack();
    for (int i = 0; i < stack.count(); ++i) {
        if (stepOf(stack, i).fork() == fork.number) {
            stack.setIndex(fork.byUndo ? i + 1 : i);
            return;
        }
    }
    throw InputError(phrase("that step belonged to a future which has since been replaced"));
}

void DesignDocument::setLesson(std::optional<LessonDraft> lesson, bool isWork) {
    lesson_ = std::move(lesson);
    if (isWork) {
        ++revision_;
        emit edited();
    }
}

void DesignDocument::announce(const Design& from, const Design& to) {
    if (!isSameDesk(from.scenario, to.scenario)) {
        deskAuthor_ = Author::User;
    }
    ++revision_;
    dropFromRewound();
    if (live_) {
        applyEdits();
    }
    emit changed();
    emit edited();
}

Scenario DesignDocument::finished() const {
    Scenario result = scenario();
    for (const auto& [letter, draft] : design_.unfinished) {
        const auto uses = [wanted = letter](const Founders* group) {
            return group->word.find(wanted) != Word::npos;
        };
        if (link_.applied().alphabet.has(letter)) {
            result.alphabet.define(letter, link_.applied().alphabet.glyph(letter));
        } else if (std::ranges::none_of(result.groups(), uses)) {
            result.alphabet.remove(letter);
        }
    }
    return result;
}

Scenario DesignDocument::exported() const {
    return withArrivals(finished(), drafts());
}

void DesignDocument::apply() {
    send(finished());
}

void DesignDocument::applyEdits() {
    const Scenario own = finished();
    Scenario next = withLettersAndRules(own, link_.applied());
    mergeLettersAndRules(next, lastSent_, own);
    // With nothing held back, the minds keep the order that they have in the design.
    send(withLettersAndRules(lastSent_, link_.applied()) == lastSent_ ? own : next);
}

void DesignDocument::send(Scenario scenario) {
    if (!link_.isOpen()) {
        return;
    }
    const bool told = link_.send(std::move(scenario));
    lastSent_ = finished();
    if (told) {
        emit applied();
    }
}

void DesignDocument::setLive(bool live) {
    live_ = live;
    if (live) {
        applyEdits();
    }
}

Drafts DesignDocument::drafts() const {
    Drafts drafts = draftsOf(design_);
    for (auto entry = entries_.all().begin(); entry != entries_.all().end(); ++entry) {
        drafts.entries.push_back({entry.key().toStdString(), entry->toStdString()});
    }
    for (const auto& [key, arrival] : released_) {
        if (const auto* const release = std::get_if<Release>(&arrival.command)) {
            if (arrival.inDeskLetters) {
                drafts.inDeskLetters.push_back(drafts.released.size());
            }
            drafts.released.push_back(*release);
        } else {
            drafts.thawed.push_back(std::get<Thaw>(arrival.command));
        }
    }
    drafts.rewound = rewound_;
    drafts.lesson = lesson_;
    return drafts;
}

void DesignDocument::open(const ScenarioPtr& scenario, const Drafts& drafts) {
    emit replaced();
    std::ranges::for_each(undoStacks_, &QUndoStack::clear);
    design_ = {*scenario, {}, design_.nursery, design_.nurserySeed};
    std::exception_ptr fault;
    try {
        readDrafts(drafts, design_);
    } catch (const InputError&) {
        fault = std::current_exception();
    }
    rewound_ = drafts.rewound;
    lesson_ = drafts.lesson;
    deskAuthor_ = Author::User;
    restart(scenario);
    for (std::size_t i = 0; i < drafts.released.size(); ++i) {
        released_[++releases_] = {drafts.released[i],
                                  std::ranges::count(drafts.inDeskLetters, i) > 0};
    }
    for (const Thaw& thaw : drafts.thawed) {
        released_[++releases_] = {thaw};
    }
    PendingEntries::Texts texts;
    for (const auto& [name, text] : drafts.entries) {
        texts[QString::fromStdString(name)] = QString::fromStdString(text);
    }
    entries_.replace(texts);
    if (fault) {
        std::rethrow_exception(fault);
    }
}

void DesignDocument::restart(const ScenarioPtr& scenario) {
    // What was done to creatures went with the old run, but edits can still be undone.
    std::vector<std::unique_ptr<Step>> edits;
    for (int i = 0; i < undoStack().index(); ++i) {
        if (const auto* const step = dynamic_cast<const Step*>(undoStack().command(i))) {
            edits.push_back(step->copy());
        }
    }
    undoStack().clear();
    for (std::unique_ptr<Step>& step : edits) {
        undoStack().push(step.release());
    }
    released_.clear();
    link_.restart(scenario);
    lastSent_ = finished();

    if (live_) {
        applyEdits(); // any that were made while the desk was being set out
    }
    emit changed();
}

/// The timeline can take the desk to before or after an edit. Settings, furniture and founders go
/// with it, as a step that can be undone. Letters and rules stay as the user has them.
void DesignDocument::follow(const FramePtr& frame) {
    const Tick earlier = std::exchange(tick_, frame->sample.tick);
    const DeskLink::News news = link_.follow(*frame);
    if (news == DeskLink::News::None) {
        return;
    }
    Design next = design_;
    next.scenario = withLettersAndRules(link_.applied(), scenario());
    // After a fork, a new step would end Redo.
    if (news == DeskLink::News::MovedInTime && !isSameDesk(next.scenario, scenario())) {
        setAside(earlier);
        undoStack().push(new Step(tr("Follow the Timeline"), *this, design_, next, true));
    }
    design_ = std::move(next);
    if (dropFromRewound()) {
        deskAuthor_ = Author::User;
    }
    emit changed();
}

void DesignDocument::setAside(Tick tick) {
    if (std::exchange(deskAuthor_, Author::Timeline) == Author::User) {
        rewound_.push_back({tick, revisionText(scenario())});
    }
}

bool DesignDocument::dropFromRewound() {
    // Only the newest: reading them all at each step of a drag would be slow.
    try {
        if (!rewound_.empty() && isSameDesk(*readRevision(rewound_.back().text), scenario())) {
            rewound_.pop_back();
            return true;
        }
    } catch (const InputError&) {
        return false; // bringing it back will say why
    }
    return false;
}

void DesignDocument::bringBack(const RewoundScenario& rewound) {
    const ScenarioPtr desk = readRevision(rewound.text);
    const Scenario present = scenario();
    const bool wasOwn = deskAuthor_ == Author::User;
    edit(DesignPart::Desk, tr("Bring Back Rewound Changes"),
         [&](Design& design) { design.scenario = withLettersAndRules(*desk, present); });
    if (wasOwn && !isSameDesk(present, *desk)) {
        rewound_.push_back({tick_, revisionText(present)});
    }
}

} // namespace morpheme
