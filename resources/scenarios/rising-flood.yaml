format: morpheme-scenario/2
name: Rising flood
watch: The coffee rises for eight hours. Watch the land gene sink, and the walkers learn to swim.
seed: 1
desk: {width: 220, height: 130}
# Paper lies long, so it gathers in the coffee, and rewards the first who swim for it.
paper: {pieces: 9, sheets: 11, delay: 200, lifetime: 300}
population: {coffee_speed: 7}
# Some small rings can hardly swim, whatever their gait.
breeding: {form: snake}
creatures:
  - {word: SHEEP, count: 80}
# The spills are shallow, so that a poor swimmer can still reach the paper in them. Deep ones drive
# the herd onto the last dry wood, where the best walkers win until the coffee starves them all.
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [211, 9], angle: 150, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [9, 121], angle: -30, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [211, 121], angle: -150, spill: [40, 44], depth: 0.38}
events:
  - {minute: 0, set: {coffee.size: 3}, over: 15}
  - {minute: 15, set: {coffee.size: 9}, over: 465}
