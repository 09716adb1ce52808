format: morpheme-lesson/1
number: 9
name: Darwin's three conditions
question: Creatures differ, children take after their parents, and the difference affects who survives. Which of these can be switched off, and a thrifty allele still spread?
choices:
  - Any one of them.
  - Only the likeness of children to their parents.
  - None of them.
answer: 3
explanation: >
  With no variation there is nothing to choose between. With no heredity the thrifty still survive, but their children draw their alleles afresh. With no difference in survival the allele only drifts, and chance decides which way.
  Natural selection needs all three, and where all three hold it follows.
next: Under Genes, make the advantage smaller, with a hunger of 0.9 for A/A and 0.95 for A/a. Can you still tell selection from luck?
exercises:
  - ask: Sixty thrifty creatures leave three children each, and sixty wasteful ones leave two each. What share of the children is thrifty if they take after their parents, and what share if a coin decides?
    key: 180 / 300 = 0.6 if they take after them. With a coin it stays at 0.5, so selection without heredity changes nothing.
minutes: 7
runs: 10
view: price
measures: [frequency]
desk:
  base: classroom
  markers: 0
  loci:
    - &thrift {name: thrift, alleles: [A, a], effects: {A/A: {hunger: 0.4}, A/a: {hunger: 0.7}}}
treatments:
  - name: All three
  - name: No variation
    desk: {loci: [{<<: *thrift, alleles: {A: 0, a: 1}}]}
  - name: No heredity
    desk: {loci: [{<<: *thrift, mutation: 0.5}]}
  - name: No difference in survival
    desk: {loci: [{name: thrift, alleles: [A, a]}]}
expect:
  - {above: All three, below: No variation}
  - {above: All three, below: No heredity}
  - {above: All three, below: No difference in survival}
