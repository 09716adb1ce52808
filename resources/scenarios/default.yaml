format: morpheme-scenario/1
name: The office desk
watch: Grazers crowd each new sheet, the clowns catch those who are slow to flee, and swimmers take the paper that falls in the coffee.
seed: 1
desk: {width: 300, height: 170}
paper: {pieces: 3, sheets: 10, delay: 56}
# A mother must feed up before each litter, so the herds slow down before they all starve. With
# much more than this they could not make up for the hunters.
breeding: {well_fed: 0.4, reserves: 33}
# Whoever stands still is soon killed, and whoever runs mostly gets away. These hunters breed, so if
# they could also catch those who flee, they would eat the last of the herds.
harm: {blows: 3}
flee: {blows: 0.04}
# Sheets are large and creatures many, so without this one could wait for paper and never search.
explore: {glance: 0.07}
food: {yield: 0.95}
population: {bodies: 6}
creatures:
  - {word: SHEEP, count: 28}
  - {word: DEER, count: 22}
  # A pure herbivore, which leaves the dead to the hunters.
  - {word: STEER, count: 30}
  - {word: SQUID, count: 18, at: [90, 80]}
  # Two words of one species. That gives the hunters twice the bodies, so that some are quick enough.
  - {word: CLOWN, count: 22}
  - {word: FLOWN, count: 22}
furniture:
  - {kind: mug, at: [10, 10], angle: 42, spill: [145, 130], depth: 2.2}
  - {kind: mug, at: [290, 160], angle: -145, spill: [70, 70], depth: 0.15}
  - {kind: mug, at: [225, 9], angle: 95, spill: [38, 52], depth: 0.15}
  - {kind: fax, at: [281, 14], angle: 0}
  - {kind: calculator, at: [60, 150], angle: -14}
  - {kind: stapler, at: [180, 22], angle: 12}
  - {kind: pen_holder, at: [12, 158]}
  - {kind: pencil, at: [240, 56], angle: 28}
  - {kind: hole, at: [150, 140], angle: -8, size: [38, 14]}
  - {kind: ruler, at: [150, 140], angle: 78}
  - {kind: sugar, at: [185, 92]}
