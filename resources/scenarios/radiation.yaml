format: morpheme-scenario/2
name: Radiation
watch: One word, with wood and deep coffee to live on, and no barrier. Watch in the genes by species whether walkers and swimmers part.
seed: 1
desk: {width: 260, height: 150}
breeding: {distance: 0.2}
creatures:
  - {word: HORSE, count: 80}
furniture:
  - {kind: mug, at: [9, 9], angle: 35, spill: [150, 145], depth: 2.5}
  - {kind: mug, at: [251, 141], angle: -145, spill: [90, 90], depth: 2.5}
