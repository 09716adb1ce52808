#pragma once

#include "core/ecology/scenario/scenario.h"

namespace morpheme {

/// What a lesson follows through time. Frequencies are of a locus's first allele.
enum class LessonMeasure : std::uint8_t {
    Frequency,       ///< at the first locus
    LinkedFrequency, ///< at the second
    Heterozygotes,   ///< at the first
    He,
    Fst
};

inline constexpr std::array<std::string_view, 5> lessonMeasureNames{"frequency", "linked_frequency",
                                                                    "heterozygotes", "he", "fst"};

constexpr Names namesOf(LessonMeasure /*any*/) {
    return lessonMeasureNames;
}

/// For an axis, in the user's language.
std::string titleOf(LessonMeasure measure);

/// A question about population genetics, and the desks that answer it. Its texts are in English.
struct Lesson {
    struct Treatment {
        std::string name;
        Scenario desk;
    };

    /// That the first measure changes more in one treatment than in another. Either may be left
    /// out, and then stands for no change.
    struct Expectation {
        std::optional<std::size_t> above;
        std::optional<std::size_t> below;
    };

    std::string key; ///< its shipped name
    int number = 0;  ///< in the order of teaching
    std::string name;
    std::string question;
    std::vector<std::string> choices; ///< of a prediction
    std::size_t answer = 0;           ///< the choice that theory makes
    std::string explanation;
    std::string next; ///< what to change
    float minutes = 10;
    int runs = 4;                      ///< of each treatment
    std::vector<Treatment> treatments; ///< the first is the desk that the window shows
    std::vector<LessonMeasure> measures;
    std::vector<Expectation> expectations;
    bool crosses = false; ///< it also counts the children of two heterozygotes
    std::string view;     ///< the live chart that suits it

    Tick ticks() const { return ticksInMinutes(minutes); }
    /// All that a student reads, for the translations.
    std::vector<std::string> texts() const;
};

/// Throws an InputError that suggests the nearest name.
Lesson shippedLesson(const std::string& key);
/// In the order of teaching.
std::vector<Lesson> shippedLessons();

/// A lesson's text in the user's language.
std::string localText(const std::string& english);

} // namespace morpheme
