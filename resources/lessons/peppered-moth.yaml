format: morpheme-lesson/1
number: 6
name: Dark ink on a darkening desk
question: Some of the herd are written in dark ink and some in pale, and hunters keep arriving. What happens to the dark allele when soot darkens the desk?
choices:
  - It spreads, and on a clean desk it dwindles.
  - Nothing, since ink does not help to find food.
  - It spreads on both desks, since it is dominant.
answer: 1
explanation: >
  No creature changes its ink. Hunters catch those that they can see, and the hidden ones leave more children. Neither allele is better in itself: the desk decides.
  The peppered moth turned dark in England's sooty woods in this way, and pale again when the air was cleaned.
next: On the Scenario bench, add an event that sets the wood's darkness back to 0 at minute 4. Does the pale allele return?
exercises:
  - ask: A herd has 100 pale and 100 dark creatures. Hunters catch 30 pale ones and 10 dark ones. What share of the survivors is dark, and did any creature change?
    key: 90 / 160 = 0.56, up from 0.5. No creature changed; only the herd did.
minutes: 9
runs: 8
view: alleles
measures: [frequency]
desk:
  base: classroom
  # A herd of the usual size crashes under its hunters, and luck could then do as much as they do.
  desk: {width: 240, height: 140}
  paper: {sheets: 8}
  creatures: [{word: PET, count: 160}]
  furniture:
    - {kind: mug, at: [9, 9], angle: 30, spill: [60, 60], depth: 0.12}
    - {kind: mug, at: [231, 9], angle: 150, spill: [60, 60], depth: 0.12}
    - {kind: mug, at: [9, 131], angle: -30, spill: [60, 60], depth: 0.12}
    - {kind: mug, at: [231, 131], angle: -150, spill: [60, 60], depth: 0.12}
  markers: 0
  loci:
    - {name: ink, alleles: {D: 0.2, d: 0.8}, effects: {D/D: {ink: 8}, D/d: {ink: 8}, d/d: {ink: 0.125}}}
  harm: {blows: 1}
  # They never court, so their number does not boom and crash.
  minds:
    hunter:
      rules:
        - if prey is close then fight
        - if prey is near and prey is not very close then hunt with 0.9
        - if hunger is high and meat is near then scavenge with 0.95
        - if tiredness is high then rest with 0.92
        - if light is not low then explore with 0.3
  events:
    - &a {minute: 1, release: &hunters {word: CLOWN, count: 6, mind: hunter}}
    - &b {minute: 3, release: *hunters}
    - &c {minute: 5, release: *hunters}
    - &d {minute: 7, release: *hunters}
treatments:
  - name: Darkening desk
    desk: {events: [{minute: 0, set: {wood.darkness: 1}, over: 1.5}, *a, *b, *c, *d]}
  - name: Clean desk
expect: [{above: Darkening desk, below: Clean desk}]
