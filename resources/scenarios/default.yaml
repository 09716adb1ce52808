format: morpheme-scenario/2
name: The office desk
watch: Herds graze the sheets, clowns pick off the old and the starving, and squid swim for paper in the coffee. Zoom out to find the boxes beyond the gap.
seed: 1
desk: {width: 580, height: 320}
# Sheets lie long, so that slow swimmers can get to them. The strip beyond the gap gets only scraps.
paper: {pieces: 1, size: 0.85, sheets: 54, delay: 220, lifetime: 450, scraps: 0.082, barren: 0.2}
# Slow eating keeps a herd on its sheet. The dead lie long, to tide the hunters over lean times.
food: {paper: 22, yield: 0.95, decay: 180}
# The ways are long, so lives and stomachs last longer than on a small desk.
needs: {hunger: 360, thirst: 360}
life: {span: 560}
# A mother must feed up before each litter, so the herds slow down before they all starve.
breeding: {well_fed: 0.45, reserves: 33, rivals: 10, distance: 0.2}
# These hunters breed. If they could catch the fit as they catch the frail, they would eat the last
# of the herds.
harm: {blows: 10}
flee: {blows: 0.04}
fight: {frailty: 3}
# At the usual rates, changes that spoil a stroke come faster than selection can weed them out among
# a few dozen swimmers, and in some hours they starve.
mutation: {change: 0.01, add: 0.007, drop: 0.007, gait: 0.08, shape: 0.1, weight: 0.1}
population: {bodies: 7}
creatures:
  - {word: SHEEP, count: 40, at: [300, 110]}
  - {word: STEER, count: 40, at: [215, 220]}
  - {word: BOX, count: 26, at: [530, 160]}
  - {word: SQUID, count: 36, at: [120, 105]}
  - {word: CLOWN, count: 28, at: [350, 195]}
# The middle is dry, since that is where a typed word lands.
furniture:
  - {kind: mug, at: [10, 10], angle: 44, spill: [275, 262], depth: 3}
  - {kind: mug, at: [400, 9], angle: 100, spill: [75, 80], depth: 0.15}
  - {kind: mug, at: [290, 311], angle: -80, spill: [60, 70], depth: 0.15}
  - {kind: mug, at: [571, 155], angle: 180, spill: [44, 60], depth: 0.15}
  - {kind: fax, at: [290, 14], angle: 0}
  - {kind: calculator, at: [40, 286], angle: -14}
  - {kind: stapler, at: [540, 24], angle: 12}
  - {kind: pen_holder, at: [568, 308]}
  - {kind: pencil, at: [385, 215], angle: 28}
  - {kind: hole, at: [472, 160], angle: 90, size: [400, 20]}
  # Laid across the gap, it lets the hunters over.
  - {kind: ruler, at: [444, 278], angle: 80, size: [48, 9]}
  - {kind: sugar, at: [345, 140]}
