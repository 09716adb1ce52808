format: morpheme-scenario/2
base: default
name: Famine
watch: Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.
# With many fewer, the hunters eat the last of the herds.
paper: {size: 0.1, sheets: 1550, scraps: 0, barren: 0}
