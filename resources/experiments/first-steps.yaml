format: morpheme-experiment/1
name: Lamarck against Darwin
question: Do clumsy walkers become quick sooner if what each one learns is inherited?
prediction: Inherited learning takes a few generations for what mutation and selection do in many.
base: first-steps
control: {name: neither, set: {mutation.scale: 0}}
treatments:
  - {name: Darwin}
  - {name: Lamarck, set: {mutation.scale: 0, breeding.womb: 1}}
seeds: 6
length: 60
measure: [stride_land, population]
