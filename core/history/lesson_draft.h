#pragma once

#include "core/history/time_series.h"

namespace morpheme {

/// A student's work on a lesson, as a saved world holds it.
struct LessonDraft {
    /// One run of one treatment.
    struct Run {
        std::uint64_t seed = 0;
        TimeSeries series;
        std::vector<std::array<double, 3>> lives;    ///< of each cohort
        std::vector<std::array<double, 3>> children; ///< likewise
        std::array<int, 3> crosses{};
        int parents = 0;
        int migrants = 0;

        static void fields(auto& s, auto& field) {
            field("seed", s.seed);
            field("series", s.series);
            field("lives", s.lives);
            field("children", s.children);
            field("crosses", s.crosses);
            field("parents", s.parents);
            field("migrants", s.migrants);
        }
    };

    struct Result {
        std::uint64_t seed = 0;
        std::string ownDesk; ///< the scenario that ran beside the lesson's, if any did
        std::vector<std::vector<Run>> runs; ///< for each treatment; empty if it did not finish

        static void fields(auto& s, auto& field) {
            field("seed", s.seed);
            field("own_desk", s.ownDesk);
            field("runs", s.runs);
        }
    };

    std::string lesson; ///< its shipped name, or the whole text of a user's own
    std::string name;
    std::optional<std::uint32_t> prediction;
    std::string reason;
    std::string conclusion;
    std::uint64_t seed = 1;
    std::shared_ptr<const Result> result;

    static void fields(auto& s, auto& field) {
        field("lesson", s.lesson);
        field("name", s.name);
        field("prediction", s.prediction);
        field("reason", s.reason);
        field("conclusion", s.conclusion);
        field("seed", s.seed);
        field("result", s.result);
    }
};

} // namespace morpheme
