format: morpheme-experiment/1
name: Mutation rate
question: Which mutation rate teaches the letter E to walk best in the classic incubator?
prediction: A middling rate beats both none and a high one.
model: incubator
set: {word: E, method: classic}
grid:
  mutation: [0.025, 0, 0.005, 0.01, 0.05, 0.1, 0.3]
seeds: 30
length: 100
measure: [distance, mean_distance]
