format: morpheme-experiment/1
name: The fate of one changed letter
question: A quarter of a herd differs from the rest by one letter. Where does that small step pay?
prediction: A step toward the water pays only in a flood, and a step toward meat only in a famine.
# Nothing new arises, and all founders get gaits of about one speed, so that the genes decide.
set:
  mutation.scale: 0
  population.land_speed: 25
  population.coffee_speed: 7
  breeding.form: snake
# B has the same genes as P, so only chance moves this share.
control:
  name: "dry: same genes"
  base: {base: slow-famine, events: [], creatures: [&herd {word: SHEEP, count: 60}, {word: SHEEB, count: 20}]}
treatments:
  - name: "dry: more land"
    base: &THEEP {base: slow-famine, events: [], creatures: [*herd, {word: THEEP, count: 20}]}
  - name: "dry: less land"
    base: &SHEMP {base: slow-famine, events: [], creatures: [*herd, {word: SHEMP, count: 20}]}
  - name: "dry: more carnivore"
    base: &SHEXP {base: slow-famine, events: [], creatures: [*herd, {word: SHEXP, count: 20}]}
  - name: "dry: less carnivore"
    base: &SMEEP {base: slow-famine, events: [], creatures: [*herd, {word: SMEEP, count: 20}]}
  - name: "dry: more attack"
    base: &SHETP {base: slow-famine, events: [], creatures: [*herd, {word: SHETP, count: 20}]}
  - name: "dry: less attack"
    base: &MHEEP {base: slow-famine, events: [], creatures: [*herd, {word: MHEEP, count: 20}]}
  - name: "dry: more mass"
    base: &SHEEEP {base: slow-famine, events: [], creatures: [*herd, {word: SHEEEP, count: 20}]}
  - name: "dry: less mass"
    base: &SHEP {base: slow-famine, events: [], creatures: [*herd, {word: SHEP, count: 20}]}
  - {name: "flood: more land", base: *THEEP, set: &flood {coffee.size: 8, paper.sheets: 11, paper.delay: 200, paper.lifetime: 300}}
  - {name: "flood: less land", base: *SHEMP, set: *flood}
  - {name: "flood: more carnivore", base: *SHEXP, set: *flood}
  - {name: "flood: less carnivore", base: *SMEEP, set: *flood}
  - {name: "flood: more attack", base: *SHETP, set: *flood}
  - {name: "flood: less attack", base: *MHEEP, set: *flood}
  - {name: "flood: more mass", base: *SHEEEP, set: *flood}
  - {name: "flood: less mass", base: *SHEP, set: *flood}
  - {name: "famine: more land", base: *THEEP, set: &famine {paper.pieces: 49, paper.size: 0.65}}
  - {name: "famine: less land", base: *SHEMP, set: *famine}
  - {name: "famine: more carnivore", base: *SHEXP, set: *famine}
  - {name: "famine: less carnivore", base: *SMEEP, set: *famine}
  - {name: "famine: more attack", base: *SHETP, set: *famine}
  - {name: "famine: less attack", base: *MHEEP, set: *famine}
  - {name: "famine: more mass", base: *SHEEEP, set: *famine}
  - {name: "famine: less mass", base: *SHEP, set: *famine}
seeds: 24
length: 15
measure: [other_words, population]
