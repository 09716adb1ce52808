format: morpheme-lesson/1
number: 13
name: One word evolves
question: Each letter of a word carries genes. PEON is half a meat eater, on a desk with little but paper. If children are sometimes misspelt at random, what becomes of the herd?
choices:
  - It comes to suit paper better.
  - It gets worse, since misspellings are mistakes.
  - Nothing, since random changes cancel out.
answer: 1
explanation: >
  A misspelling is as likely to give a meat eater's letter as a grazer's, and no creature aims at anything. But those who happen to digest paper better leave more children, and so their spelling spreads.
  Without mutation there is nothing new to select, and the herd stays as it began.
next: On the Scenario bench, give the founders the word PEER, which has no meat eater's letters. What does its carnivore gene do?
exercises:
  - ask: Each of four letters has a chance of 0.06 to be misspelt. Of 1,000 children, about how many have a new spelling?
    key: 1 − 0.94 to the fourth power is 0.22, so about 220.
minutes: 20
runs: 8
view: letters
measures: [carnivore]
desk:
  base: classroom
  markers: 0
  food: {yield: 0.05} # the dead leave next to no meat
  mutation: {change: 0.06}
  creatures: [{word: PEON, count: 80}]
treatments:
  - name: With mutation
  - {name: No mutation, set: {mutation.change: 0}}
expect: [{above: No mutation, below: With mutation}]
