format: morpheme-scenario/2
base: default
name: Famine
watch: Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.
show: {colours: diet, chart: genes, gene: carnivore}
paper: {size: 0.1, sheets: 1250, scraps: 0, barren: 0}
