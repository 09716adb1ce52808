#include "core/spotlights/spotlights_simulation.h"

#include "core/base/archive.h"
#include "core/spotlights/breeding.h"
#include "core/spotlights/motion.h"

namespace morpheme::spotlights {
namespace {

constexpr std::size_t longestHistory = 20'000;

template <typename Found>
void resize(std::vector<Organism>& flock, int count, Random& random, Found found) {
    while (std::ssize(flock) > count) {
        std::swap(flock[random.below(flock.size())], flock.back());
        flock.pop_back();
    }
    for (const std::size_t had = flock.size(); std::ssize(flock) < count;) {
        flock.push_back(had == 0 ? found(static_cast<int>(flock.size()))
                                 : flock[random.below(had)]);
        if (had > 0) {
            flock.back().place = near(flock.back().place, random);
        }
    }
}

/// A gap may hold one in a hundred, and has a twentieth of the prey or more on each side.
int swarmsAlong(std::vector<float> marks, float gap) {
    std::ranges::sort(marks);
    const std::size_t stragglers = marks.size() / 100;
    const std::size_t fewest = std::max<std::size_t>(1, marks.size() / 20);
    for (std::size_t before = fewest; before + stragglers + fewest <= marks.size(); ++before) {
        if (marks[before + stragglers] - marks[before - 1] >= gap) {
            return 2;
        }
    }
    return marks.empty() ? 0 : 1;
}

} // namespace

SpotlightsSimulation::SpotlightsSimulation(const Settings& settings)
    : SpotlightsSimulation(settings, {}) {
    state_.history = {census()};
}

SpotlightsSimulation::SpotlightsSimulation(const Settings& settings, State state)
    : state_(std::move(state)) {
    retune(settings);
}

void SpotlightsSimulation::retune(const Settings& settings) {
    check(settings);
    settings_ = settings;
    lighting_ = std::make_shared<const Lighting>(settings);
    Random random(Hash().add(settings.seed, state_.generation, state_.step).value(), "arrivals");
    resize(state_.prey, settings.prey.count, random,
           [&](int index) { return founderPrey(index, settings, *lighting_, random); });
    resize(state_.predators, settings.predators.count, random,
           [&](int /*index*/) { return founderPredator(*lighting_, random); });
}

void SpotlightsSimulation::step(Workers& workers) {
    move(state_, settings_, *lighting_, workers);
    if (++state_.step < settings_.steps) {
        return;
    }
    state_.prey = breed(std::move(state_.prey), settings_, state_.generation, workers);
    state_.step = 0;
    ++state_.generation;
    appendEvenly(state_.history, census(), longestHistory);
}

int stepOf(const std::vector<Census>& history) {
    return history.size() > 3 ? std::max(1, history[2].generation - history[1].generation) : 1;
}

void appendEvenly(std::vector<Census>& history, const Census& census, std::size_t most) {
    const int step = stepOf(history);
    if (!history.empty() && history.back().generation % step != 0) {
        history.pop_back();
    }
    if (history.size() >= most) {
        std::erase_if(history,
                      [step](const Census& row) { return row.generation % (2 * step) != 0; });
    }
    history.push_back(census);
}

bool SpotlightsSimulation::isAbove(const Organism& prey) const {
    return lighting_->green.along(vectorOf(prey.place)) < lighting_->divide;
}

Census SpotlightsSimulation::census() const {
    Census census{.generation = state_.generation, .crossed = lighting_->crossing.has_value()};
    std::vector<float> marks;
    for (const Organism& prey : state_.prey) {
        marks.push_back(lighting_->green.along(vectorOf(prey.place)));
        Census::Side& side = isAbove(prey) ? census.above : census.below;
        side.meanSize += (prey.size - side.meanSize) / static_cast<float>(++side.count);
        census.hybrids += static_cast<int>(prey.ancestry[prey.population()] < 0.9F);
    }
    census.swarms = swarmsAlong(std::move(marks), settings_.gap);
    return census;
}

std::uint64_t SpotlightsSimulation::hash() const {
    return hashOf(pack(state_));
}

} // namespace morpheme::spotlights
