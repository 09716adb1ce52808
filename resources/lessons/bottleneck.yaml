format: morpheme-lesson/1
number: 3
name: A bottleneck
question: A disaster leaves only twelve of the herd, and the herd soon grows back. Does its variation come back too?
choices:
  - Yes, as soon as the herd is large again.
  - No, what was lost stays lost.
  - None is lost, since the survivors are drawn at random.
answer: 2
explanation: >
  Twelve survivors carry only 24 copies of each gene, and not all of them breed. The herd that grows from them has their alleles and no others.
  Numbers recover in a few generations, but only mutation or migration can bring variation back.
next: On the Scenario bench, add a second bottleneck at minute 5. Do the two losses add up?
exercises:
  - ask: An allele has a frequency of 0.1. Twelve survivors carry 24 copies of its gene. What is the chance that none of those is this allele?
    key: 0.9 to the 24th power, which is 0.08. About one such allele in twelve is lost at once.
minutes: 8
runs: 16
view: heterozygosity
measures: [he]
desk: {base: classroom}
treatments:
  - name: Bottleneck
    desk: {events: [{minute: 3, keep: 12}]}
  - name: No disaster
expect: [{above: No disaster, below: Bottleneck}]
