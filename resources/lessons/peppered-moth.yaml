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
next: On the Desk bench, under Scenario, add an event that sets the wood's darkness back to 0 at minute 6. Does the pale allele return?
minutes: 10
runs: 6
view: alleles
measures: [frequency]
desk:
  base: classroom
  markers: 0
  loci:
    - {name: ink, alleles: {D: 0.3, d: 0.7}, effects: {D/D: {ink: 8}, D/d: {ink: 8}, d/d: {ink: 0.125}}}
  population: {immigrants: 0}
  harm: {blows: 2}
  creatures:
    - {word: PET, count: 80}
    - {word: OWL, count: 6}
treatments:
  - name: Darkening desk
    desk: {events: [{minute: 0, set: {wood.darkness: 1}, over: 2}]}
  - name: Clean desk
expect: [{above: Darkening desk, below: Clean desk}]
