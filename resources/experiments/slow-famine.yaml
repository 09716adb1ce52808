format: morpheme-experiment/1
name: From grazers to meat eaters
question: Does a famine turn one word of grazers into meat eaters?
prediction: The carnivore gene rises only if there is a famine and there is mutation.
base: slow-famine
control:
  name: no famine
  base: {base: slow-famine, events: []}
treatments:
  - {name: famine}
  - {name: no mutation, set: {mutation.scale: 0}}
seeds: 4
length: 200
measure: [gene_carnivore, population]
