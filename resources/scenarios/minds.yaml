format: morpheme-scenario/1
name: Two minds
watch: One word with two sets of rules. The thrifty eat and drink only when they must. Watch the Minds chart to see which lasts.
show: {colours: mind, chart: minds}
seed: 1
desk: {width: 300, height: 170}
# With the usual thirst, one who never drinks can still breed before it dies.
needs: {thirst: 150}
creatures:
  - {word: SHEEP, count: 30}
  - {word: SHEEP, count: 30, mind: thrifty}
minds:
  thrifty:
    variables:
      hunger: {high: [0.55, 0.95, 1, 1]}
      thirst: {high: [0.55, 0.95, 1, 1]}
