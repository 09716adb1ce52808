#include "core/lessons/lesson_file.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"

namespace morpheme {
namespace {

std::vector<Node> itemsWithin(const Node& document, std::string_view key, std::size_t fewest,
                              std::size_t most) {
    const auto list = fewest == 0 ? document.find(key) : document.require(key);
    std::vector<Node> items = list ? list->oneOrMore() : std::vector<Node>();
    if (items.size() < fewest || items.size() > most) {
        list->fail(phrase("%1 has %2; give %3 to %4", inQuotes(key), std::to_string(items.size()),
                          std::to_string(fewest), std::to_string(most)));
    }
    return items;
}

std::string requiredText(const Node& node) {
    std::string text = readLessonText(node);
    if (text.empty()) {
        node.fail(phrase("a text of the lesson is empty; write one"));
    }
    return text;
}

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
    const Lesson::Expectation expected{named("above", "rises"), named("below", "falls")};
    if (expected.above == expected.below) {
        node.fail(phrase("say in which desk the measure rises or falls, or give two different ones "
                         "as 'above' and 'below'"));
    }
    return expected;
}

Lesson::Treatment readTreatment(const Node& node, const Scenario& base, const Lesson& lesson) {
    node.allowOnly({"name", "desk", "scenario", "set"});
    Lesson::Treatment treatment{requiredText(node.require("name")), base};
    if (std::ranges::any_of(lesson.treatments, [&](const Lesson::Treatment& other) {
            return lowerCase(other.name) == lowerCase(treatment.name);
        })) {
        node.fail(phrase("two desks are named %1; rename one", inQuotes(treatment.name)));
    }
    if (const auto whole = node.find("scenario")) {
        treatment.desk = readScenario(*whole);
    }
    if (const auto changes = node.find("desk")) {
        treatment.desk = readScenarioOver(*changes, treatment.desk);
    }
    const Node settings = node.find("set").value_or(node.emptyMap());
    for (const auto& [key, value] : settings.entries()) {
        const std::string& setting =
            treatment.settings.emplace_back(key.text() + "=" + value.text());
        locating(key.origin(), [&] { applySetting(treatment.desk, setting); });
    }
    locating(node.origin(), [&] { checkScenario(treatment.desk); });
    treatment.desk.name = lesson.name;
    treatment.desk.watch = lesson.question;
    return treatment;
}

LessonMeasure readMeasure(const Node& node, const Lesson& lesson) {
    const auto measure = static_cast<LessonMeasure>(node.choice(lessonMeasureNames, "choice"));
    for (const Lesson::Treatment& treatment : lesson.treatments) {
        if (const std::string lack = lackFor(measure, treatment.desk); !lack.empty()) {
            node.fail(lack);
        }
    }
    return measure;
}

void writeTreatment(YamlWriter& out, const Lesson::Treatment& treatment, Scenario first) {
    out.key("name").text(treatment.name);
    if (treatment.desk == first) {
        return;
    }
    for (const std::string& setting : treatment.settings) {
        applySetting(first, setting);
    }
    if (treatment.desk != first) {
        out.key("scenario").map(YamlWriter::Style::Block, [&] {
            writeScenario(out, treatment.desk);
        });
        return;
    }
    out.key("set").map(YamlWriter::Style::Flow, [&] {
        for (const std::string& setting : treatment.settings) {
            const std::size_t sign = setting.find('=');
            out.key(setting.substr(0, sign)).value(setting.substr(sign + 1));
        }
    });
}

void writeExpectation(YamlWriter& out, Lesson::Expectation expected, const Lesson& lesson) {
    if (expected.above) {
        out.key(expected.below ? "above" : "rises").text(lesson.treatments[*expected.above].name);
    }
    if (expected.below) {
        out.key(expected.above ? "below" : "falls").text(lesson.treatments[*expected.below].name);
    }
}

} // namespace

std::string readLessonText(const Node& node) {
    std::string text(trimmed(node.text()));
    if (text.size() > longestLessonText) {
        node.fail(phrase("a text is longer than the limit of %1 bytes",
                         std::to_string(longestLessonText)));
    }
    return text;
}

