format: morpheme-lesson/1
number: 7
name: Migration and FST
question: One herd lives in the west and one in the east. Do they grow more different if a chasm parts them than if they can walk across?
choices:
  - No, since the two sides are alike and nothing is selected.
  - Yes, the parted herds drift apart.
  - No, the herds that meet grow more different.
answer: 2
explanation: >
  Each herd drifts in its own direction, and FST measures how far apart they have come. Migrants carry alleles across and undo that, and a few in each generation are enough.
  The parted herds drift apart faster than their head count predicts, because a few parents have most of the children.
next: On the Desk bench, press Arrange, and lay a ruler across the chasm. Is one narrow bridge enough to keep the herds alike?
exercises:
  - ask: An allele has a frequency of 0.8 in one herd and 0.2 in another of the same size. Work out 2pq within a herd (S) and for both together (T). What is FST, which is (T − S) / T?
    key: S is 0.32 and T is 0.5, so FST is 0.18 / 0.5 = 0.36.
minutes: 12
runs: 10
view: fst
measures: [fst]
desk:
  base: classroom
  desk: {width: 200, height: 100}
  regions:
    - {name: west, at: [50, 50], size: [100, 100]}
    - {name: east, at: [150, 50], size: [100, 100]}
  creatures:
    - {word: PET, count: 40, at: [45, 50]}
    - {word: PET, count: 40, at: [155, 50]}
  furniture:
    - &a {kind: mug, at: [9, 9], angle: 30, spill: [50, 50], depth: 0.12}
    - &b {kind: mug, at: [191, 9], angle: 150, spill: [50, 50], depth: 0.12}
    - &c {kind: mug, at: [9, 91], angle: -30, spill: [50, 50], depth: 0.12}
    - &d {kind: mug, at: [191, 91], angle: -150, spill: [50, 50], depth: 0.12}
treatments:
  - name: Parted by a chasm
    desk:
      furniture: [*a, *b, *c, *d, {kind: hole, at: [100, 50], angle: 90, size: [140, 26]}]
  - name: Free to cross
expect: [{above: Parted by a chasm, below: Free to cross}]
