format: morpheme-scenario/1
name: The office desk
watch: Grazers crowd each new sheet, hunters follow them, and swimmers take the paper that falls in the coffee.
seed: 1
desk: {width: 300, height: 170}
creatures:
  - {word: SHEEP, count: 14}
  - {word: DEER, count: 12}
  - {word: ZEBRA, count: 10}
  - {word: MOUSE, count: 10}
  - {word: SQUID, count: 10}
  - {word: CROW, count: 6}
  - {word: WOLF, count: 6}
  - {word: SHARK, count: 6}
furniture:
  - {kind: mug, at: [10, 10], angle: 40, spill: [100, 90]}
  - {kind: mug, at: [290, 160], angle: -145, spill: [105, 90]}
  - {kind: fax, at: [281, 14], angle: 0}
  - {kind: calculator, at: [52, 140], angle: -14}
  - {kind: stapler, at: [158, 24], angle: 12}
  - {kind: pen_holder, at: [12, 158]}
  - {kind: pencil, at: [226, 46], angle: 28}
  - {kind: hole, at: [132, 134], angle: -8, size: [38, 14]}
  - {kind: ruler, at: [132, 134], angle: 78}
  - {kind: sugar, at: [160, 78]}
