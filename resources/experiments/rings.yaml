format: morpheme-experiment/1
name: Rings against snakes in coffee
question: Does a word swim further as an open snake or as a closed ring?
prediction: The snake swims further, since it can bend more.
model: incubator
set: {word: SALMON, medium: coffee}
control: {name: snake, set: {form: snake}}
treatments:
  - {name: ring, set: {form: ring}}
seeds: 30
length: 50
measure: [distance]
