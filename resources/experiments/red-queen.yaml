format: morpheme-experiment/1
name: Running to stay in place
question: Do parasites keep a herd changing its spelling?
prediction: With typos the leading word is replaced more often, and hosts resist past typos better than present ones.
model: timeshift
base: plague
set: {contest.minutes: 0}
control:
  name: no typos
  set: {typo.spread: 0}
treatments:
  - {name: typos}
seeds: 6
length: 300
measure: [replacements, resists_past, resists_present]
