format: morpheme-scenario/1
name: Two shores
watch: One word on both sides of a chasm, and one ruler between. Watch whether the shores drift into two species.
show: {chart: population}
seed: 1
desk: {width: 340, height: 160}
creatures:
  - {word: SHEEP, count: 30, at: [80, 80]}
  - {word: SHEEP, count: 30, at: [260, 80]}
furniture:
  - {kind: hole, at: [170, 80], angle: 90, size: [220, 44]}
  - {kind: ruler, at: [170, 24], angle: 0, size: [64, 9]}
  - {kind: mug, at: [10, 150], angle: -40, spill: [62, 60]}
  - {kind: mug, at: [330, 150], angle: -140, spill: [130, 120], depth: 2}
  - {kind: fax, at: [20, 15]}
  - {kind: fax, at: [320, 15]}
  - {kind: pencil, at: [110, 140], angle: 10}
breeding: {distance: 0.2}
mutation: {change: 0.03}
