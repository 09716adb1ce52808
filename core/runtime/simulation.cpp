#include "core/runtime/simulation.h"

namespace morpheme {
namespace {

constexpr int sliceMs = 12; ///< of work between looks at the queue
constexpr int frameMs =
    30; ///< least time between frames at high speed, which leaves the cores to the world
constexpr int smallFrameMs = 17;   ///< both of those, for a small view
constexpr int flatOutFrameMs = 80; ///< many seconds pass in that, so more frames would show no more
constexpr int historyMs = 400;

} // namespace

Simulation::Simulation(int threads, Simd simd) : workers_(threads), simd_(simd) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Simulation::work);
    clock_.start();
    sinceFrame_.start();
    sinceHistory_.start();
}

void Simulation::start(int number, const RunPtr& run, bool paused) {
    number_ = number;
    run_ = run;
    seeking_.reset();
    selected_ = 0;
    reversals_.clear();
    branches_.clear();
    history_.reset();
    moments_ = {};
    firstGenes_.clear();
    attempt([this] {
        const auto genesIn = [](const World& world) {
            return mapped(world.creatures, [](const Creature& one) { return one.genes(); });
        };
        firstGenes_ = run_->world().tick == 0 ? genesIn(run_->world()) : genesIn(run_->beginning());
    });
    setPaused(paused);
}

void Simulation::setPaused(bool paused) {
    paused_ = paused;
    setSpeed(speed_);
}

void Simulation::setSpeed(double speed) {
    speed_ = speed;
    stopAt_.reset();
    owed_ = 0;
    clock_.restart();
    changed();
}

void Simulation::runUntil(Tick tick, double speed) {
    setPaused(false);
    stopAt_ = tick;
    speedToStop_ = speed;
}

void Simulation::step() {
    stopAt_.reset();
    paused_ = true;
    if (run_ && !seeking_) {
        attempt([this] { advance(1); });
    }
    changed();
}

void Simulation::seek(Tick tick) {
    skipTo(run_ ? std::min(tick, run_->history().horizon) : 0);
}

void Simulation::skipTo(Tick tick) {
    if (run_) {
        // The jump waits for work(), so a drag's many calls cost only the last.
        seeking_ = std::max<Tick>(tick, 0);
        approached_ = false;
        stopAt_.reset();
        timer_.start(0);
    }
}

void Simulation::select(CreatureId id) {
    selected_ = id;
    changed();
}

void Simulation::perform(const Command& command, int ticket) {
    ++answered_;
    if (!run_) {
        return;
    }
    const bool done = attempt([&] {
        while (seeking_) {
            catchUp(); // the command is meant for the moment that was asked for
        }
        const Tick now = run_->world().tick;
        const Tick horizon = run_->history().horizon;
        auto before = now < horizon ? std::optional(run_->snapshot()) : std::nullopt;
        Command back = run_->perform(command, {workers_, simd_});
        if (before) {
            branches_[answered_] = {std::move(*before), reversals_, selected_};
            history_.reset();
            emit forked(number_, answered_, now, horizon);
        }
        if (const auto* const added = std::get_if<Remove>(&back)) {
            selected_ = added->ids.front();
        }
        // A fork gives the numbers of the abandoned future's creatures to others.
        std::erase_if(reversals_, [now](const auto& entry) { return entry.second.tick > now; });
        if (ticket != 0) {
            reversals_[ticket] = {now, std::move(back)};
        }
    });
    if (done) {
        emit performed(number_);
    }
    changed();
}

void Simulation::revert(int ticket) {
    if (const auto kept = reversals_.extract(ticket)) {
        perform(kept.mapped().command, ticket);
    } else {
        refuseStep();
    }
}

void Simulation::crossFork(int fork) {
    const auto other = branches_.find(fork);
    if (other == branches_.end()) {
        refuseStep();
        return;
    }
    ++answered_;
    attempt([this, &branch = other->second] {
        const RunPtr left = std::exchange(run_, std::make_shared<Run>(branch.run));
        branch.run = left->snapshot();
        std::swap(reversals_, branch.reversals);
        std::swap(selected_, branch.selected);
        seeking_.reset();
        history_.reset();
        moments_ = {};
        emit performed(number_);
    });
    setPaused(true);
}

void Simulation::refuseStep() {
    ++answered_;
    emit failed(number_, QString::fromStdString(phrase(
                             "that step belonged to a future which has since been replaced")));
    changed();
}

void Simulation::takeSnapshot(int ticket) {
    emit snapshotTaken(ticket,
                       run_ ? std::make_shared<const RunSnapshot>(run_->snapshot()) : nullptr);
}

void Simulation::frameTaken() {
    inFlight_ = false;
    if (isFrameDue()) {
        publish();
    }
}

bool Simulation::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        seeking_.reset();
        emit failed(number_, QString::fromStdString(causeOf(error)));
        return false;
    }
}

void Simulation::advance(Tick ticks) {
    const bool alive = !run_->world().creatures.empty();
    const Tick since = run_->world().tick;
    run_->advance(ticks, {workers_, simd_});
    stale_ = true;
    if (speedNow() != flatOut || paused_) {
        moments_.look(run_->world());
    } else {
        moments_ = {};
    }
    if (!seeking_ && !awaitedNews_.empty()) {
        lookAtNews(since);
    }
    if (alive && run_->world().creatures.empty() && !seeking_) {
        paused_ = true;
        stopAt_.reset();
        history_.reset(); // so that the charts show the end
        emit diedOut(number_);
    }
}

