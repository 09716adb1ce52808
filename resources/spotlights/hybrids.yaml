format: morpheme-spotlights/1
name: Three populations
prey: {count: 300}
predators: {count: 150}
start: {populations: 3}
breeding: {interbreeding: 0.03}
