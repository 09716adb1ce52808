format: morpheme-scenario/2
name: Plague
watch: Typos infect the words that contain them, and are underlined. Watch the herd change its spelling, and the typos follow.
show: {chart: epidemic}
seed: 1
desk: {width: 300, height: 170}
paper: {pieces: 12, sheets: 7, delay: 28, lifetime: 60}
lamp: {night: 0}
food: {paper: 5, decay: 45}
needs: {thirst: 600}
life: {span: 200, maturity: 20}
breeding: {gestation: 15, recovery: 12, well_fed: 0.4, reserves: 10}
# With more new spellings than this, dozens would escape at once, and none would be seen to win.
# Words keep their length, or ever longer ones would replace each other with no typo to flee.
mutation: {change: 0.006, add: 0, drop: 0}
typo: {hunger: 0.9}
population: {bodies: 6}
# All letters have a grazer's genes here, or the genes would change the spelling by themselves.
alphabet:
  letters: {A: &grazer {genes: {land: 1, carnivore: 0, attack: 0}},
    B: *grazer, C: *grazer, D: *grazer, E: *grazer, F: *grazer, G: *grazer, H: *grazer, I: *grazer, J: *grazer,
    K: *grazer, L: *grazer, M: *grazer, N: *grazer, O: *grazer, P: *grazer, Q: *grazer, R: *grazer,
    S: *grazer, T: *grazer, U: *grazer, V: *grazer, W: *grazer, X: *grazer, Y: *grazer, Z: *grazer}
creatures:
  - {word: SHEEP, count: 150}
# With no text, each of these gets two letters of its own word, whatever that is.
typos: [{count: 15}]
furniture:
  - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [291, 9], angle: 150, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [9, 161], angle: -30, spill: [60, 60], depth: 0.12}
  - {kind: mug, at: [291, 161], angle: -150, spill: [60, 60], depth: 0.12}
