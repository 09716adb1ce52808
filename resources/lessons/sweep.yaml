format: morpheme-lesson/1
number: 4
name: A dominant and a recessive sweep
question: A rare allele halves hunger. Does it spread sooner if it is dominant, or if it is recessive?
choices:
  - Sooner if it is dominant.
  - Sooner if it is recessive.
  - Equally soon, since it does the same good.
answer: 1
explanation: >
  A rare allele is nearly always in heterozygotes. If it is dominant they all gain, and it rises at once. If it is recessive they gain nothing, so selection can hardly see it, and chance decides when it takes off.
  The dominant allele slows down near the top, where the last copies of the other hide in heterozygotes. The recessive one tends to do better than theory says, since mates here are often kin.
next: Under Genes, give the heterozygote a hunger of 0.75, half way between the others. Where will its curve lie?
exercises:
  - ask: An allele has a frequency of 0.05. What share of the herd gains from it if it is dominant, and what share if it is recessive?
    key: If dominant, 1 − 0.95 × 0.95, or nearly one in ten. If recessive, 0.05 × 0.05, or one in 400, so selection can hardly see it.
minutes: 10
runs: 12
view: alleles
measures: [frequency]
desk:
  base: classroom
  markers: 0
treatments:
  - name: Dominant
    desk:
      loci: [{name: thrift, alleles: {A: 0.08, a: 0.92}, effects: {A/A: {hunger: 0.5}, A/a: {hunger: 0.5}}}]
  - name: Recessive
    desk:
      loci: [{name: thrift, alleles: {a: 0.08, A: 0.92}, effects: {a/a: {hunger: 0.5}}}]
expect: [{above: Dominant, below: Recessive}]
