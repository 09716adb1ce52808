#include "core/mind/crisp.h"

namespace morpheme {

State crispChoice(State current, const Inputs& inputs) {
    using enum Input;
    // A state is entered above one threshold and left below a lower one.
    const auto over = [&](Input input, State state, float enter, float leave) {
        return inputs[input] > (current == state ? leave : enter);
    };
    const auto knows = [&](Input input) { return inputs[input] > 0; };
    const auto hungry = [&](State state) { return over(Hunger, state, 0.45F, 0.05F); };
    const bool thirsty = over(Thirst, State::Drink, 0.55F, 0.05F);
    const bool chasing = current == State::Hunt || current == State::Fight;
    const bool hunts =
        inputs[Carnivore] > 0.5F && inputs[Hunger] > 0.45F && inputs[Injury] < 0.6F && !knows(Kin);

    const std::array<std::pair<State, bool>, 11> ranking{{
        {State::Flee, knows(Drowning) || knows(Shadow)},
        {State::Fight, knows(Attacked) && inputs[Odds] > 0.55F && inputs[Injury] < 0.6F},
        {State::Flee, knows(Attacked) || (!chasing && over(Threat, State::Flee, 0.8F, 0.5F))},
        {State::Rest, over(Tiredness, State::Rest, 0.8F, 0.1F)},
        {State::Drink, thirsty && knows(Coffee)},
        {State::Scavenge, hungry(State::Scavenge) && inputs[Meat] > inputs[Paper]},
        {State::Fight, hunts && over(Prey, State::Fight, 0.97F, 0.85F)},
        {State::Hunt, hunts && inputs[Prey] > inputs[Paper]},
        {State::Graze, hungry(State::Graze) && knows(Paper)},
        {State::Court, knows(Mate)},
        {State::Defend, over(Intruder, State::Defend, 0.6F, 0.4F)},
    }};
    for (const auto& [state, passed] : ranking) {
        if (passed) {
            return state;
        }
    }
    const bool wanting = thirsty || hungry(State::Graze) || knows(Fertility);
    return wanting ? State::Explore : State::Idle;
}

} // namespace morpheme
