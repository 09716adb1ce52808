format: morpheme-scenario/2
name: A quick herd
watch: Small clones with short lives, so that a generation takes about a minute. Add a gene on the Genetics bench, and follow it.
seed: 1
desk: {width: 170, height: 100}
paper: {sheets: 4, pieces: 16, delay: 8, lifetime: 40}
lamp: {night: 0}
population: {bodies: 1}
needs: {hunger: 70, thirst: 600}
harm: {starving: 15}
life: {span: 90, maturity: 10}
food: {paper: 3, decay: 10}
breeding: {gestation: 5, recovery: 5, courtship: 1}
# The words never change, so that a locus is the only difference between two creatures.
mutation: {change: 0, add: 0, drop: 0, join: 0, weight: 0, gait: 0, mind: 0, choosiness: 0, shape: 0, rule: 0}
markers: 200
creatures:
  - {word: PET, count: 80}
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [50, 50], depth: 0.12}
  - {kind: mug, at: [161, 9], angle: 150, spill: [50, 50], depth: 0.12}
  - {kind: mug, at: [9, 91], angle: -30, spill: [50, 50], depth: 0.12}
  - {kind: mug, at: [161, 91], angle: -150, spill: [50, 50], depth: 0.12}
