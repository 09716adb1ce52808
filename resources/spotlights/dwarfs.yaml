# A small, slow flock under a dim lamp: the upper swarm tends to end smaller than with no predators.
format: morpheme-spotlights/1
name: Dwarfs above
green: {intensity: 1}
prey: {count: 50}
predators: {count: 50}
start: {above: 0.85}
run: {stride: 0.08, generations: 40}
