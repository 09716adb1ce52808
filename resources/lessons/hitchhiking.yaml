format: morpheme-lesson/1
number: 8
name: Hitchhiking
question: Allele B does nothing, but it starts in the same few creatures as a useful allele. What happens to B if the two lie side by side on a chromosome?
choices:
  - B stays rare, since it does nothing.
  - B spreads, wherever it lies.
  - B spreads much further if it lies beside the useful allele.
answer: 3
explanation: >
  Neighbours on a chromosome are passed on together until a crossover parts them, so B rides along as the useful allele spreads. On another chromosome it is left behind within a few generations.
  An allele that has spread need not be good for anything.
next: Under Genes, move the gene named tag to 20 centimorgans. How far does B get now?
exercises:
  - ask: Crossing over parts two close genes in one gamete of 100. Genes on different chromosomes part in one of two. In each case, what share of the first pairs has never been parted after ten generations?
    key: 0.99 to the tenth power is 0.90, and 0.5 to the tenth is 0.001.
minutes: 10
runs: 8
view: linkage
measures: [linked_frequency]
desk:
  base: classroom
  markers: 0
  loci:
    - &thrift {name: thrift, alleles: {A: 0, a: 1}, chromosome: 1, at: 0, effects: {A/A: {hunger: 0.35}, A/a: {hunger: 0.6}}}
    - {name: tag, alleles: {B: 0, b: 1}, chromosome: 1, at: 1}
  creatures:
    - {word: PET, count: 64}
    - {word: PET, count: 16, genotype: {thrift: A/a, tag: B/b}}
treatments:
  - name: Side by side
  - name: On another chromosome
    desk:
      loci: [*thrift, {name: tag, alleles: {B: 0, b: 1}, chromosome: 2}]
expect: [{above: Side by side, below: On another chromosome}]
