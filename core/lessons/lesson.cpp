#include "core/lessons/lesson.h"

#include "core/base/hash.h"

#include <QString>

namespace morpheme {

std::vector<std::string> Lesson::texts() const {
    std::vector<std::string> all{name, question, explanation, next};
    all.insert(all.end(), choices.begin(), choices.end());
    std::ranges::transform(treatments, std::back_inserter(all), &Treatment::name);
    for (const Exercise& exercise : exercises) {
        all.insert(all.end(), {exercise.ask, exercise.key});
    }
    return all;
}

std::string Lesson::local(const std::string& text) const {
    return key.empty() ? text : fillIn(text.c_str(), {});
}

std::uint64_t seedOfStudent(std::string_view name) {
    const std::string plain = QString::fromUtf8(QByteArrayView(name))
                                  .normalized(QString::NormalizationForm_KC)
                                  .toCaseFolded()
                                  .simplified()
                                  .toStdString();
    return 1 + Hash().add(std::string_view(plain)).value() % 999'999;
}

} // namespace morpheme
