#include "core/runtime/session.h"

namespace morpheme {

Session::Session() : simulation_(new Simulation) {
    simulation_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, simulation_, &QObject::deleteLater);
    connect(simulation_, &Simulation::frameReady, this, [this](const FramePtr& frame) {
        if (frame->run == number_) {
            frame_ = frame;
            emit frameChanged(frame);
        }
        call(&Simulation::frameTaken);
    });
    connect(simulation_, &Simulation::snapshotTaken, this,
            [this](int ticket, const SnapshotPtr& snapshot) {
                awaited_.extract(ticket).mapped()(snapshot);
            });
    const auto relay = [this](auto from, auto to) {
        connect(simulation_, from, this, [this, to](int run) {
            if (run == number_) {
                emit(this->*to)();
            }
        });
    };
    relay(&Simulation::performed, &Session::performed);
    relay(&Simulation::diedOut, &Session::diedOut);
    connect(simulation_, &Simulation::failed, this, [this](int run, const QString& cause) {
        if (run == number_) {
            emit failed(cause);
        }
    });
    connect(simulation_, &Simulation::forked, this,
            [this](int run, int fork, Tick tick, Tick horizon) {
                if (run == number_) {
                    emit forked(fork, tick, horizon);
                }
            });
    connect(simulation_, &Simulation::pausedAtNews, this, [this](int run, const NewsItem& item) {
        if (run == number_) {
            emit pausedAtNews(item);
        }
    });
    thread_.setObjectName("simulation");
    thread_.start();
}

Session::~Session() {
    thread_.quit();
    thread_.wait();
}

void Session::start(const RunPtr& run, bool paused) {
    call(&Simulation::start, ++number_, run, paused);
    for (const auto& [command, ticket] : std::exchange(early_, {})) {
        send(command, ticket);
    }
}

void Session::setPaused(bool paused) {
    call(&Simulation::setPaused, paused);
}
void Session::setSpeed(double speed) {
    speed_ = speed;
    call(&Simulation::setSpeed, speed);
}
void Session::runUntil(Tick tick, double speed) {
    call(&Simulation::runUntil, tick, speed);
}
void Session::setSmallView(bool small) {
    call(&Simulation::setSmallView, small);
}
void Session::step() {
    call(&Simulation::step);
}
void Session::seek(Tick tick) {
    call(&Simulation::seek, tick);
}
void Session::skipTo(Tick tick) {
    call(&Simulation::skipTo, tick);
}
void Session::pauseAt(Tick tick) {
    setPaused(true);
    seek(tick);
}
void Session::pauseAtNews(const std::vector<NewsItem::Kind>& kinds) {
    call(&Simulation::pauseAtNews, kinds);
}
void Session::select(CreatureId id) {
    call(&Simulation::select, id);
}

void Session::perform(const Command& command) {
    send(command, 0);
}

int Session::performRevertibly(const Command& command) {
    send(command, ++tickets_);
    return tickets_;
}

void Session::revert(int ticket) {
    ++asked_;
    call(&Simulation::revert, ticket);
}

void Session::crossFork(int fork) {
    ++asked_;
    call(&Simulation::crossFork, fork);
}

void Session::forgetFork(int fork) {
    call(&Simulation::forgetFork, fork);
}

void Session::send(const Command& command, int ticket) {
    if (number_ == 0) {
        early_.emplace_back(command, ticket);
    } else {
        ++asked_;
        call(&Simulation::perform, command, ticket);
    }
}

void Session::takeSnapshot(std::function<void(const SnapshotPtr&)> use) {
    awaited_[++tickets_] = std::move(use);
    call(&Simulation::takeSnapshot, tickets_);
}

} // namespace morpheme
