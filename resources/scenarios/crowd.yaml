format: morpheme-scenario/1
name: Open-plan office
watch: Two thousand creatures on twenty desks' worth of wood. Zoom in anywhere, and see each corner go its own way.
seed: 1
desk: {width: 1400, height: 800}
paper: {delay: 130}
creatures:
  - {word: SHEEP, count: 440}
  - {word: DEER, count: 320}
  - {word: ZEBRA, count: 260}
  - {word: MOUSE, count: 260}
  - {word: SQUID, count: 320}
  - {word: CROW, count: 240}
  - {word: WOLF, count: 100}
  - {word: SHARK, count: 60}
