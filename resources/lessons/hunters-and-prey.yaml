format: morpheme-lesson/1
number: 12
name: Hunters and their prey
question: Lynxes eat hares, and hares eat paper. What happens to the lynxes if there is half as much paper, which they never eat?
choices:
  - Nothing, since they do not eat it.
  - There are more of them, since hungry hares are easy to catch.
  - There are fewer of them.
answer: 3
explanation: >
  All that a lynx eats was paper first. Less paper feeds fewer hares, who have fewer young, and those feed fewer lynxes.
  The lynxes' numbers follow the hares' with a delay, because it takes time to raise young and time to starve.
next: On the Scenario bench, set the number of sheets of paper to 12. Where will the lynxes end up, beside the other two desks?
exercises:
  - ask: Suppose that a tenth of what an animal eats becomes its own body. How much paper lies behind one gram of lynx?
    key: Ten grams of hare, and so a hundred grams of paper. That is why hunters are rarer than their prey.
minutes: 12
runs: 6
view: hunters
measures: [hunters]
desk: {base: lynx-and-hare}
treatments:
  - name: Plenty of paper
  - {name: Half the paper, set: {paper.sheets: 8}}
expect: [{above: Plenty of paper, below: Half the paper}]
