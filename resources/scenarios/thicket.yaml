format: morpheme-scenario/2
name: Thicket
watch: Hunters live among the stationery, on deer that keep arriving and are quick to run. Give the hunters a mind that lies in ambush.
seed: 1
desk: {width: 240, height: 140}
paper: {pieces: 4, sheets: 2, delay: 28, lifetime: 60}
lamp: {night: 0}
# Meat is soon eaten or spoilt, and nobody sees far, so a hunter must make its own kills.
food: {decay: 15, yield: 0.7, meat: 3}
needs: {thirst: 600}
harm: {blows: 3}
life: {span: 400, sight: 32}
population: {bodies: 6}
creatures:
  - {word: CLOWN, count: 40}
minds:
  # It passes through, and never courts.
  deer:
    rules:
      - if threat is close then flee
      - if tiredness is high then rest with 0.9
      - if resting is high and tiredness is some then rest with 0.7
      - if hunger is high and paper is known then graze with 0.6
      - if thirst is high and coffee is known then drink with 0.8
      - if tiredness is not high then explore with 0.3
events:
  - {minute: 0, release: {word: DEER, count: 30, mind: deer, side: 1}}
  - {minute: 0.1, every: 0.16, release: {word: DEER, count: 4, mind: deer, side: 1}}
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [231, 9], angle: 150, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [9, 131], angle: -30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [231, 131], angle: -150, spill: [60, 60], depth: 0.12}
  - {kind: stapler, at: [70, 35], angle: 20}
  - {kind: calculator, at: [125, 30], angle: 80}
  - {kind: pen_holder, at: [180, 45]}
  - {kind: pen_holder, at: [45, 75]}
  - {kind: pen_holder, at: [110, 75]}
  - {kind: stapler, at: [165, 90], angle: -30}
  - {kind: pen_holder, at: [215, 72]}
  - {kind: stapler, at: [90, 112], angle: -10}
  - {kind: pen_holder, at: [140, 122]}
