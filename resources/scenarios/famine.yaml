format: morpheme-scenario/1
base: default
name: Famine
watch: Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.
paper: {size: 0.1, sheets: 280}

