format: morpheme-lesson/1
number: 10
name: How many can a desk feed?
question: One desk starts with 20 creatures, and another just like it with 200. How many will each have after some generations?
choices:
  - The second will still have about ten times as many.
  - Both will come to about the same number.
  - Both will grow without end.
answer: 2
explanation: >
  Each pair could have many children, but the paper feeds only so many. A small herd grows and a large one starves, until births and deaths are equal.
  That number is the carrying capacity, and it rises with the food. A herd often overshoots it first, since hunger takes time to kill.
next: On the Scenario bench, set the number of sheets of paper to 6. Where does the herd settle now?
exercises:
  - ask: A herd of 20 doubles in each generation. How large would it be after ten generations, if nothing held it back?
    key: 20 × 1,024, which is 20,480. Darwin saw that most of those who are born must therefore die young.
minutes: 5
runs: 12
view: births
measures: [population]
desk:
  base: classroom
  markers: 0
  creatures: [{word: PET, count: 20}]
treatments:
  - name: Few at first
  - name: Many at first
    desk: {creatures: [{word: PET, count: 200}]}
expect: [{rises: Few at first}, {falls: Many at first}]
