format: morpheme-scenario/2
name: Hunted
watch: Hunters keep coming for a herd of grazers. Watch the Letters chart as its strokes grow bold and its armour rises.
show: {chart: shape}
seed: 1
desk: {width: 300, height: 170}
# A kind desk with quick lives, so that a herd can make up for many kills.
paper: {pieces: 12, sheets: 6, delay: 28, lifetime: 60}
lamp: {night: 0}
food: {paper: 5, decay: 45}
needs: {thirst: 600}
life: {span: 300, maturity: 20}
breeding: {gestation: 15, recovery: 12, well_fed: 0.4, reserves: 10}
harm: {blows: 4.5}
population: {bodies: 6}
creatures:
  - {word: SHEEP, count: 150}
minds:
  # It lies in wait, strikes for some seven seconds, and then moves on, so whoever can bear that
  # much, by armour or by running, gets away. It never courts.
  hunter:
    variables:
      tiredness: {fresh: [0, 0, 0.02, 0.05], spent: [0.13, 0.15, 1, 1], weary: [0.2, 0.21, 1, 1]}
    rules:
      - if prey is close and kin is low and (tiredness is fresh or fighting is lately) and tiredness is not spent then fight
      - if tiredness is weary then rest with 0.9
      - if resting is high and tiredness is not fresh then rest with 0.9
      - if thirst is high and coffee is known then drink with 0.85
      - if drinking is high and thirst is some and coffee is close then drink with 0.8
      - if hunger is high and meat is near then scavenge with 0.7
      - if tiredness is fresh then rest with 0.3
      - if tiredness is not weary then explore with 0.1
# A large herd draws more hunters. A fixed number would either not matter or eat the last of it.
events:
  - {minute: 0.2, release: {word: KNOWALL, count: 5, mind: hunter, side: 1}}
  - {minute: 1, every: 0.38, per: 150, release: {word: KNOWALL, count: 1, mind: hunter, side: 1}}
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [291, 9], angle: 150, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [9, 161], angle: -30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [291, 161], angle: -150, spill: [60, 60], depth: 0.12}
  - {kind: pencil, at: [150, 85], angle: -20}
