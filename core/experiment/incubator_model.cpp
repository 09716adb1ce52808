#include "core/experiment/incubator_model.h"

#include "core/gait/full_trials.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/word.h"

namespace morpheme {

Parameters IncubatorSubject::parameters() {
    Parameters table = parametersOf(settings);
    std::erase_if(table, [](const Parameter& parameter) { return parameter.key == "generations"; });
    table.push_back({.key = "word",
                     .get = [this] { return spelling(word); },
                     .set = [this](std::string_view text) { word = parseWord(text, alphabet); }});
    return table;
}

std::string IncubatorSubject::identity() const {
    std::string text = alphabetText(alphabet);
    for (IncubatorSubject copy = *this; const Parameter& parameter : copy.parameters()) {
        text.append(parameter.get()).append("\n");
    }
    return text;
}

std::optional<Outcome> IncubatorSubject::run(std::uint64_t seed, double length, Simd simd,
                                             const ProgressCallback& progress) const {
    Workers alone(1);
    IncubatorSettings own = settings;
    own.generations = static_cast<int>(length);
    Outcome outcome;
    bool going = true;
    const IncubatorResult result = incubate(
        word, alphabet, own, seed, {alone, simd}, [&](const Generation<GaitCandidate>& generation) {
            if (const int number = generation.number + 1; isMoment(number, own.generations)) {
                outcome.times.push_back(number);
                const auto tried = afterFullTrials(generation, own.medium, {alone, simd});
                outcome.values.push_back({0, meanDistance(tried),
                                          generation.champion().trial.maxStrain,
                                          tried.scores[tried.best].fitness});
            }
            return going = progress(generation.number / length);
        });
    if (!going) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < outcome.times.size(); ++i) {
        outcome.values[i].front() =
            result.bestByGeneration[static_cast<std::size_t>(outcome.times[i]) - 1];
    }
    outcome.values.back()[2] = result.champion.trial.maxStrain;
    outcome.hash = result.hash();
    return outcome;
}

Model incubatorModel() {
    return {"incubator",
            "generations",
            {1, 100'000},
            true,
            50,
            {"distance", "mean_distance", "max_strain", "best_distance"},
            {"distance"},
            [](const std::optional<Node>& base) {
                auto subject = std::make_unique<IncubatorSubject>();
                subject->alphabet = base ? readAlphabet(*base) : builtInAlphabet();
                return subject;
            },
            4};
}

} // namespace morpheme
