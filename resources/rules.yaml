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
  # Company is 1 with eight of its kind round it. Age is under 0.25 for a child, and 1 at its lifespan.
  company: {low: [0, 0, 0.1, 0.4], some: [0.1, 0.4, 1, 1], high: [0.5, 1, 1, 1]}
  young: *nearness
  age: {young: [0, 0, 0.25, 0.3], old: [0.6, 0.9, 1, 1]}
  cover: *nearness
  hidden: *flag
  alarm: *flag
  sickness: *flag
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
  herding: *doing
  hiding: *doing
  guarding: *doing
  warning: *doing
rules:
  - if threat is close and odds is not good or drowning is high or shadow is high then flee with 0.9
  # Thirst kills sooner than hunger, so it weighs more. One who has begun goes on until it is satisfied.
  - if thirst is high and coffee is known or drinking is high and thirst is some and coffee is close then drink with 0.82
  - if carnivore is not pure and (hunger is high and paper is known or grazing is lately and hunger is some and paper is close) then graze with 0.7
  - if hunger is high and meat is seen and carnivore is very high then scavenge with 0.8
  # A hunter eats one kill before it turns to the next, and gives up when it tires. Within reach the
  # chase must give way to the fight, or it would only follow its prey.
  - if carnivore is pure and hunger is high and prey is near and prey is not very close and odds is good and kin is low and meat is not near and tiredness is low then hunt with 0.6
  - if odds is good and (attacked is high or carnivore is pure and hunger is high and prey is close and kin is low and meat is not close and tiredness is not high) then fight
  - if tiredness is high or tiredness is some and (resting is high or light is low and hunger is low) then rest with 0.78
  - if mate is known then court with 0.55
  - if intruder is close and territory is own and paper is near then defend with 0.6
  - if paper is not known or hunger is low or carnivore is pure then explore with 0.15
