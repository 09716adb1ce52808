format: morpheme-rules/1
# A term is a trapezoid: starts, reaches 1, leaves 1, ends.
variables:
  injury: {low: [0, 0, 0.1, 0.4], high: [0.3, 0.7, 1, 1]}
  hunger: {low: [0, 0, 0.2, 0.5], some: [0.03, 0.12, 1, 1], high: [0.15, 0.9, 1, 1], desperate: [0.75, 1, 1, 1]}
  thirst: {low: [0, 0, 0.2, 0.5], some: [0.02, 0.08, 1, 1], high: [0.15, 0.9, 1, 1]}
  tiredness: {low: [0, 0, 0.2, 0.5], some: [0.05, 0.2, 1, 1], high: [0.45, 0.9, 1, 1]}
  sex: {low: [0, 0, 0.2, 0.5], high: [0, 0.3, 1, 1]}
  mass: &gene {low: [0, 0, 0.1, 0.9], high: [0.1, 0.9, 1, 1]}
  land: *gene
  carnivore: {low: [0, 0, 0.1, 0.9], high: [0.1, 0.9, 1, 1], some: [0, 0.35, 1, 1], pure: [0.7, 1, 1, 1]}
  attack: *gene
  light: {low: [0, 0, 0.2, 0.8], high: [0.2, 0.8, 1, 1]}
  # Nearness is 0.1 for what is remembered, 0.2 at the edge of sight and 1 within reach.
  paper: &nearness {known: [0, 0.1, 1, 1], seen: [0.1, 0.2, 1, 1], near: [0.2, 0.95, 1, 1], close: [0.8, 0.98, 1, 1]}
  meat: *nearness
  coffee: *nearness
  prey: *nearness
  mate: *nearness
  threat: *nearness
  intruder: *nearness
  depth: {shallow: [0, 0, 0.2, 0.5], deep: [0.2, 0.6, 1, 1]}
  odds: {poor: [0, 0, 0.35, 0.6], good: [0.4, 0.65, 1, 1], sure: [0.68, 0.85, 1, 1]}
  territory: {foreign: [0, 0, 0.2, 0.5], own: [0.5, 0.8, 1, 1]}
  drowning: &flag {low: [0, 0, 0, 0.3], high: [0, 0.3, 1, 1]}
  shadow: *flag
  attacked: *flag
  kin: *flag
  pregnancy: *flag
  fertility: *flag
  # These are 1 while a creature is in that state, and fade over three seconds when it leaves.
  idling: &doing {lately: [0, 0.3, 1, 1], high: [0.9, 1, 1, 1]}
  exploring: *doing
  grazing: *doing
  hunting: *doing
  fighting: *doing
  scavenging: *doing
  drinking: *doing
  resting: *doing
  fleeing: *doing
  courting: *doing
  defending: *doing
rules:
  # Danger.
  - if drowning is high or shadow is high then flee
  - if attacked is high and (odds is poor or injury is high) then flee
  - if threat is very near and odds is not good then flee with 0.7
  - if fleeing is high and threat is near and odds is not good then flee with 0.7
  - if attacked is high and odds is not poor and injury is not high then fight

  # Thirst kills sooner than hunger, so it weighs more.
  - if thirst is high and coffee is known then drink with 0.85
  - if drinking is high and thirst is some and coffee is close then drink with 0.8
  - if drinking is high and thirst is somewhat high and coffee is known then drink with 0.8
  - if hunger is high and paper is known and carnivore is not pure then graze with 0.6
  - if hunger is high and paper is near then graze with 0.72
  - if grazing is lately and hunger is some and paper is close and carnivore is not pure then graze with 0.7
  - if hunger is high and meat is seen and carnivore is pure then scavenge with 0.8
  - if hunger is high and meat is near and carnivore is some then scavenge with 0.7
  - if scavenging is lately and hunger is some and meat is close and carnivore is some then scavenge with 0.78

  # The chase. A hunter picks on the young and the weak, many of whom would have starved, and eats
  # one before it turns to the next. Hunters that take healthy adults eat the last of a herd.
  # Within reach the chase must give way to the fight, or the hunter would only follow its prey.
  - if hunger is high and prey is near and prey is not very close and odds is sure and carnivore is very high and attack is somewhat high and meat is not close and tiredness is not high then hunt
  - if hunger is high and prey is close and odds is sure and carnivore is very high and attack is somewhat high and meat is not close and tiredness is not high then fight
  - if (hunting is lately or fighting is lately) and hunger is high and prey is close and meat is not close and injury is not high then fight with 0.95

  # Rest, and more of it by night.
  - if tiredness is high and drowning is low then rest with 0.9
  - if resting is high and tiredness is some and drowning is low then rest with 0.72
  - if light is low and tiredness is not low and carnivore is not high then rest with 0.5

  # With no pressing need.
  - if mate is known and hunger is not desperate then court with 0.55
  - if courting is high and mate is close then court with 0.75
  - if intruder is near and territory is own and injury is low then defend with 0.5
  - if thirst is high and coffee is not known then explore with 0.7
  - if hunger is high and (paper is not known or carnivore is pure) then explore with 0.35
  - if fertility is high or territory is foreign then explore with 0.2
  - if hunger is not high then idle with 0.1
