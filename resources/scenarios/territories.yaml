format: morpheme-scenario/1
name: Territories
watch: Four grazers start in four corners, each on ground of its own colour. Watch the borders move as they fight over paper.
seed: 1
desk: {width: 340, height: 200}
mind: {territory: true}
creatures:
  - {word: SHEEP, count: 20, at: [70, 55]}
  - {word: ZEBRA, count: 20, at: [270, 55]}
  - {word: TROUT, count: 20, at: [70, 145]}
  - {word: BISON, count: 20, at: [270, 145]}
furniture:
  - {kind: mug, at: [170, 9], angle: 90, spill: [62, 70]}
  - {kind: mug, at: [170, 191], angle: -90, spill: [62, 70]}
  - {kind: mug, at: [9, 100], angle: 0, spill: [44, 44]}
  - {kind: mug, at: [331, 100], angle: 180, spill: [44, 44]}
  - {kind: fax, at: [20, 15]}
  - {kind: stapler, at: [170, 100], angle: 20}
  - {kind: pen_holder, at: [328, 188]}
