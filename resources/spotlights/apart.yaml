format: morpheme-spotlights/1
name: Lights apart
green: {aim_x: -9}
red: {aim_x: 9}
