format: morpheme-scenario/2
name: Rising flood
watch: The coffee rises for eight hours. Watch the land gene sink, and the walkers learn to swim.
show: {colours: gene, chart: genes, gene: land}
seed: 1
# The herd is thinly spread. In a dense one, paper falls within reach of the slowest.
desk: {width: 340, height: 200}
# Paper lies long, so it gathers in the coffee. Each piece is soon eaten by the first who gets there.
paper: {pieces: 20, sheets: 8, delay: 200, lifetime: 500}
food: {paper: 4, decay: 20}
# A poor swimmer needs minutes to get from one piece to the next.
needs: {hunger: 680, thirst: 1500}
life: {span: 560}
population: {coffee_speed: 7}
# Some small rings can hardly swim, whatever their gait.
breeding: {form: snake, well_fed: 0.5, reserves: 20}
# Words keep their length, or they would grow long enough to reach paper without swimming. Other
# changes to a body are rare, since most of them spoil its stroke.
mutation: {add: 0, drop: 0, shape: 0.05, weight: 0.05, rule: 0.03}
creatures:
  - {word: SHEEP, count: 80}
# The spills are shallow, so that a poor swimmer can still reach the paper in them. Deep ones drive
# the herd onto the last dry wood, where the best walkers win until the coffee starves them all.
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [62, 68], depth: 0.32}
  - {kind: mug, at: [331, 9], angle: 150, spill: [62, 68], depth: 0.32}
  - {kind: mug, at: [9, 191], angle: -30, spill: [62, 68], depth: 0.32}
  - {kind: mug, at: [331, 191], angle: -150, spill: [62, 68], depth: 0.32}
# The coffee first spreads, and then deepens. On wood that stayed dry for hours, the stroke would decay.
events:
  - {minute: 0, set: {coffee.size: 5}, over: 40}
  - {minute: 40, set: {coffee.size: 10}, over: 440}
