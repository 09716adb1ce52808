format: morpheme-spotlights/1
name: Crossed lights
