format: morpheme-experiment/1
name: Fuzzy, crisp and learning minds
question: Do creatures that weigh their needs do better than those with hard thresholds, and does learning help?
prediction: Crisp minds gather less food than fuzzy ones, and learning ones gather more.
base:
  desk: {width: 220, height: 130}
  creatures: [{word: SHEEP, count: 30}]
control: {name: fuzzy}
treatments:
  - {name: crisp, set: {mind.kind: crisp}}
  - {name: learning, set: {mind.learning: true}}
seeds: 12
length: 15
measure: [food_gathered, population, deaths_thirst]
