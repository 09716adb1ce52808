format: morpheme-experiment/1
name: From walkers to swimmers
question: What does one word need in order to follow a flood?
prediction: The land gene falls only if there is a flood, there is mutation, and the flood comes slowly.
base: rising-flood
control:
  name: no flood
  base: {base: rising-flood, events: []}
treatments:
  # It spreads more slowly than on the desk itself, to give TREE time.
  - name: slow flood
    base: &slow
      base: rising-flood
      events: [{minute: 0, set: {coffee.size: 3}, over: 15}, {minute: 15, set: {coffee.size: 9}, over: 465}]
  - {name: no mutation, base: *slow, set: {mutation.scale: 0}}
  - name: sudden flood
    base: &sudden
      base: rising-flood
      events: [{minute: 5, set: {coffee.size: 9}, over: 5}]
  # TREE is all land, so it has further to go.
  - {name: "TREE, slow flood", base: *slow, set: {word: TREE}}
  - {name: "TREE, sudden flood", base: *sudden, set: {word: TREE}}
seeds: 4
length: 360
measure: [gene_land, stride_coffee, population]
