#pragma once

#include "core/lessons/lesson_measure.h"

namespace morpheme {

/// A question, and the desks that answer it. The texts of a shipped one are in English.
struct Lesson {
    struct Treatment {
        std::string name;
        Scenario desk;
        /// As KEY=VALUE, if these are all that sets it apart from the first.
        std::vector<std::string> settings;

        friend bool operator==(const Treatment&, const Treatment&) = default;
    };

    /// That the first measure changes more in one treatment than in another. Either may be left
    /// out, and then stands for no change.
    struct Expectation {
        std::optional<std::size_t> above;
        std::optional<std::size_t> below;

        friend bool operator==(const Expectation&, const Expectation&) = default;
    };

    /// For the worksheet.
    struct Exercise {
        std::string ask;
        std::string key;

        friend bool operator==(const Exercise&, const Exercise&) = default;
    };

    std::string key; ///< its shipped name; empty for a user's own
    int number = 0;  ///< in the order of teaching, or 0
    std::string name;
    std::string question;
    std::vector<std::string> choices; ///< of a prediction
    std::size_t answer = 0;           ///< the choice that is expected
    std::string explanation;
    std::string next; ///< what to change
    std::vector<Exercise> exercises;
    float minutes = 10;
    int runs = 4;                      ///< of each treatment
    std::vector<Treatment> treatments; ///< the first is the desk that the window shows
    std::vector<LessonMeasure> measures;
    std::vector<Expectation> expectations;
    bool crosses = false;        ///< it also counts the children of two heterozygotes
    std::string view = "lesson"; ///< the live chart that suits it

    friend bool operator==(const Lesson&, const Lesson&) = default;

    Tick ticks() const { return ticksInMinutes(minutes); }
    /// All that a student reads, for the translations.
    std::vector<std::string> texts() const;
    /// One of its texts, in the user's language if the lesson is a shipped one.
    std::string local(const std::string& text) const;
};

/// From 1 to 999,999. Letter case and spaces round or within the name change nothing.
std::uint64_t seedOfStudent(std::string_view name);

} // namespace morpheme
