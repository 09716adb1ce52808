format: morpheme-lesson/1
number: 1
name: Mendel's ratios and Hardy-Weinberg
question: Half of the herd is A/A and half is a/a, and neither allele does anything. After some generations, how many will be A/a?
choices:
  - None, since there were none at first.
  - About half, and then it stays so.
  - Nearly all, since the two kinds blend.
answer: 2
explanation: >
  Alleles do not blend. Each parent passes on one of its two, so two A/a parents have children in the ratio 1 to 2 to 1.
  Once the herd has mixed, the share of A/a is close to 2pq, as Hardy and Weinberg showed, and it stays there.
  It takes more than one generation here, because the founders live on beside their children.
next: Make a rare. On the Scenario bench, give the first group 72 founders and the second 8. What share of A/a do you expect now?
exercises:
  - ask: In a herd of 200, 98 are A/A, 84 are A/a and 18 are a/a. What is the frequency of A, and how many A/a does Hardy-Weinberg expect?
    key: A is (196 + 84) / 400 = 0.7. That gives 2 × 0.7 × 0.3 × 200 = 84, as was counted.
minutes: 8
runs: 12
view: genotypes
measures: [heterozygotes]
crosses: true
desk:
  base: classroom
  loci: [{name: pea, alleles: [A, a]}]
  creatures:
    - {word: PET, count: 40, genotype: {pea: A/A}}
    - {word: PET, count: 40, genotype: {pea: a/a}}
treatments:
  - name: Two pure lines
expect: [{rises: Two pure lines}]
