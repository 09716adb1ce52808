format: morpheme-scenario/2
name: First steps
watch: Clones of one clumsy walker, on a kind desk. Watch the Speed chart as the quick get to the paper first.
show: {chart: speed}
seed: 1
desk: {width: 200, height: 120}
# Many small pieces, so that even the slow find some paper.
paper: {pieces: 16}
# So clumsy a herd would otherwise breed up, eat all that is near, and starve.
needs: {hunger: 400, thirst: 600}
breeding: {well_fed: 0.5, reserves: 25}
population: {bodies: 1, land_speed: 7}
creatures:
  - {word: SHEEP, count: 80}
# Too shallow to drown in, and never far away.
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [191, 9], angle: 150, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [9, 111], angle: -30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [191, 111], angle: -150, spill: [60, 60], depth: 0.12}
