format: morpheme-experiment/1
name: Species without a barrier
question: Can one word part into walkers and swimmers when nothing keeps them apart?
prediction: It parts if only the alike may mate, and stays one herd if anyone may.
base: radiation
control:
  name: anyone may mate
  set: {breeding.distance: 1, breeding.with: random, mutation.choosiness: 0}
treatments:
  - {name: only the alike}
seeds: 5
length: 200
measure: [species, gene_sd_land, population]
