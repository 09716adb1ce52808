format: morpheme-scenario/2
name: Slow famine
watch: Within an hour the paper dwindles to scraps. Watch the carnivore gene for the day when grazers turn to meat.
show: {colours: diet, chart: genes, gene: carnivore}
seed: 1
desk: {width: 220, height: 130}
paper: {pieces: 9, delay: 38}
# Food must count for more than anything else, or a smaller appetite would gain too little.
needs: {hunger: 200, thirst: 600}
food: {yield: 0.95}
creatures:
  - {word: SHEEP, count: 80}
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [211, 9], angle: 150, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [9, 121], angle: -30, spill: [40, 44], depth: 0.38}
  - {kind: mug, at: [211, 121], angle: -150, spill: [40, 44], depth: 0.38}
events:
  - {minute: 0, set: {paper.pieces: 49, paper.size: 0.65}, over: 60}
