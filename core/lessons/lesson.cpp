#include "core/lessons/lesson.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"

namespace morpheme {
namespace {

Lesson::Expectation readExpectation(const Node& node, const Lesson& lesson) {
    node.allowOnly({"rises", "falls", "above", "below"});
    auto lowered = mapped(lesson.treatments, [&](const Lesson::Treatment& treatment) {
        return lowerCase(treatment.name);
    });
    const std::vector<std::string_view> names(lowered.begin(), lowered.end());
    const auto named = [&](std::string_view key, std::string_view alone) {
        const auto name = node.find(key) ? node.find(key) : node.find(alone);
        return name ? std::optional<std::size_t>(name->choice(names, "choice")) : std::nullopt;
    };
    return {named("above", "rises"), named("below", "falls")};
}

Lesson readLesson(const Node& document) {
    Lesson lesson;
    document.readInto({number("number", lesson.number, {1, 100}, "", ""),
                       number("minutes", lesson.minutes, {1, 1000}, "", ""),
                       number("runs", lesson.runs, {2, 100}, "", ""),
                       toggle("crosses", lesson.crosses, "")},
                      {"name", "question", "choices", "answer", "explanation", "next", "view",
                       "desk", "treatments", "measures", "expect"});
    for (const auto& [key, text] : {std::pair("name", &lesson.name),
                                    {"question", &lesson.question},
                                    {"explanation", &lesson.explanation},
                                    {"next", &lesson.next},
                                    {"view", &lesson.view}}) {
        *text = trimmed(document.require(key).text());
    }
    for (const Node& choice : document.require("choices").oneOrMore()) {
        lesson.choices.push_back(choice.text());
    }
    lesson.answer =
        document.require("answer").integer({1, static_cast<double>(lesson.choices.size())}) - 1;
    Scenario desk = readScenario(document.require("desk"));
    desk.name = lesson.name;
    desk.watch = lesson.question;
    for (const Node& treatment : document.require("treatments").oneOrMore()) {
        treatment.allowOnly({"name", "desk"});
        const auto changes = treatment.find("desk");
        lesson.treatments.push_back(
            {treatment.require("name").text(), changes ? readScenarioOver(*changes, desk) : desk});
    }
    for (const Node& measure : document.require("measures").oneOrMore()) {
        lesson.measures.push_back(
            static_cast<LessonMeasure>(measure.choice(lessonMeasureNames, "choice")));
    }
    for (const Node& expectation : document.require("expect").oneOrMore()) {
        lesson.expectations.push_back(readExpectation(expectation, lesson));
    }
    return lesson;
}

} // namespace

std::string titleOf(LessonMeasure measure) {
    switch (measure) {
    case LessonMeasure::LinkedFrequency:
        return phrase("Frequency of the neutral allele");
    case LessonMeasure::Heterozygotes:
        return phrase("Share of heterozygotes");
    case LessonMeasure::He:
        return phrase("Variation (He)");
    case LessonMeasure::Fst:
        return phrase("Difference between regions (FST)");
    case LessonMeasure::Frequency:
        break;
    }
    return phrase("Frequency of the allele");
}

std::vector<std::string> Lesson::texts() const {
    std::vector<std::string> all{name, question, explanation, next};
    all.insert(all.end(), choices.begin(), choices.end());
    std::ranges::transform(treatments, std::back_inserter(all), &Treatment::name);
    return all;
}

Lesson shippedLesson(const std::string& key) {
    Lesson lesson = readLesson(readYaml(shippedFile(key, "lessons", "lesson")));
    lesson.key = lowerCase(key);
    return lesson;
}

std::vector<Lesson> shippedLessons() {
    auto lessons = mapped(shippedNames("lessons"), shippedLesson);
    std::ranges::sort(lessons, {}, &Lesson::number);
    return lessons;
}

std::string localText(const std::string& english) {
    return fillIn(english.c_str(), {});
}

} // namespace morpheme
