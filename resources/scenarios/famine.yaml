format: morpheme-scenario/1
base: default
name: Famine
watch: Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.
# With many fewer, the hunters eat the last of the herds and then starve.
paper: {size: 0.1, sheets: 480}
