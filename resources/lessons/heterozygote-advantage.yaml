format: morpheme-lesson/1
number: 5
name: Heterozygote advantage
question: Creatures with one A and one S need less food than those with two of either. Where does S end up, if it starts rare, or if it starts common?
choices:
  - Whichever allele is commoner at first takes over.
  - S takes over in both herds.
  - Near one half in both herds.
answer: 3
explanation: >
  A rare allele is mostly in heterozygotes, which do best, so it rises. A common one is often in homozygotes, so it falls. Selection keeps both alleles, and the herd can never be all of the best kind.
  The sickle-cell allele lasts in the same way where there is malaria.
next: Under Genes, make S/S lethal by giving it a lifespan of 0. Does S vanish, or settle lower?
exercises:
  - ask: If A/A leaves a share s fewer children than A/S, and S/S a share t fewer, S settles at s / (s + t). Where is that if s is 0.2 and t is 0.6, and where if S/S is lethal?
    key: At 0.2 / 0.8 = 0.25. A lethal S/S has t = 1, and S still stays, at 0.2 / 1.2 = 0.17.
minutes: 10
runs: 8
view: triangle
measures: [frequency]
desk:
  base: classroom
  markers: 0
treatments:
  - name: Rare at first
    desk:
      loci: [{name: sickle, alleles: {S: 0.1, A: 0.9}, effects: {A/S: {hunger: 0.5}}}]
  - name: Common at first
    desk:
      loci: [{name: sickle, alleles: {S: 0.9, A: 0.1}, effects: {A/S: {hunger: 0.5}}}]
expect: [{rises: Rare at first}, {falls: Common at first}]