Lesson readLesson(const Node& document) {
    checkFormat(document, "lesson", 1);
    Lesson lesson;
    document.readInto({number("number", lesson.number, {1, 100}, "", ""),
                       number("minutes", lesson.minutes, lessonMinutesRange, "", ""),
                       number("runs", lesson.runs, lessonRunsRange, "", ""),
                       toggle("crosses", lesson.crosses, "")},
                      {"format", "name", "question", "choices", "answer", "explanation", "next",
                       "exercises", "view", "desk", "treatments", "measures", "expect"});
    lesson.name = requiredText(document.require("name"));
    lesson.question = requiredText(document.require("question"));
    for (const auto& [key, text] : {std::pair("explanation", &lesson.explanation),
                                    {"next", &lesson.next},
                                    {"view", &lesson.view}}) {
        if (const auto given = document.find(key)) {
            *text = readLessonText(*given);
        }
    }
    lesson.choices = mapped(itemsWithin(document, "choices", 2, mostChoices), requiredText);
    lesson.answer =
        document.require("answer").integer({1, static_cast<double>(lesson.choices.size())}) - 1;
    for (const Node& item : itemsWithin(document, "exercises", 0, mostExercises)) {
        item.allowOnly({"ask", "key"});
        const auto key = item.find("key");
        lesson.exercises.push_back(
            {requiredText(item.require("ask")), key ? readLessonText(*key) : ""});
    }
    const Scenario desk = readScenario(document.require("desk"));
    for (const Node& item : itemsWithin(document, "treatments", 1, mostLessonDesks)) {
        lesson.treatments.push_back(readTreatment(item, desk, lesson));
    }
    for (const Node& item : itemsWithin(document, "measures", 1, lessonMeasureNames.size())) {
        lesson.measures.push_back(readMeasure(item, lesson));
    }
    for (const Node& item : itemsWithin(document, "expect", 1, mostLessonDesks)) {
        lesson.expectations.push_back(readExpectation(item, lesson));
    }
    const std::vector<Locus>& loci = lesson.treatments.front().desk.loci;
    if (lesson.crosses && (loci.empty() || loci.front().alleles.size() != 2)) {
        document.require("crosses").fail(
            phrase("crosses are counted at a first locus that has two alleles"));
    }
    return lesson;
}

std::string lessonText(const Lesson& lesson) {
    using enum YamlWriter::Style;
    return yamlDocument("lesson", [&](YamlWriter& out) {
        const auto writeEach = [&](const char* key, const auto& items, auto write) {
            out.key(key).list(Block, [&] {
                for (const auto& item : items) {
                    write(item);
                }
            });
        };
        const Scenario& first = lesson.treatments.front().desk;
        out.key("name").text(lesson.name).key("question").text(lesson.question);
        writeEach("choices", lesson.choices, [&](const std::string& choice) { out.text(choice); });
        out.key("answer").integer(lesson.answer + 1).key("explanation").text(lesson.explanation);
        out.key("next").text(lesson.next);
        writeEach("exercises", lesson.exercises, [&](const Lesson::Exercise& exercise) {
            out.map(Block,
                    [&] { out.key("ask").text(exercise.ask).key("key").text(exercise.key); });
        });
        out.key("minutes").number(lesson.minutes).key("runs").integer(lesson.runs);
        out.key("view").text(lesson.view).key("crosses").value(lesson.crosses ? "true" : "false");
        writeEach("measures", lesson.measures,
                  [&](LessonMeasure measure) { out.text(nameOf(measure)); });
        writeEach("expect", lesson.expectations, [&](Lesson::Expectation expected) {
            out.map(Flow, [&] { writeExpectation(out, expected, lesson); });
        });
        writeEach("treatments", lesson.treatments, [&](const Lesson::Treatment& treatment) {
            out.map(Block, [&] { writeTreatment(out, treatment, first); });
        });
        out.key("desk").map(Block, [&] { writeScenario(out, first); });
    });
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

constexpr FileKind lessonFileKind{
    "lesson", [](const Node& document) { return hasAnyKey(document, {"choices", "expect"}); }};

} // namespace morpheme
