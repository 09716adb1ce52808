format: morpheme-scenario/2
name: Continent
watch: One word has a sea, fields and a barren island to live on. Over many hours, watch the Food Web chart as it splits into grazers and swimmers.
show: {chart: food_web}
seed: 1
desk: {width: 600, height: 200}
# A scrap needs no chewing, so on the island a meat eater loses nothing, and it needs less food.
paper: {pieces: 9, sheets: 28, delay: 180, lifetime: 350, scraps: 0.156, barren: 0.22}
carnivore: {hunger: 0.35, blows: 6}
# The dead rot quickly, so a meat eater who crosses to the fields must learn to kill.
food: {paper: 16, yield: 0.95, decay: 35}
harm: {blows: 3}
flee: {blows: 0.08}
fight: {frailty: 1.5}
needs: {thirst: 500}
life: {maturity: 25}
# Like mates with like, or the first hunters would be bred back into the herds.
breeding: {with: most_alike, distance: 0.2, gestation: 15, recovery: 12, well_fed: 0.45, reserves: 8}
population: {bodies: 6}
creatures:
  - {word: HORSE, count: 160}
# Deep coffee, a shelf that rewards each step toward it, the fields, and one narrow bridge.
furniture:
  - {kind: mug, at: [9, 60], angle: 12, spill: [160, 240], depth: 2}
  - {kind: mug, at: [9, 130], angle: -5, spill: [235, 360], depth: 0.6}
  - {kind: mug, at: [400, 9], angle: 90, spill: [45, 60], depth: 0.12}
  - {kind: mug, at: [591, 100], angle: 180, spill: [50, 70], depth: 0.12}
  - {kind: hole, at: [464, 100], angle: 90, size: [300, 16]}
  - {kind: ruler, at: [464, 188], angle: 0, size: [40, 7]}
