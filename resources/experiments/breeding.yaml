format: morpheme-experiment/1
name: Breeding strategies
question: Does it matter when creatures mate, or with whom, for the food that each gathers?
prediction: Those that breed only when well fed gather more each; the choice of mate matters little.
base:
  desk: {width: 170, height: 110}
  creatures: [{word: SHEEP, count: 20}]
grid:
  breeding.when: [any_time, in_season, well_fed, once]
  breeding.with: [nearest, random, best_fed, most_alike, least_alike]
seeds: 6
length: 12
measure: [food_gathered, population]
