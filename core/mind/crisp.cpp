#include "core/mind/crisp.h"

namespace morpheme {

State crispChoice(State current, const Inputs& inputs) {
    // A state is entered above one threshold and left below a lower one.
    const auto over = [&](Input input, State state, float enter, float leave) {
        return inputs[input] > (current == state ? leave : enter);
    };
    const auto knows = [&](Input input) { return inputs[input] > 0; };
    const auto hungry = [&](State state) { return over(Need::Hunger, state, 0.45F, 0.05F); };
    const bool thirsty = over(Need::Thirst, State::Drink, 0.55F, 0.05F);
    const bool chasing = current == State::Hunt || current == State::Fight;
    const bool hunts = inputs[Gene::Carnivore] > 0.5F && inputs[Need::Hunger] > 0.45F &&
                       inputs[Need::Injury] < 0.6F && !knows(Sense::Kin);

    const auto ranking = std::to_array<std::pair<State, bool>>({
        {State::Flee, knows(Sense::Drowning) || knows(Sense::Shadow)},
        {State::Fight,
         knows(Sense::Attacked) && inputs[Sense::Odds] > 0.55F && inputs[Need::Injury] < 0.6F},
        {State::Flee,
         knows(Sense::Attacked) || (!chasing && over(Sense::Threat, State::Flee, 0.8F, 0.5F))},
        {State::Rest, over(Need::Tiredness, State::Rest, 0.8F, 0.1F)},
        {State::Drink, thirsty && knows(Sense::Coffee)},
        {State::Scavenge, hungry(State::Scavenge) && inputs[Sense::Meat] > inputs[Sense::Paper]},
        {State::Fight, hunts && over(Sense::Prey, State::Fight, 0.97F, 0.85F)},
        {State::Hunt, hunts && inputs[Sense::Prey] > inputs[Sense::Paper]},
        {State::Graze, hungry(State::Graze) && knows(Sense::Paper)},
        {State::Court, knows(Sense::Mate)},
        {State::Defend, over(Sense::Intruder, State::Defend, 0.6F, 0.4F)},
    });
    for (const auto& [state, passed] : ranking) {
        if (passed) {
            return state;
        }
    }
    const bool wanting = thirsty || hungry(State::Graze) || knows(Sense::Fertility);
    return wanting ? State::Explore : State::Idle;
}

} // namespace morpheme
