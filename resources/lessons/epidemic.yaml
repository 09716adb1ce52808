format: morpheme-lesson/1
number: 11
name: An epidemic and immunity
question: Five of a herd catch a typo, which passes on by touch. What happens if those who get over it are immune for life, and what if they are not?
choices:
  - Either way, most of the herd is ill in the end.
  - Either way, it soon disappears.
  - With immunity it flares up and dies down. Without, it stays.
answer: 3
explanation: >
  An illness spreads while each case causes more than one other. As the immune grow common, it meets fewer whom it can infect, and it dies down before it has run out of creatures.
  Only the newborn can feed it then. Without immunity, everyone who recovers is a new host.
next: On the Scenario bench, set the typo's immunity to 30 seconds. Which of the two desks does yours resemble?
exercises:
  - ask: In a herd where nobody is immune, each case causes four more. What share must be immune, so that each causes only one?
    key: Three quarters, since then three of its four chances are wasted. This is called herd immunity.
minutes: 4
runs: 6
view: epidemic
measures: [infected]
desk:
  base: classroom
  markers: 0
  # A steady herd with long lives, so that the newborn do not hide the effect.
  life: {span: 900}
  population: {limit: 80}
  mutation: {scale: 0}
  typo: {spread: 0.3, duration: 25, hunger: 0.1, immunity: 100000}
  typos: [{text: PE, count: 5}]
treatments:
  - name: Immune for life
  - {name: No immunity, set: {typo.immunity: 0}}
expect: [{above: No immunity, below: Immune for life}]
