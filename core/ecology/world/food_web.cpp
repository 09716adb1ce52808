#include "core/ecology/world/food_web.h"

namespace morpheme {
namespace {

constexpr Tick webPeriod = Tick{5} * ticksPerMinute;
constexpr Tick webMemory = 6 * webPeriod;

template <typename Flow>
void addFlow(std::vector<Flow>& flows, const Flow& flow) {
    const auto place = std::ranges::lower_bound(flows, flow.key(), {}, &Flow::key);
    if (place != flows.end() && place->key() == flow.key()) {
        place->add(flow);
    } else {
        flows.insert(place, flow);
    }
}

} // namespace

std::optional<DietShares> Flows::dietOf(SpeciesId species) const {
    EnumArray<Source, double> food{};
    double all = 0;
    for (const Meal& meal : meals) {
        if (species == 0 || meal.eater == species) {
            food[meal.source] += meal.food;
            all += meal.food;
        }
    }
    if (all <= 0) {
        return std::nullopt;
    }
    return DietShares::from([&](Source source) { return food[source] / all; });
}

Flows& FoodWeb::periodOf(Tick now) {
    const Tick start = now - now % webPeriod;
    if (periods_.empty() || periods_.back().since != start) {
        std::erase_if(periods_, [&](const Flows& old) { return old.since + webMemory <= start; });
        periods_.push_back({start});
    }
    return periods_.back();
}

void FoodWeb::note(const Meal& meal, Tick now) {
    addFlow(periodOf(now).meals, meal);
}

void FoodWeb::note(const Contagion& contagion, Tick now) {
    addFlow(periodOf(now).contagions, contagion);
}

Flows FoodWeb::recent(Tick now) const {
    Flows all{now};
    for (const Flows& period : periods_) {
        if (period.since + webMemory < now) {
            continue;
        }
        all.since = std::min(all.since, period.since);
        for (const Meal& meal : period.meals) {
            addFlow(all.meals, meal);
        }
        for (const Contagion& contagion : period.contagions) {
            addFlow(all.contagions, contagion);
        }
    }
    return all;
}

} // namespace morpheme
