format: morpheme-experiment/1
name: Flood and the land gene
question: When coffee covers most of the desk, does the population turn to swimming?
prediction: The mean land gene falls below the control's.
control: {name: dry}
treatments:
  - {name: flood, set: {coffee.size: 1.8}}
seeds: 10
length: 15
measure: [gene_land, population]