void Simulation::lookAtNews(Tick since) {
    const News& news = run_->history().news;
    for (auto item = std::ranges::upper_bound(news, since, {}, &NewsItem::tick);
         item != news.end() && item->tick <= run_->world().tick; ++item) {
        if (!item->removed && std::ranges::count(awaitedNews_, item->kind) > 0) {
            paused_ = true;
            stopAt_.reset();
            emit pausedAtNews(number_, *item);
            return;
        }
    }
}

void Simulation::catchUp() {
    if (!std::exchange(approached_, true)) {
        run_->approach(*seeking_);
    }
    advance(std::clamp<Tick>(*seeking_ - run_->world().tick, 0, pulseTicks));
    if (run_->world().tick >= *seeking_) {
        seeking_.reset();
        owed_ = 0;
    }
}

void Simulation::runOn() {
    Tick ticks =
        speedNow() == flatOut ? pulseTicks : std::min<Tick>(static_cast<Tick>(owed_), pulseTicks);
    if (stopAt_) {
        ticks = std::clamp<Tick>(*stopAt_ - run_->world().tick, 0, ticks);
    }
    owed_ = std::max(0.0, owed_ - static_cast<double>(ticks));
    advance(ticks);
    if (stopAt_ && run_->world().tick >= *stopAt_) {
        stopAt_.reset();
        paused_ = true;
    }
}

void Simulation::work() {
    const double speed = speedNow();
    const double rate = speed * ticksPerSecond / 1e9; // ticks a nanosecond
    const auto elapsed = static_cast<double>(clock_.nsecsElapsed());
    clock_.restart();
    // A desk too slow for its speed falls behind for good, and does not race to catch up later.
    owed_ = std::min(owed_ + elapsed * rate, 2 + 1e8 * rate);
    const auto running = [this, speed] {
        return seeking_ || (!paused_ && (speed == flatOut || owed_ >= 1));
    };
    const bool fine = attempt([&] {
        while (running() && clock_.elapsed() < (smallView_ ? smallFrameMs : sliceMs)) {
            seeking_ ? catchUp() : runOn();
        }
    });
    paused_ = paused_ || !fine;
    if (running()) {
        timer_.start(0);
    } else if (!paused_) {
        const double waitMs = (1 - owed_) / rate / 1e6 - static_cast<double>(clock_.elapsed());
        timer_.start(std::clamp(static_cast<int>(std::ceil(waitMs)), 2, 100));
    }
    if (isFrameDue() || (speed != flatOut && speed <= 1 && !seeking_)) {
        publish();
    }
}

bool Simulation::isFrameDue() const {
    const int largeGap = speedNow() == flatOut ? flatOutFrameMs : frameMs;
    const int usualGap = smallView_ ? smallFrameMs - 1 : largeGap;
    return !timer_.isActive() || sinceFrame_.elapsed() >= (seeking_ ? 5 * frameMs : usualGap);
}

void Simulation::changed() {
    stale_ = true;
    if (run_) {
        timer_.start(0);
    }
}

void Simulation::publish() {
    if (inFlight_ || !stale_ || !run_) {
        return;
    }
    const RunHistory& past = run_->history();
    // Before there are many samples, the one for the present moment is a good part of the chart.
    const bool growing = past.horizon < ticksPerMinute && history_ &&
                         history_->series.back().tick + ticksPerSecond <= past.horizon;
    const bool stopped = paused_ && history_ && run_->world().tick >= past.horizon &&
                         history_->series.back().tick < past.horizon;
    if (!history_ || ((growing || stopped || historyRevision_ != run_->revision()) &&
                      (paused_ || sinceHistory_.elapsed() >= historyMs))) {
        HistorySnapshot history{past.series,
                                past.abandoned,
                                past.events,
                                past.lineage,
                                run_->world().species,
                                past.news,
                                past.subpopulations,
                                colourNumbersOf(run_->world().species),
                                firstGenes_};
        // The present takes the place of a sample of this tick, which an edit may have outdated.
        if (const World& world = run_->world(); world.tick >= past.horizon) {
            const auto isPresent = [&](const auto& moment) { return moment.tick >= world.tick; };
            std::erase_if(history.series, isPresent);
            std::erase_if(history.subpopulations, isPresent);
            history.series.push_back(sampleOf(world));
            history.subpopulations.push_back(subpopulationCensusOf(world));
        }
        history_ = std::make_shared<const HistorySnapshot>(std::move(history));
        historyRevision_ = run_->revision();
        sinceHistory_.restart();
    }
    auto frame = std::make_shared<Frame>(frameOf(run_->world(), selected_));
    frame->run = number_;
    frame->history = history_;
    frame->pedigree = std::make_shared<const Pedigree>(past.pedigree);
    if (paused_ || !sinceMinds_.isValid() || sinceMinds_.elapsed() >= historyMs) {
        livingMinds_ =
            std::make_shared<const std::vector<LivingMind>>(livingMindsOf(run_->world()));
        sinceMinds_.start();
    }
    frame->livingMinds = livingMinds_;
    frame->moments = moments_.recent();
    frame->horizon = past.horizon;
    frame->seeking = seeking_;
    frame->stopAt = stopAt_;
    frame->paused = paused_;
    frame->answered = answered_;
    inFlight_ = true;
    stale_ = false;
    sinceFrame_.restart();
    emit frameReady(frame);
}

} // namespace morpheme
