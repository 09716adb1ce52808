format: morpheme-spotlights/1
name: Ten thousand
prey: {count: 6000}
predators: {count: 4000}
