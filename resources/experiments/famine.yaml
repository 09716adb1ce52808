format: morpheme-experiment/1
name: Famine and carnivory
question: When paper comes only in scraps, does the population turn to meat?
prediction: The mean carnivore gene rises above the control's, and fewer live.
control: {name: plenty}
treatments:
  - {name: famine, base: famine}
seeds: 10
length: 15
measure: [gene_carnivore, population]
