#pragma once

#include "core/runtime/jobs.h"

#include <string>
#include <vector>

namespace morpheme {

/// One search in the background, of any model whose champions can be written as files.
class SearchJob : public QObject {
    Q_OBJECT

public:
    struct Round {
        double best = 0;
        double mean = 0;
    };

    struct Champion {
        int generation = 0; ///< from 1
        double fitness = 0;
        std::string file;
    };

    /// For the search to call after each generation. It asks for the champion's file if that is a
    /// new one, waits while the job is paused, and returns whether to go on.
    using Watch = std::function<bool(Round round, bool newChampion,
                                     const std::function<std::string()>& file)>;

    /// Does nothing while one is running.
    void start(int generations, std::function<void(const Watch&)> search);
    void setPaused(bool paused);
    /// Ends after the generation in hand.
    void stop() { stopping_ = true; }

    bool isRunning() const { return running_; }
    bool isPaused() const { return running_ && paused_; }
    int generations() const { return generations_; }
    const std::vector<Round>& rounds() const { return rounds_; }
    /// The newest is last. Of those before, only the ones that were a clear step forward are kept.
    const std::vector<Champion>& champions() const { return champions_; }

signals:
    void changed();
    void failed(const QString& cause);

private:
    void crown(Champion champion);

    bool running_ = false;
    int generations_ = 0;
    std::vector<Round> rounds_;
    std::vector<Champion> champions_;
    std::atomic<bool> paused_ = false;
    std::atomic<bool> stopping_ = false;
    Jobs jobs_;
};

} // namespace morpheme
