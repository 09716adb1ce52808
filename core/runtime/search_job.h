#pragma once

#include "core/evolve/champion_map.h"
#include "core/runtime/jobs.h"

#include <string>
#include <vector>

namespace morpheme {

using ChampionMapPtr = std::shared_ptr<const ChampionMap>;

/// One search in the background, of any model whose champions can be written as files.
class SearchJob : public QObject {
    Q_OBJECT

public:
    struct Round {
        double best = 0;
        double mean = 0;
        /// Gives the map so far, if the search has one. It is asked a few times a second, and last.
        std::function<ChampionMap()> map;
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
    /// Nothing more is heard of the search in hand, not even that it has ended.
    void cancel();
    /// Ends any search, and shows this one, which ran before.
    void show(ChampionMap map);
    void setPaused(bool paused);
    /// Ends after the generation in hand.
    void stop() { stopping_ = true; }

    bool isRunning() const { return running_; }
    bool isPaused() const { return running_ && paused_; }
    int generations() const { return generations_; }
    const std::vector<Round>& rounds() const { return rounds_; }
    /// The newest is last. Of those before, only the ones that were a clear step forward are kept.
    const std::vector<Champion>& champions() const { return champions_; }
    /// It stays until a search gives another. Null until there is one.
    const ChampionMapPtr& map() const { return map_; }

signals:
    void changed();
    void failed(const QString& cause);

private:
    void crown(Champion champion);

    bool running_ = false;
    int generations_ = 0;
    std::vector<Round> rounds_;
    std::vector<Champion> champions_;
    ChampionMapPtr map_;
    std::atomic<bool> paused_ = false;
    std::atomic<bool> stopping_ = false;
    Jobs jobs_;
};

} // namespace morpheme
