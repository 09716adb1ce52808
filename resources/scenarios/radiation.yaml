format: morpheme-scenario/2
name: Radiation
watch: One word, with wood and deep coffee to live on, and no barrier. Watch in the genes by species whether walkers and swimmers part.
show: {chart: by_species, gene: land}
seed: 1
desk: {width: 280, height: 145}
# Paper lies long, so it gathers where nobody can reach it, and rewards the first who can.
paper: {pieces: 9, sheets: 14, delay: 200, lifetime: 250}
breeding: {distance: 0.2}
creatures:
  - {word: HORSE, count: 80}
# Deep coffee, a shallow shelf, and then wood. The shelf keeps the founders swimming: without it they
# turn to the wood, forget how to swim, and never come back.
furniture:
  - {kind: mug, at: [9, 9], angle: 40, spill: [130, 140], depth: 2}
  - {kind: mug, at: [9, 100], angle: -8, spill: [215, 250], depth: 0.6}
