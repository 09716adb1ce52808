#include "core/runtime/search_job.h"

#include <cmath>
#include <thread>
#include <utility>

namespace morpheme {

void SearchJob::start(int generations, std::function<void(const Watch&)> search) {
    if (std::exchange(running_, true)) {
        return;
    }
    paused_ = stopping_ = false;
    generations_ = generations;
    rounds_.clear();
    champions_.clear();
    const auto end = [this] {
        running_ = false;
        emit changed();
    };
    const auto work = [this, end, generations,
                       search = std::move(search)](const Jobs::Context& job) {
        const auto isWanted = [&] { return !stopping_ && !job.cancelled(); };
        int generation = 0;
        auto due = std::chrono::steady_clock::now();
        search([&](Round round, bool newChampion, const std::function<std::string()>& file) {
            const auto makeMap = std::exchange(round.map, nullptr);
            const auto postMap = [&] {
                if (makeMap) {
                    job.post([this, map = std::make_shared<const ChampionMap>(makeMap())] {
                        map_ = map;
                        emit changed();
                    });
                    due = std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
                }
            };
            job.post([this, round, text = newChampion ? file() : ""] {
                rounds_.push_back(round);
                if (!text.empty()) {
                    crown({static_cast<int>(rounds_.size()), round.best, text});
                }
                emit changed();
            });
            if (++generation == generations || paused_ || std::chrono::steady_clock::now() >= due) {
                postMap();
            }
            while (paused_ && isWanted()) {
                std::this_thread::sleep_for(std::chrono::milliseconds(30));
            }
            const bool going = isWanted();
            if (!going && !job.cancelled()) {
                postMap();
            }
            return going;
        });
        job.post(end);
    };
    jobs_.start(work, [this, end](const QString& cause) {
        end();
        emit failed(cause);
    });
    emit changed();
}

void SearchJob::cancel() {
    jobs_.cancel();
    running_ = false;
}

void SearchJob::show(ChampionMap map) {
    cancel();
    champions_.clear();
    rounds_.clear();
    for (const auto& [best, mean] : map.rounds) {
        rounds_.push_back({best, mean});
    }
    map_ = std::make_shared<const ChampionMap>(std::move(map));
    emit changed();
}

void SearchJob::setPaused(bool paused) {
    paused_ = paused;
    emit changed();
}

void SearchJob::crown(Champion champion) {
    if (champions_.size() >= 2) {
        const double before = champions_[champions_.size() - 2].fitness;
        if (champions_.back().fitness <= before + 0.2 * std::abs(before)) {
            champions_.pop_back();
        }
    }
    champions_.push_back(std::move(champion));
}

} // namespace morpheme
