format: morpheme-experiment/1
name: Islands and speciation
question: Does a chasm between two herds of one word split them into species?
prediction: The harder the crossing, the more species there are at the end.
control:
  name: one shore
  base:
    base: islands
    furniture:
      - &west {kind: mug, at: [10, 150], angle: -40, spill: [62, 60]}
      - &east {kind: mug, at: [330, 150], angle: -140, spill: [130, 120], depth: 2}
treatments:
  - name: one ruler
    base:
      base: islands
      furniture:
        - *west
        - *east
        - &chasm {kind: hole, at: [170, 80], angle: 90, size: [220, 44]}
        - {kind: ruler, at: [170, 24], angle: 0, size: [64, 9]}
  - name: no crossing
    base:
      base: islands
      furniture: [*west, *east, *chasm]
seeds: 5
length: 120
measure: [species, diversity]
