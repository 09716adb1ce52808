format: morpheme-scenario/2
name: Lynx and hare
watch: Lynxes multiply while hares are many, and starve when they are few. Watch the Food Web charts for a cycle of about half an hour.
show: {colours: diet, chart: hunters}
seed: 1
desk: {width: 440, height: 250}
paper: {pieces: 12, sheets: 16, delay: 60}
explore: {glance: 0.5}
lamp: {night: 0}
food: {paper: 7, yield: 0.9, decay: 120}
needs: {hunger: 160, thirst: 900}
life: {span: 330, maturity: 20}
breeding: {gestation: 15, recovery: 12, well_fed: 0.45, reserves: 10, rivals: 24, form: snake}
# With weaker lynxes the cycle dies down, and with stronger ones they eat the last hare.
harm: {blows: 5.2}
flee: {blows: 0.04}
fight: {frailty: 3}
carnivore: {blows: 4}
# For the same reason nothing new arises, and all bodies begin about equally fast.
mutation: {scale: 0}
population: {bodies: 16, land_speed: 28}
# These genes make HARE a grazer that can wade, and LYNX a hunter that cannot.
alphabet:
  letters:
    A: {genes: {land: 0, carnivore: 0, attack: 0}}
    H: {genes: {land: 0, carnivore: 0, attack: 0}}
    Y: {genes: {land: 1, carnivore: 1, attack: 1}}
creatures:
  - {word: HARE, count: 150}
  - {word: LYNX, count: 40}
# The two marshes shelter the last hares.
furniture:
  - {kind: mug, at: [9, 9], angle: 35, spill: [150, 170], depth: 0.3}
  - {kind: mug, at: [431, 241], angle: -145, spill: [150, 170], depth: 0.3}
  - {kind: mug, at: [431, 9], angle: 150, spill: [70, 70], depth: 0.08}
  - {kind: mug, at: [9, 241], angle: -30, spill: [70, 70], depth: 0.08}
