format: morpheme-scenario/1
base: default
name: Flood
watch: Most paper now falls in deep coffee. Watch the land gene sink as swimmers take over.
show: {colours: gene, chart: genes, gene: land}
coffee: {size: 1.8}
