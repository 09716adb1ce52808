format: morpheme-scenario/2
base: default
name: Famine
watch: Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.
paper: {sheets: 0, scraps: 1300, barren: 0}
