format: morpheme-scenario/2
base: rising-flood
name: Slow famine
watch: Within an hour the paper dwindles to scraps. Watch the carnivore gene for the day when grazers turn to meat.
events:
  - {minute: 0, set: {paper.pieces: 49, paper.size: 0.65}, over: 60}
