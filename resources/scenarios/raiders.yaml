format: morpheme-scenario/2
name: Raiders
watch: Owls keep coming for the young, and leave the grown alone. Give the herd a mind that guards its young, and watch the deaths fall.
show: {chart: births}
seed: 1
desk: {width: 240, height: 140}
paper: {pieces: 12, sheets: 4, delay: 28, lifetime: 60}
lamp: {night: 0}
food: {paper: 5, decay: 45}
needs: {thirst: 600}
harm: {blows: 4}
# Few young and a long childhood, so that each is worth defending.
life: {span: 400, maturity: 50}
breeding: {gestation: 15, recovery: 12, well_fed: 0.4, reserves: 40, litter: 2}
population: {bodies: 6}
creatures:
  - {word: SHEEP, count: 90}
minds:
  # It takes only those that it is sure to beat, and never courts.
  raider:
    rules:
      - if prey is close and odds is sure and kin is low and tiredness is not high then fight
      - if prey is near and prey is not very close and odds is sure and kin is low and tiredness is low then hunt with 0.9
      - if attacked is high then flee
      - if hunger is high and meat is near then scavenge with 0.7
      - if tiredness is high then rest with 0.9
      - if resting is high and tiredness is some then rest with 0.85
      - if tiredness is not high then explore with 0.1
events:
  - {minute: 0.5, every: 0.55, per: 50, release: {word: OWL, count: 1, mind: raider, side: 1}}
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [231, 9], angle: 150, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [9, 131], angle: -30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [231, 131], angle: -150, spill: [60, 60], depth: 0.12}
