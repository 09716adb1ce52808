format: morpheme-experiment/1
name: Niches under two spotlights
question: Do the prey above the predators become smaller than prey with no predators?
prediction: Those above become smaller.
model: spotlights
base: dwarfs
control: {name: no predators, set: {predators.count: 0}}
treatments:
  - {name: predators}
seeds: 100
first_seed: 1001
length: 40
measure: [size_above, size_below, swarms, above]
