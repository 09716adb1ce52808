format: morpheme-lesson/1
number: 2
name: Drift in small and large herds
question: No allele is better than another. Which herd loses its variation sooner, one of about 25 or one of about 100?
choices:
  - Neither loses any, since nothing is selected.
  - The small herd.
  - The large herd.
answer: 2
explanation: >
  Each generation is a sample of the last, and a small sample strays further. Which allele wins in any one herd is pure chance.
  Both herds lose variation faster than their head count predicts, because a few parents have most of the children.
  Buri saw the same in 1956: his bottles of 16 fruit flies drifted as about 10 would. After 19 generations, 30 of his 107 lines had lost the allele and 28 had nothing else.
next: On the Genetics bench, press Run 20 More Like This. In how many herds is the allele fixed, and in how many lost?
exercises:
  - ask: An ideal herd of N keeps 1 − 1 / 2N of its variation in each generation. What share is left after ten generations if N is 25, and if it is 100?
    key: 0.98 to the tenth power is 0.82, and 0.995 to the tenth is 0.95.
minutes: 20
runs: 10
view: lesson
measures: [he, frequency]
desk:
  base: classroom
  loci: [{name: spot, alleles: [A, a]}]
treatments:
  - name: Small herd
    desk:
      population: {limit: 25}
      creatures: [{word: PET, count: 24}]
  - name: Large herd
expect: [{above: Large herd, below: Small herd}]
