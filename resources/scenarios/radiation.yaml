format: morpheme-scenario/2
name: Radiation
watch: One word, with wood and deep coffee to live on, and no barrier. Watch in the genes by species whether walkers and swimmers part.
seed: 1
desk: {width: 260, height: 150}
# Paper lies long, so it gathers where nobody can reach it, and rewards the first who can.
paper: {pieces: 9, sheets: 14, delay: 200, lifetime: 250}
breeding: {distance: 0.2}
creatures:
  - {word: HORSE, count: 80}
# The second spill is shallow, so that the founders keep swimming. Beside deep coffee alone they turn to
# the wood, forget how to swim, and never come back.
furniture:
  - {kind: mug, at: [9, 9], angle: 35, spill: [150, 145], depth: 2}
  - {kind: mug, at: [251, 141], angle: -145, spill: [170, 170], depth: 0.6}
