format: morpheme-map/1
kind: swimmer
made_by: morpheme swim evolve --seed 24
sizes: [3, 4, 5, 6, 7, 8, 9, 10]
ways: [undulates, darts, paddles, rows, corkscrews]
rounds: [[13.160679, 3.6506097], [16.95612, 5.007266], [20.256166, 6.4479804], [21.423277, 7.1758327], [22.479897, 8.632984], [22.796103, 8.469435], [22.924734, 8.985601], [24.319292, 9.620625], [25.026762, 9.853059], [25.137346, 9.824047], [25.749334, 9.916777], [25.749334, 10.007146], [26.588537, 10.021888], [27.016262, 10.143062], [27.016262, 10.177051], [27.016262, 10.332119], [27.906525, 10.572403], [28.970276, 10.630243], [28.970276, 10.839864], [28.970276, 11.031523], [28.970276, 11.094625], [29.001339, 11.125673], [30.161118, 11.250367], [30.412312, 11.281628], [30.412312, 11.4904375], [31.702734, 11.715487], [31.702734, 12.0400095], [32.11504, 12.143141], [32.11504, 12.228355], [32.316288, 12.327444], [32.316288, 12.495605], [32.33488, 12.605257], [32.33488, 12.682404], [32.33488, 12.509442], [32.663197, 12.550724], [34.113064, 12.67213], [34.113064, 12.813676], [34.113064, 12.852492], [34.49843, 12.6211195], [34.49843, 12.704805], [34.560143, 12.807395], [34.644596, 12.903663], [34.644596, 12.956601], [34.644596, 13.000066], [34.644596, 13.135417], [34.644596, 13.160677], [34.644596, 13.209921], [34.713356, 13.227132], [34.808514, 13.262695], [34.808514, 13.311508], [34.808514, 13.340128], [35.01601, 13.357304], [35.01601, 13.446557], [35.01601, 13.535902], [35.020096, 13.560069], [35.020096, 13.569909], [35.020096, 13.5923395], [35.020096, 13.606446], [35.020096, 13.659472], [35.114864, 13.689115], [35.114864, 13.699519], [35.114864, 13.728078], [35.5028, 13.757068], [35.5028, 13.801916], [35.5028, 13.817816], [35.5028, 13.855583], [35.5028, 13.872357], [35.5028, 13.929805], [35.5028, 13.970164], [35.5028, 14.031618], [35.5028, 14.080781], [35.527298, 14.137865], [35.896484, 14.23715], [35.896484, 14.349658], [35.896484, 14.404677], [35.896484, 14.417991], [35.896484, 14.443332], [35.93274, 14.506783], [35.93274, 14.538009], [35.93274, 14.69024], [35.93274, 14.741479], [35.93274, 14.903534], [35.93274, 14.975761], [35.991367, 15.153309], [35.991367, 15.155989], [36.693405, 15.2256565], [36.757244, 15.422004], [36.757244, 15.4517], [36.816, 15.467575], [36.816, 15.513934], [36.816, 15.533597], [36.846817, 15.543942], [37.0351, 15.68247], [37.24396, 15.720784], [37.24396, 15.7422085], [37.24396, 15.779027], [37.309536, 15.874698], [37.309536, 15.915024], [37.309536, 15.983705], [37.309536, 16.00482]]
champions:
  - size: 3
    way: darts
    fitness: 8.503935
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 3,darts --out body.yaml
      period: 0.8408875
      nodes:
        - length: 0.6975981
          radius: 0.34178853
          repeats: 3
          curves:
            - {points: [0.34435368, -1], phase: 0.7730028}
            - {points: [0.0591923, 0.58074653, 0.3782028, -0.26796377], phase: 0.46190816}
            - {points: [0.7744844, 0.28491616, 1, -0.91357887], phase: 0.49975377}
      edges:
        - {from: 0, to: 0, place: 0.709102, turns: [115.36328, 120.03901, 136.87231], length_scale: 0.99322313, radius_scale: 0.680212, lag: 0.19733554}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 4
    way: darts
    fitness: 10.038977
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 24 --cell 4,darts --out body.yaml
      period: 0.8001058
      nodes:
        - length: 1
          radius: 0.34135184
          repeats: 6
          curves:
            - {points: [-0.6403029, -0.55854, -0.5047361], phase: 0.28154466}
            - {points: [1, -0.9664895, -0.47352722], phase: 0.639414}
            - {points: [0.62572384, 0.14804804, 0.09071535, -1, 0.09370381, 0.15001163], phase: 0.7783125}
        - length: 0.7373816
          radius: 0.29490086
          repeats: 3
          curves:
            - {points: [0.5980749, -0.5723861], phase: 0.7212437}
            - {points: [0.0591923, 0.06518495, 0.323399, -0.03048069], phase: 0.7227336}
            - {points: [0.256893, 0.47571456, 1, -0.8071718], phase: 0.41247368}
      edges:
        - {from: 0, to: 1, place: 0.9563599, turns: [49.75101, 62.29329, 47.33429], length_scale: 0.84769565, radius_scale: 0.56600803, lag: 0.4219108}
        - {from: 1, to: 1, place: 0.4980059, turns: [176.1955, 66.87933, 103.07664], length_scale: 0.99322313, radius_scale: 0.680212, lag: 0.19733554}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 5
    way: darts
    fitness: 11.303101
    generation: 88
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 88 --seed 24 --cell 5,darts --out body.yaml
      period: 0.87500435
      nodes:
        - length: 0.98860866
          radius: 0.260364
          repeats: 6
          curves:
            - {points: [-0.19172375, 0.11331394, 1, -0.96143436], phase: 0.7598938}
            - {points: [0.94081146, -0.53211874, 0.2977854], phase: 0.98887277}
            - {points: [0.5323545, -0.19701287, 0.19017407, -0.73951465, -1, 0.30427414], phase: 0.7752679}
        - length: 0.95044893
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-1, 0.298023, 0.50666606, 0.051314205, -0.8014546], phase: 0.9760643}
            - {points: [0.6343162, -0.8731201, 0.058272574], phase: 0.3643802}
            - {points: [1, -0.45276392, -0.08587465, -1, -0.5781501, 0.06679104], phase: 0.9021285}
        - length: 0.8976749
          radius: 0.3492679
          repeats: 3
          curves:
            - {points: [-0.18766424, -0.036889046, 0.91599625, -0.2063599, -0.33629322], phase: 0.979109}
            - {points: [0.8433825, -1, -0.23604411], phase: 0.23041539}
            - {points: [1, 0.5337043, 0.32007936, -0.5710438, -1, -0.61521167], phase: 0.8960392}
      edges:
        - {from: 0, to: 1, place: 1, turns: [23.262512, 42.56393, 48.795723], length_scale: 1.0283452, radius_scale: 0.5, lag: 0.67664695}
        - {from: 1, to: 2, place: 0.70568335, turns: [31.665756, 20.459736, 12.239513], length_scale: 1.3348405, radius_scale: 0.8633693, lag: 0.26358873}
        - {from: 2, to: 2, place: 0.7988617, turns: [62.173203, 0, 41.67123], length_scale: 1.3196173, radius_scale: 0.51522326, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 5
    way: undulates
    fitness: 12.33625
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 24 --cell 5,undulates --out body.yaml
      period: 1.19652
      nodes:
        - length: 1
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.7865489, -0.9538046, -0.64984536, -0.002620548], phase: 0.8982097}
            - {points: [0.04723945, -0.77346754, 0.07244742, -1, -1, 0.22511312], phase: 0.8452949}
      edges:
        - {from: 0, to: 0, place: 1, turns: [102.54533, 29.776379, 0], length_scale: 1.303379, radius_scale: 0.588295, lag: 0.5579054}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 3
    way: rows
    fitness: 8.6772995
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 3,rows --out body.yaml
      period: 1.0152838
      nodes:
        - length: 0.8890536
          radius: 0.27603912
          repeats: 2
          curves:
            - {points: [0.91312754, 0.11947804, -0.2530447, 0.20805678, 0.55075705, 0.21830939], phase: 0.80016893}
            - {points: [1, -0.5534506], phase: 0.99221456}
        - length: 0.9725518
          radius: 0.121003136
          repeats: 2
          curves:
            - {points: [-0.45036912, 0.18470952], phase: 0.94557965}
            - {points: [1, -1, -0.6594875, -0.97742605, 0.5067323], phase: 0.18830204}
            - {points: [-0.0033501387, 0.9654939, 0.32486305, 0.23866627, -1, -0.4577856], phase: 0.70169413}
      edges:
        - {from: 0, to: 1, place: 0.38260302, turns: [135.37807, 144.92722, 14.793446], length_scale: 0.917997, radius_scale: 1.5, lag: 0.03845552}
        - {from: 0, to: 1, place: 0.85487145, turns: [98.36596, 28.11639, 16.245401], length_scale: 0.93051463, radius_scale: 1.0988624, lag: 0.62935036}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 3
    way: paddles
    fitness: 10.020758
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 3,paddles --out body.yaml
      period: 0.7558792
      nodes:
        - length: 0.8890536
          radius: 0.27603912
          repeats: 2
          curves:
            - {points: [0.91312754, 0.22299631, -0.2794317, 0.20805678, 0.55075705, 0.21830939], phase: 0.5271649}
            - {points: [0.90692866, -0.0033829212], phase: 0.99221456}
        - length: 0.9725518
          radius: 0.121003136
          repeats: 1
          curves:
            - {points: [-0.45036912, 0.18470952], phase: 0.94557965}
            - {points: [0.7593647, -1, -0.6594875, -0.79677653, 0.5067323], phase: 0.5455416}
            - {points: [-0.0033501387, 1, 0.44664925, 0.14326708, -1, -0.4577856], phase: 0.70169413}
      edges:
        - {from: 0, to: 1, place: 0.38260302, turns: [139.03165, 167.2141, 12.601294], length_scale: 0.917997, radius_scale: 1.5, lag: 0.03845552}
        - {from: 0, to: 1, place: 1, turns: [98.36596, 28.11639, 46.935524], length_scale: 0.786401, radius_scale: 1.0988624, lag: 0.74910676}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 4
    way: undulates
    fitness: 14.5071945
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 4,undulates --out body.yaml
      period: 0.82255715
      nodes:
        - length: 0.88661784
          radius: 0.31561965
          repeats: 1
          curves:
            - {points: [0.91312754, 0.30418712, -1, 0.1126576, 0.043314524, 0.11276135], phase: 0.38000655}
            - {points: [1, -0.8193505], phase: 0.09573279}
        - length: 0.82066166
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.21979535, -0.8828516, -0.012979455], phase: 0.09014854}
            - {points: [1, -0.31752688, -0.98087907, -0.80261827, 0.25727233], phase: 0.53995836}
            - {points: [-1, 0.9437216, -1], phase: 0.33759513}
        - length: 0.77444625
          radius: 0.10730219
          repeats: 1
          curves:
            - {points: [-0.45036912, 0.14817366], phase: 0.005457878}
            - {points: [0.7593647, -0.774052, -0.6594875, -0.79677653, 0.7848108], phase: 0.6866106}
            - {points: [0.44928858, 1, 0.21728522, 0.11688006, -0.30056667, -0.4435772], phase: 0.5555507}
        - length: 0.62521845
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.43518424, 0.84178877, -0.24354577, 0.1044507], phase: 0.78666943}
      edges:
        - {from: 0, to: 1, place: 0.38260302, turns: [162.77995, 180, 12.601294], length_scale: 0.89465463, radius_scale: 1.5, lag: 0.03642575}
        - {from: 0, to: 2, place: 0.9960328, turns: [90.87611, 6.9255924, 10.034304], length_scale: 0.82090706, radius_scale: 1.1942616, lag: 0.66588616}
        - {from: 1, to: 3, place: 0.9519412, turns: [98.86348, 27.257284, 42.15747], length_scale: 1.0893931, radius_scale: 0.7031971, lag: 0.34490666}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 3
    way: corkscrews
    fitness: 23.550627
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 3,corkscrews --out body.yaml
      period: 0.6749705
      nodes:
        - length: 0.9163488
          radius: 0.28807035
          repeats: 3
          curves:
            - {points: [-1, -0.020650879, 1, -1], phase: 0.8806651}
            - {points: [1, -1, -0.2766395], phase: 0.6272354}
            - {points: [1, -0.34518608, -0.20563105, -0.37618586, -0.009814471, -0.39396673], phase: 0.83311635}
      edges:
        - {from: 0, to: 0, place: 1, turns: [44.818672, 28.680304, 29.797075], length_scale: 1.1044616, radius_scale: 0.5, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 6
    way: corkscrews
    fitness: 35.869755
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 24 --cell 6,corkscrews --out body.yaml
      period: 0.696892
      nodes:
        - length: 0.9050068
          radius: 0.1
          repeats: 5
          curves:
            - {points: [0.94081146, -1], phase: 0.7135006}
            - {points: [-0.2105413, -0.026512235, 0.3769129, -0.46346596, -1, -0.17881112], phase: 0.07059936}
        - length: 0.923656
          radius: 0.30633825
          repeats: 5
          curves:
            - {points: [-1, 0.28990388, 0.81519103, 0.9383236, -0.77063596], phase: 0.87559074}
            - {points: [0.6343162, -0.838614, 0.011587825], phase: 0.65768194}
            - {points: [0.79013526, -0.51568675, 0.79910505, -1, -0.74256146, 0.06679104], phase: 0.8818308}
      edges:
        - {from: 0, to: 1, place: 1, turns: [51.39513, 29.776379, 0], length_scale: 1.3064238, radius_scale: 0.5, lag: 0.38740468}
        - {from: 1, to: 1, place: 1, turns: [42.078476, 33.247288, 21.576506], length_scale: 1.3602127, radius_scale: 0.8826521, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 6
    way: darts
    fitness: 10.96866
    generation: 93
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 93 --seed 24 --cell 6,darts --out body.yaml
      period: 0.87500435
      nodes:
        - length: 0.98860866
          radius: 0.260364
          repeats: 6
          curves:
            - {points: [-0.19172375, 0.25336808, 1, -0.96143436], phase: 0.39859474}
            - {points: [0.94081146, -0.53211874, 0.2977854], phase: 0.8112679}
            - {points: [0.5323545, -0.19701287, 0.19017407, -0.80243754, -1, 0.30427414], phase: 0.8615331}
        - length: 0.95044893
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-1, 0.298023, 0.50666606, -0.08873993, -0.8014546], phase: 0.9760643}
            - {points: [0.6343162, -0.8528224, 0.0034687817], phase: 0.3643802}
            - {points: [1, -0.45276392, -0.08587465, -1, -0.5781501, 0.06679104], phase: 0.9021285}
        - length: 0.8149783
          radius: 0.20915835
          repeats: 4
          curves:
            - {points: [0.21979535, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [1, -0.32767573, -1, -0.6564748, 0.25727233], phase: 0.2537608}
            - {points: [-1, 0.631137, 0.14724517], phase: 0.12345439}
      edges:
        - {from: 0, to: 1, place: 1, turns: [0, 42.56393, 48.795723], length_scale: 1.0283452, radius_scale: 0.5953992, lag: 0.67664695}
        - {from: 1, to: 2, place: 0.82138026, turns: [31.665756, 20.459736, 12.239513], length_scale: 1.0993872, radius_scale: 0.8633693, lag: 0.26358873}
        - {from: 2, to: 2, place: 0.9519412, turns: [115.669975, 27.439962, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 3
    way: undulates
    fitness: 12.991126
    generation: 91
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 91 --seed 24 --cell 3,undulates --out body.yaml
      period: 0.87500435
      nodes:
        - length: 0.8976749
          radius: 0.339525
          repeats: 3
          curves:
            - {points: [-0.18766424, 0.1701475, 0.688662, -1], phase: 0.9923025}
            - {points: [0.9773473, -1, 0.16788013], phase: 0.40802026}
            - {points: [0.6805277, 0.39973956, 0.32007936, -0.5710438, -0.9330176, -0.2802996], phase: 0.8960392}
      edges:
        - {from: 0, to: 0, place: 0.9054246, turns: [46.645462, 29.41102, 38.200325], length_scale: 1.0455983, radius_scale: 0.53755075, lag: 0.36609212}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 4
    way: corkscrews
    fitness: 25.639423
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 4,corkscrews --out body.yaml
      period: 0.8448623
      nodes:
        - length: 0.9967524
          radius: 0.22626382
          repeats: 4
          curves:
            - {points: [-1, 0.501, 0.2887973, -1], phase: 0.9923025}
            - {points: [1, -0.89544755, 0.11510613], phase: 0.67899454}
            - {points: [-0.23286885, -0.49335927, 0.7544501, -0.36062244, -0.69181716, -0.5604079], phase: 0.8595033}
      edges:
        - {from: 0, to: 0, place: 1, turns: [35.684704, 31.237814, 46.603573], length_scale: 1.1004021, radius_scale: 0.7608659, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 5
    way: corkscrews
    fitness: 34.86606
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 24 --cell 5,corkscrews --out body.yaml
      period: 0.6850179
      nodes:
        - length: 0.9050068
          radius: 0.1
          repeats: 5
          curves:
            - {points: [0.94081146, -1], phase: 0.7135006}
            - {points: [-0.2105413, -0.10161372, 0.3769129, -0.46346596, -1, -0.58476514], phase: 0.07059936}
        - length: 0.923656
          radius: 0.31394988
          repeats: 4
          curves:
            - {points: [-1, 0.28990388, 0.81519103, 0.9078771, -0.77063596], phase: 0.87559074}
            - {points: [0.6343162, -0.838614, 0.011587825], phase: 0.69015825}
            - {points: [1, -0.51568675, 0.8559386, -1, -0.74256146, 0.06679104], phase: 0.8818308}
      edges:
        - {from: 0, to: 1, place: 1, turns: [51.39513, 29.776379, 0], length_scale: 1.3064238, radius_scale: 0.5, lag: 0.216904}
        - {from: 1, to: 1, place: 1, turns: [42.078476, 33.247288, 35.64281], length_scale: 1.3602127, radius_scale: 0.8826521, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 6
    way: undulates
    fitness: 17.35731
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 6,undulates --out body.yaml
      period: 0.80832636
      nodes:
        - length: 0.99837625
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.94081146, -0.75439787], phase: 0.79773605}
            - {points: [-0.41554806, -0.54613334, 0.4235976, -0.46346596, -1, -0.17881112], phase: 0.07059936}
        - length: 0.923656
          radius: 0.30633825
          repeats: 5
          curves:
            - {points: [-1, 0.28990388, 0.81519103, 1, -0.7503383], phase: 0.87559074}
            - {points: [0.6343162, -0.23780212, 0.011587825], phase: 0.65768194}
            - {points: [0.77795666, -0.51568675, 0.6874677, -1, -0.74256146, -0.08747147], phase: 0.8818308}
      edges:
        - {from: 0, to: 1, place: 1, turns: [58.7023, 12.056486, 2.1921515], length_scale: 1.3064238, radius_scale: 0.5, lag: 0.2646036}
        - {from: 1, to: 1, place: 1, turns: [21.618393, 13.152565, 0], length_scale: 1.3602127, radius_scale: 0.87757766, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 4
    way: rows
    fitness: 5.98606
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 4,rows --out body.yaml
      period: 0.9047901
      nodes:
        - length: 0.5535879
          radius: 0.30181137
          repeats: 1
          curves:
            - {points: [0.8165771, 0.20979652, -0.24107176, -0.587953], phase: 0.7261499}
            - {points: [0.7897756, 0.095923364], phase: 0.94693595}
        - length: 0.8311231
          radius: 0.24075733
          repeats: 1
          curves:
            - {points: [0.051210232, 0.7539295, -1], phase: 0.8891235}
        - length: 1
          radius: 0.18032481
          repeats: 5
          curves:
            - {points: [-0.55564004, 0.30926394, -0.23059344, 0.21827799], phase: 0.32540077}
            - {points: [-0.13276875, -0.71092075], phase: 0.88941836}
        - length: 0.6381318
          radius: 0.1
          repeats: 3
          curves:
            - {points: [-0.86623275, 0.6509284, -0.7933518], phase: 0.033636622}
            - {points: [0.26911497, -0.28818518, -0.26185635, 0.93297184, 0.36349058, -0.6305938], phase: 0.6582861}
            - {points: [0.29404354, 0.9035059, -0.26007003, 0.11339748, 1], phase: 0.8371884}
      edges:
        - {from: 0, to: 0, place: 0.11833681, turns: [6.8548965, 180, 154.83157], length_scale: 1.5, radius_scale: 0.5263345, lag: 0.7012448}
        - {from: 0, to: 1, place: 0.23606315, turns: [44.960712, 158.8092, 37.14273], length_scale: 1.010257, radius_scale: 0.65404433, lag: 0.8921226}
        - {from: 0, to: 2, place: 0.464293, turns: [25.222515, 54.81642, 103.46103], length_scale: 0.936497, radius_scale: 1.0729158, lag: 0.82032293}
        - {from: 0, to: 3, place: 0.27889526, turns: [103.27312, 114.98937, 123.90829], length_scale: 1.0970511, radius_scale: 0.5, lag: 0.84837204}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 10
    way: darts
    fitness: 12.070644
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 10,darts --out body.yaml
      period: 0.84851587
      nodes:
        - length: 0.8749662
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [1, -1], phase: 0.5013897}
            - {points: [-0.41554806, -1, 0.4459251, -1, -0.89648175, -0.3026271], phase: 0.14367107}
        - length: 0.8376184
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.6607032, -0.6965301, -0.053364806], phase: 0.8982097}
            - {points: [0.19135311, -1, -0.14879751, -0.49391252, -0.6792964, 0.27179784], phase: 0.7590297}
        - length: 0.923656
          radius: 0.3130365
          repeats: 6
          curves:
            - {points: [-1, -0.045008153, 0.604095, 0.2583507, -1], phase: 0.87559074}
            - {points: [0.6221376, -0.98376185, -0.031037346], phase: 0.6272354}
            - {points: [1, -0.5623715, 0.48652047, -1, 0.0043939054, -0.27421033], phase: 0.8818308}
        - length: 0.8294747
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-0.59158844, 0.61060756, 0.94113666, 0.20963624, -1], phase: 0.101910114}
            - {points: [0.52267885, -0.936043, -0.045245722], phase: 0.88907576}
            - {points: [0.5445331, -0.7349019, 0.48246095, -0.9553451, -0.54770356, -0.19301952], phase: 0.95794713}
        - length: 0.5233853
          radius: 0.36255074
          repeats: 7
          curves:
            - {points: [-0.47589153, -0.37992018, 0.5046363, 0.2319637, -0.56194174], phase: 0.8715312}
            - {points: [0.41510105, -0.83658427, 0.2287732], phase: 0.60389304}
            - {points: [0.5282949, -0.20513198, 0.614396, -0.70365363, -0.6874154, -0.35946065], phase: 0.102060795}
      edges:
        - {from: 0, to: 1, place: 1, turns: [92.132614, 7.854862, 0], length_scale: 1.4485077, radius_scale: 0.5, lag: 0.45641688}
        - {from: 1, to: 2, place: 1, turns: [102.54533, 27.218868, 0], length_scale: 1.3865997, radius_scale: 0.5, lag: 0.44119358}
        - {from: 2, to: 3, place: 1, turns: [42.078476, 33.247288, 75.64958], length_scale: 1.3409299, radius_scale: 0.8430716, lag: 0.41886613}
        - {from: 3, to: 4, place: 1, turns: [31.665756, 28.680304, 7.6928825], length_scale: 0.9136632, radius_scale: 0.89889026, lag: 0.41379172}
        - {from: 4, to: 4, place: 0.9573748, turns: [31.665756, 28.680304, 52.997345], length_scale: 1.224218, radius_scale: 0.8633693, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 9
    way: paddles
    fitness: 17.16088
    generation: 91
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 91 --seed 24 --cell 9,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.83759373
          radius: 0.39128417
          repeats: 5
          curves:
            - {points: [-0.93056005, 0.08083761, 0.2894807, 0.55469716, -0.5375845], phase: 0.9923025}
            - {points: [1, -0.8447033, -0.41669363], phase: 0.6272354}
            - {points: [0.5973071, -0.33909678, 0.7747478, -0.016916573, -0.048380107, 0.12159486], phase: 0.8960392}
        - length: 0.8149783
          radius: 0.20124224
          repeats: 4
          curves:
            - {points: [0.21979535, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [1, -0.32767573, -1, -0.6564748, 0.25727233], phase: 0.2537608}
            - {points: [-1, 0.631137, 0.14724517], phase: 0.12345439}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [141.86467, 111.05554, 67.53831], length_scale: 1.0348401, radius_scale: 0.52731913, lag: 0.92685044}
        - {from: 0, to: 1, place: 0.90542454, turns: [39.886326, 43.477325, 48.795723], length_scale: 0.7604156, radius_scale: 0.8633693, lag: 0.54674166}
        - {from: 1, to: 1, place: 0.9519412, turns: [115.669975, 27.439962, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 9
    way: darts
    fitness: 13.388118
    generation: 89
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 89 --seed 24 --cell 9,darts --out body.yaml
      period: 0.87500435
      nodes:
        - length: 1
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.8819481, -1, -0.002620548], phase: 0.8982097}
            - {points: [-0.681448, -1, -0.42890579, -0.5913415, -1, -0.4467408], phase: 0.043197513}
        - length: 1
          radius: 0.2898971
          repeats: 7
          curves:
            - {points: [-0.95128554, 0.2817848, 0.13521811, 0.49380404, -0.5128552], phase: 0.5498127}
            - {points: [0.59778035, -0.6823217, 0.08060001], phase: 0.64347357}
            - {points: [0.77795666, 0.022202253, 0.79910505, -1, -0.4766616, -0.3351034], phase: 0.30605268}
        - length: 0.98860866
          radius: 0.27650067
          repeats: 6
          curves:
            - {points: [0.15333715, -0.036889046, 0.97485954, 0.14276049], phase: 0.9923025}
            - {points: [0.9063054, -1, 0.15367171], phase: 0.63230985}
            - {points: [0.0046142936, -0.6151455, 0.825492, -0.69282997, -1, 0.69601977], phase: 0.8209377}
        - length: 0.85058427
          radius: 0.35474825
          repeats: 6
          curves:
            - {points: [-0.5063381, 0.08083761, 0.8131613, 1, -0.8014546], phase: 0.8837098}
            - {points: [0.2019752, -0.66811335, 0.18005875], phase: 0.8119445}
            - {points: [0.5912178, -0.20513198, 0.32616866, -1, -0.5781501, 0.06679104], phase: 0.8960392}
      edges:
        - {from: 0, to: 1, place: 1, turns: [66.374825, 29.776379, 0], length_scale: 1.0780747, radius_scale: 0.5740866, lag: 0.31027344}
        - {from: 1, to: 2, place: 0.86806494, turns: [42.078476, 22.65189, 31.989227], length_scale: 1.3541234, radius_scale: 0.9800811, lag: 0.38436005}
        - {from: 2, to: 3, place: 1, turns: [43.722595, 28.680304, 73.45743], length_scale: 1.1521611, radius_scale: 0.50304466, lag: 0.31128833}
        - {from: 3, to: 3, place: 1, turns: [0, 28.680304, 30.527792], length_scale: 0.9207674, radius_scale: 0.88772655, lag: 0.4016131}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 7
    way: rows
    fitness: 7.773052
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 24 --cell 7,rows --out body.yaml
      period: 0.98671675
      nodes:
        - length: 1
          radius: 0.10472667
          repeats: 3
          curves:
            - {points: [0.21979535, -1, 0.43559974], phase: 0.3235721}
            - {points: [0.7825428, -0.1876216, -1, -0.69504046, -0.260319], phase: 0.19692725}
            - {points: [-1, 0.46875542, 1], phase: 0.28380623}
      edges:
        - {from: 0, to: 0, place: 1, turns: [90.82559, 26.709246, 70.290085], length_scale: 0.9432497, radius_scale: 0.91226345, lag: 0.74883085}
        - {from: 0, to: 0, place: 0.74367434, turns: [123.94843, 137.62868, 64.25882], length_scale: 0.8271136, radius_scale: 0.8275784, lag: 0.0019050986}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 7
    way: darts
    fitness: 9.384983
    generation: 70
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 70 --seed 24 --cell 7,darts --out body.yaml
      period: 0.7909719
      nodes:
        - length: 0.93748313
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.94081146, -0.9817321], phase: 0.7135006}
            - {points: [-0.41554806, -0.49741885, 0.4459251, -0.8146162, -1, 0.24135126], phase: 0.17310274}
        - length: 0.923656
          radius: 0.29872662
          repeats: 6
          curves:
            - {points: [-0.96346414, 0.28990388, 0.81519103, 0.49380404, -0.8437077], phase: 0.87559074}
            - {points: [0.6343162, -0.6823217, 0.011587825], phase: 0.6272354}
            - {points: [0.77795666, -0.31270978, 0.79910505, -1, -0.74256146, 0.06679104], phase: 0.6098416}
      edges:
        - {from: 0, to: 1, place: 1, turns: [92.132614, 29.776379, 0], length_scale: 1.4921477, radius_scale: 0.5, lag: 0.45641688}
        - {from: 1, to: 1, place: 1, turns: [42.078476, 33.247288, 21.576506], length_scale: 1.3602127, radius_scale: 0.8826521, lag: 0.10628155}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 10
    way: undulates
    fitness: 14.775869
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 10,undulates --out body.yaml
      period: 0.816547
      nodes:
        - length: 0.83759373
          radius: 0.39128417
          repeats: 5
          curves:
            - {points: [-0.93056005, 0.08083761, 0.2894807, 0.55469716, -0.5375845], phase: 0.9923025}
            - {points: [1, -0.8447033, -0.41669363], phase: 0.6272354}
            - {points: [0.5973071, -0.33909678, 0.7747478, -0.016916573, -0.048380107, 0.12159486], phase: 0.8960392}
        - length: 1
          radius: 0.25579697
          repeats: 8
          curves:
            - {points: [-1, 0.47461295, 0.604095, 0.49380404, -0.7422192], phase: 0.87559074}
            - {points: [0.6343162, -0.6823217, 0.41551203], phase: 0.64347357}
            - {points: [0.77795666, -0.23151898, 0.63672346, -1, -0.4766616, -0.3351034], phase: 0.8726969}
        - length: 0.8149783
          radius: 0.20124224
          repeats: 4
          curves:
            - {points: [0.06959237, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [1, -0.32767573, -1, -0.6564748, 0.25727233], phase: 0.2537608}
            - {points: [-1, 0.631137, 0.14724517], phase: 0.12345439}
      edges:
        - {from: 0, to: 1, place: 0.20949216, turns: [141.86467, 111.05554, 113.756165], length_scale: 1.0348401, radius_scale: 0.5, lag: 0.92685044}
        - {from: 0, to: 2, place: 0.90542454, turns: [39.886326, 43.477325, 48.795723], length_scale: 0.92584187, radius_scale: 0.8633693, lag: 0.54674166}
        - {from: 1, to: 1, place: 1, turns: [0.24491882, 33.247288, 31.989227], length_scale: 1.3409299, radius_scale: 0.8633693, lag: 0.38436005}
        - {from: 2, to: 2, place: 0.9519412, turns: [115.669975, 27.439962, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 7
    way: undulates
    fitness: 21.974342
    generation: 87
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 87 --seed 24 --cell 7,undulates --out body.yaml
      period: 0.696892
      nodes:
        - length: 1
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.94081146, -1], phase: 0.7135006}
            - {points: [-0.41554806, -0.49741885, 0.7828669, -0.46346596, -1, -0.17881112], phase: 0.07059936}
        - length: 0.85058427
          radius: 0.31425434
          repeats: 6
          curves:
            - {points: [-0.6260945, -0.2885805, 0.5919164, 0.2948866, -0.9719553], phase: 0.9912876}
            - {points: [0.2689576, -1, 0.2916961], phase: 0.7449621}
            - {points: [0.2258592, -0.77346754, 0.32616866, -1, -0.6735493, 0.06679104], phase: 0.9356197}
      edges:
        - {from: 0, to: 1, place: 1, turns: [58.7023, 29.776379, 0], length_scale: 1.3064238, radius_scale: 0.5, lag: 0.38740468}
        - {from: 1, to: 1, place: 1, turns: [40.372128, 34.8914, 0], length_scale: 1.2475604, radius_scale: 0.7354938, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 7
    way: paddles
    fitness: 17.625593
    generation: 88
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 88 --seed 24 --cell 7,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.658974
          radius: 0.37484303
          repeats: 5
          curves:
            - {points: [-0.8534288, 0.08083761, 0.64874995, 0.4308812, -0.6431325], phase: 0.85833764}
            - {points: [1, -0.34132034, -0.21777616], phase: 0.560253}
            - {points: [0.59730715, -1, 0.7747478, -0.81461614, -0.88464534], phase: 0.98331934}
        - length: 0.88399047
          radius: 0.24082276
          repeats: 3
          curves:
            - {points: [0.50802267, -1, -0.19362898], phase: 0.079999685}
            - {points: [0.86576337, -0.32767573, -0.9666707, -0.41290244, 0.25727233], phase: 0.21621007}
            - {points: [-1, 1, 0.14724517], phase: 0.197541}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [148.07576, 111.05554, 94.20948], length_scale: 1.1373435, radius_scale: 0.5872801, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.8881715, turns: [39.886326, 28.680304, 51.170555], length_scale: 0.9958689, radius_scale: 0.6674965, lag: 0.78422475}
        - {from: 1, to: 1, place: 0.9529561, turns: [115.669975, 34.564457, 97.326614], length_scale: 0.9513688, radius_scale: 0.8320875, lag: 0.84625983}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 7
    way: corkscrews
    fitness: 36.003067
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 7,corkscrews --out body.yaml
      period: 0.8092398
      nodes:
        - length: 0.93748313
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [-0.7072686, -0.10564554], phase: 0.80154294}
            - {points: [-0.41554806, -0.49741885, 0.4235976, -0.46346596, -1, 0.0911483], phase: 0.122358486}
        - length: 0.7848197
          radius: 0.29872662
          repeats: 6
          curves:
            - {points: [-1, 0.28990388, 0.58988655, 0.49380404, -0.8437077], phase: 0.87559074}
            - {points: [0.6343162, -0.6823217, 0.011587825], phase: 0.6272354}
            - {points: [1, -0.51568675, 1, -1, -0.74256146, 0.08505897], phase: 0.8818308}
      edges:
        - {from: 0, to: 1, place: 1, turns: [72.40325, 29.776379, 0], length_scale: 1.5, radius_scale: 0.5, lag: 0.38740468}
        - {from: 1, to: 1, place: 1, turns: [42.078476, 33.247288, 21.576506], length_scale: 1.5, radius_scale: 0.89889026, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 10
    way: rows
    fitness: 6.3818293
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 24 --cell 10,rows --out body.yaml
      period: 0.87409097
      nodes:
        - length: 0.7409767
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-0.5063381, 0.08083761, 0.36661193, 1, -0.7283829], phase: 0.9923025}
            - {points: [0.10454622, -0.8447033, 0.15164196], phase: 0.48413664}
            - {points: [0.5323545, -0.09146485, 0.25918624, -0.69282997, -0.17625558, 0.18045819], phase: 0.8960392}
        - length: 0.9244926
          radius: 0.22261024
          repeats: 4
          curves:
            - {points: [-1, 0.3812436, 0.17513017, -1], phase: 0.9923025}
            - {points: [1, -1, 0.11510613], phase: 0.67899454}
            - {points: [0.03912034, -0.5197463, 0.7544501, -1, -0.49898905, -0.58273536], phase: 0.8595033}
      edges:
        - {from: 0, to: 1, place: 0.8100254, turns: [39.886326, 2.5571651, 17.922924], length_scale: 0.93802047, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 0, to: 0, place: 0.34962124, turns: [168.08882, 78.166374, 112.014755], length_scale: 0.57981956, radius_scale: 0.6812586, lag: 0.15623283}
        - {from: 1, to: 1, place: 1, turns: [35.684704, 25.940115, 46.603573], length_scale: 1.2709028, radius_scale: 0.7608659, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 10
    way: corkscrews
    fitness: 32.998203
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 24 --cell 10,corkscrews --out body.yaml
      period: 0.82111394
      nodes:
        - length: 0.93748313
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.53688717, -1], phase: 0.7135006}
            - {points: [-0.41554806, -0.49741885, 0.4459251, -0.46346596, -1, -0.17881112], phase: 0.17310274}
        - length: 0.9658752
          radius: 0.29872662
          repeats: 7
          curves:
            - {points: [-1, 0.28990388, 0.81519103, 0.5080124, -0.6691475], phase: 0.87559074}
            - {points: [0.6343162, -0.6823217, 0.011587825], phase: 0.6272354}
            - {points: [0.77795666, -0.16859612, 0.79910505, -1, -1, 0.23120241], phase: 0.8818308}
        - length: 1
          radius: 0.2898971
          repeats: 8
          curves:
            - {points: [-1, 0.40763053, 1, 0.49380404, -0.96346414], phase: 0.87559074}
            - {points: [0.61807805, -0.63969654, 0.08060001], phase: 0.6272354}
            - {points: [0.67037886, 0.13383964, 1, -0.97158325, -0.4766616, -0.2863889], phase: 0.8818308}
      edges:
        - {from: 0, to: 1, place: 1, turns: [114.96753, 29.776379, 0], length_scale: 1.3064238, radius_scale: 0.5, lag: 0.587337}
        - {from: 1, to: 2, place: 0.9248985, turns: [42.078476, 33.247288, 21.576506], length_scale: 1.3602127, radius_scale: 0.8826521, lag: 0.4005982}
        - {from: 2, to: 2, place: 0.9320027, turns: [33.67523, 34.160683, 31.989227], length_scale: 1.25162, radius_scale: 0.91106886, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 9
    way: corkscrews
    fitness: 34.71596
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 24 --cell 9,corkscrews --out body.yaml
      period: 0.8576498
      nodes:
        - length: 1
          radius: 0.1
          repeats: 5
          curves:
            - {points: [1, -0.87109035, -0.1873296], phase: 0.8342719}
            - {points: [-0.44802445, -0.7003958, 0.048090175, -0.5913415, -1, 0.4037329], phase: 0.57127595}
        - length: 1
          radius: 0.25579697
          repeats: 8
          curves:
            - {points: [-1, 0.47461295, 0.604095, 0.49380404, -0.7422192], phase: 0.87559074}
            - {points: [0.6343162, -0.6823217, 0.29169607], phase: 0.674935}
            - {points: [0.69067657, -0.23151898, 0.63672346, -1, -0.4766616, -0.3351034], phase: 0.8726969}
      edges:
        - {from: 0, to: 1, place: 1, turns: [135.06224, 29.776379, 0], length_scale: 1.5, radius_scale: 0.5, lag: 0.5579054}
        - {from: 1, to: 1, place: 0.86806494, turns: [42.078476, 33.247288, 35.460133], length_scale: 1.3409299, radius_scale: 0.8633693, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 8
    way: corkscrews
    fitness: 37.309536
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 24 --cell 8,corkscrews --out body.yaml
      period: 0.8576498
      nodes:
        - length: 1
          radius: 0.1
          repeats: 5
          curves:
            - {points: [1, -0.72088736, 0.007528305], phase: 0.5358957}
            - {points: [-0.44802445, -0.7978248, -0.024981543, -0.18335772, -1, -0.12603709], phase: 0.5560527}
        - length: 1
          radius: 0.2262638
          repeats: 7
          curves:
            - {points: [-1, 0.2817848, 0.26309365, 0.3801369, -0.7422192], phase: 0.87559074}
            - {points: [0.6343162, -0.74524456, 0.31402355], phase: 0.64347357}
            - {points: [0.99311227, -0.23151898, 0.79098594, -1, -0.5253761, -0.3351034], phase: 0.8726969}
      edges:
        - {from: 0, to: 1, place: 1, turns: [105.285515, 29.776379, 0], length_scale: 1.5, radius_scale: 0.5, lag: 0.19051701}
        - {from: 1, to: 1, place: 0.9350473, turns: [49.56833, 33.247288, 31.989227], length_scale: 1.5, radius_scale: 0.94151545, lag: 0.38436005}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 8
    way: undulates
    fitness: 16.996595
    generation: 90
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 90 --seed 24 --cell 8,undulates --out body.yaml
      period: 0.87500435
      nodes:
        - length: 1
          radius: 0.1
          repeats: 5
          curves:
            - {points: [0.94081146, -1, -0.002620548], phase: 0.8982097}
            - {points: [0.51205677, -0.5108254, 0.07041764, -0.49391252, -0.5372125, 0.314423], phase: 0.8452949}
        - length: 0.98860866
          radius: 0.27650067
          repeats: 6
          curves:
            - {points: [0.088384494, 0.21074289, 0.7860909, 1], phase: 0.087701626}
            - {points: [0.9063054, -0.8447033, 0.15367171], phase: 0.63230985}
            - {points: [0.0046142936, -0.6151455, 0.87623626, -1, -1, 0.3834352], phase: 0.7103152}
        - length: 0.9731824
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-0.5063381, -0.038918816, 0.8131613, 0.873371, -0.85219884], phase: 0.029853225}
            - {points: [0.2019752, -0.66811335, 0.18005875], phase: 0.8119445}
            - {points: [0.99514204, -0.6273241, 0.32616866, -1, -0.5781501, 0.06679104], phase: 0.8960392}
      edges:
        - {from: 0, to: 1, place: 1, turns: [102.54533, 29.776379, 0], length_scale: 1.5, radius_scale: 0.5, lag: 0.631992}
        - {from: 1, to: 2, place: 1, turns: [59.981052, 39.093025, 76.19762], length_scale: 1.1521611, radius_scale: 0.6430988, lag: 0.31128833}
        - {from: 2, to: 2, place: 1, turns: [0, 28.680304, 30.527792], length_scale: 1.2475604, radius_scale: 0.786238, lag: 0.33666044}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 10
    way: paddles
    fitness: 17.534924
    generation: 53
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 53 --seed 24 --cell 10,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.5501783
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.40890914, -0.05515699, 0.45592183, 0.51410174, -1], phase: 0.055225372}
            - {points: [0.6343162, -0.5483569, 0.5007624], phase: 0.6272354}
            - {points: [0.27051413, -0.33909678, 0.7747478, -0.59743077, -0.88464534, 0.14798187], phase: 0.13250744}
        - length: 0.86856425
          radius: 0.26639786
          repeats: 4
          curves:
            - {points: [0.37405786, -1, -0.37833807], phase: 0.9967791}
            - {points: [0.64248866, -0.06989494, -0.98087907, -1, 0.25727233], phase: 0.21621007}
            - {points: [-1, 1, 0.39690685], phase: 0.29699972}
        - length: 0.9971769
          radius: 0.118975624
          repeats: 1
          curves:
            - {points: [-0.3909291, 0.6519624, 1, 0.6035389, -0.004502654, -0.28015244], phase: 0.22742021}
            - {points: [0.8970084, 0.17128056], phase: 0.74316174}
            - {points: [-0.93830657, 0.34058416, -0.04279661, -0.4716971, 0.874592, 0.78441], phase: 0.3489977}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [137.115, 111.05554, 94.20948], length_scale: 0.8836222, radius_scale: 0.64707553, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.8100254, turns: [0, 28.680304, 48.795723], length_scale: 1.0283452, radius_scale: 0.7892827, lag: 0.5355779}
        - {from: 0, to: 2, place: 0.60593486, turns: [25.401764, 140.64743, 0], length_scale: 1.4816942, radius_scale: 0.98344153, lag: 0.41584533}
        - {from: 1, to: 1, place: 0.909316, turns: [124.255905, 30.362831, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 8
    way: darts
    fitness: 11.7363
    generation: 71
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 71 --seed 24 --cell 8,darts --out body.yaml
      period: 0.9626904
      nodes:
        - length: 0.9480379
          radius: 0.11604733
          repeats: 5
          curves:
            - {points: [0.8088764, -0.6965301], phase: 0.8982097}
            - {points: [-0.43787554, -1, -0.34771496, -0.6502048, -1, -0.61521167], phase: 0.76714873}
        - length: 0.85058427
          radius: 0.31425434
          repeats: 6
          curves:
            - {points: [-0.6260945, -0.2885805, 0.8131613, 0.873371, -0.9719553], phase: 0.9912876}
            - {points: [0.2689576, -1, 0.2916961], phase: 0.7449621}
            - {points: [0.2258592, -0.77346754, 0.32616866, -1, -0.6735493, 0.06679104], phase: 0.9092327}
        - length: 0.8676826
          radius: 0.13700393
          repeats: 2
          curves:
            - {points: [-0.1671532, -0.33110785], phase: 0.5128193}
            - {points: [0.5339411, 0.44619453, -0.7774446, -0.041613698, 0.42364895, 0.30070108], phase: 0.43457508}
            - {points: [0.8410692, -1, 0.5750186, -0.51029444, 0.7346599], phase: 0.703951}
      edges:
        - {from: 0, to: 1, place: 1, turns: [96.33423, 29.776379, 0], length_scale: 1.3865997, radius_scale: 0.5, lag: 0.5579054}
        - {from: 0, to: 2, place: 0.3726961, turns: [0, 178.8677, 6.9985485], length_scale: 1.110368, radius_scale: 0.5, lag: 0.007232845}
        - {from: 1, to: 1, place: 1, turns: [40.372128, 34.8914, 30.527792], length_scale: 1.2475604, radius_scale: 0.8400269, lag: 0.41379172}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 8
    way: rows
    fitness: 8.528944
    generation: 26
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 26 --seed 24 --cell 8,rows --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7409767
          radius: 0.34317863
          repeats: 5
          curves:
            - {points: [-0.8534288, 0.08083761, 0.41532642, 0.55469716, -0.7060554], phase: 0.114088655}
            - {points: [0.6343162, -1, -0.093960196], phase: 0.28927875}
            - {points: [0.6318132, -0.61920506, 0.7747478, -0.6278773, -0.88464534, 0.02213613], phase: 0.75699997}
        - length: 0.8149783
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.10634887], phase: 0.1266844}
            - {points: [0.851555, -0.32767573, -0.98087907, -0.80261827, 0.25727233], phase: 0.21621007}
            - {points: [-1, 0.9437216, -0.31351262], phase: 0.28888065}
        - length: 0.5302252
          radius: 0.12828745
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.24354577, 0.17346287], phase: 0.78362477}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [134.74017, 111.05554, 94.20948], length_scale: 1.1982366, radius_scale: 0.5, lag: 0.96034163}
        - {from: 0, to: 1, place: 1, turns: [39.886326, 43.842686, 51.170555], length_scale: 0.94106513, radius_scale: 0.68576443, lag: 0.78422475}
        - {from: 0, to: 2, place: 0.27187854, turns: [49.758797, 107.28044, 128.11703], length_scale: 1.2911828, radius_scale: 1.015115, lag: 0.0130496025}
        - {from: 1, to: 1, place: 0.9519412, turns: [115.669975, 27.257284, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 9
    way: undulates
    fitness: 15.2772875
    generation: 93
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 93 --seed 24 --cell 9,undulates --out body.yaml
      period: 0.84851587
      nodes:
        - length: 1
          radius: 0.120005384
          repeats: 5
          curves:
            - {points: [0.8819481, -0.6752368, -0.002620548], phase: 0.8982097}
            - {points: [-0.681448, -1, -0.42890579, -0.5913415, -1, 0.19263679], phase: 0.043197513}
        - length: 0.902571
          radius: 0.2898971
          repeats: 7
          curves:
            - {points: [-0.95128554, 0.2817848, 0.13521811, 0.49380404, -0.5128552], phase: 0.5498127}
            - {points: [0.6343162, -0.9137155, 0.08060001], phase: 0.64347357}
            - {points: [0.77795666, 0.022202253, 0.79910505, -1, -0.15595794, -0.3351034], phase: 0.30605268}
        - length: 0.98860866
          radius: 0.27650067
          repeats: 6
          curves:
            - {points: [0.15333715, -0.036889046, 0.97485954, 0.14276049], phase: 0.9923025}
            - {points: [0.9063054, -1, 0.15367171], phase: 0.63230985}
            - {points: [0.37200266, -0.6618302, 0.825492, -0.69282997, -1, 0.69601977], phase: 0.8209377}
        - length: 0.85058427
          radius: 0.39371985
          repeats: 6
          curves:
            - {points: [-0.5063381, 0.08083761, 0.45795158, 0.8031123, -0.8014546], phase: 0.8837098}
            - {points: [0.2019752, -0.66811335, -0.13049608], phase: 0.8119445}
            - {points: [0.5912178, -0.20513198, 0.32616866, -0.85588634, -0.5781501, 0.06679104], phase: 0.8960392}
      edges:
        - {from: 0, to: 1, place: 0.7310555, turns: [66.374825, 29.776379, 0], length_scale: 1.005003, radius_scale: 0.5740866, lag: 0.31027344}
        - {from: 1, to: 2, place: 0.67320704, turns: [42.078476, 12.787208, 31.989227], length_scale: 1.5, radius_scale: 0.9800811, lag: 0.278812}
        - {from: 2, to: 3, place: 1, turns: [43.722595, 28.680304, 91.36], length_scale: 1.1521611, radius_scale: 0.6400541, lag: 0.31128833}
        - {from: 3, to: 3, place: 1, turns: [0, 28.680304, 30.527792], length_scale: 0.9207674, radius_scale: 0.88772655, lag: 0.42394057}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 5
    way: rows
    fitness: 7.3400345
    generation: 80
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 80 --seed 24 --cell 5,rows --out body.yaml
      period: 0.82255715
      nodes:
        - length: 0.88661784
          radius: 0.27603912
          repeats: 1
          curves:
            - {points: [0.91312754, 0.22299631, -1, 0.1126576, 0.025046594, 0.21830939], phase: 0.38000655}
            - {points: [0.90692866, -0.8193505], phase: 0.99221456}
        - length: 0.8149783
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.21979535, -0.8828516, -0.10634887], phase: 0.09014854}
            - {points: [0.95101374, -0.32767573, -0.98087907, -0.80261827, 0.25727233], phase: 0.21418029}
            - {points: [-1, 0.9437216, -0.7194666], phase: 0.28888065}
        - length: 0.5903064
          radius: 0.12828745
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.24354577, 0.17346287], phase: 0.78362477}
      edges:
        - {from: 0, to: 1, place: 0.38260302, turns: [180, 167.2141, 12.601294], length_scale: 1.0428278, radius_scale: 1.4654939, lag: 0.03845552}
        - {from: 0, to: 1, place: 0.9960328, turns: [98.54864, 28.11639, 46.935524], length_scale: 0.82090706, radius_scale: 1.3008245, lag: 0.74910676}
        - {from: 1, to: 2, place: 0.9519412, turns: [98.86348, 27.257284, 27.543125], length_scale: 1.4192307, radius_scale: 0.65854216, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 9
    way: rows
    fitness: 6.185794
    generation: 75
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 75 --seed 24 --cell 9,rows --out body.yaml
      period: 0.9307215
      nodes:
        - length: 0.817296
          radius: 0.27193367
          repeats: 5
          curves:
            - {points: [-0.4596534, 1, 0.23467688, 0.2344563, 0.6988108, -0.5375845], phase: 0.9923025}
            - {points: [1, -0.4448386, 0.15164196], phase: 0.7429323}
            - {points: [0.5830987, -0.33909678, 0.7747478, -0.5000018, -0.4888402, -0.10370961], phase: 0.023914695}
        - length: 0.7589567
          radius: 0.28497025
          repeats: 4
          curves:
            - {points: [0.21979535, -0.9254768, -0.021098532], phase: 0.079999685}
            - {points: [1, -0.63011146, -0.98087907, -0.6930107, 0.25727233], phase: 0.2202696}
            - {points: [-1, 0.66305816, 0.62830067], phase: 0.23407686}
      edges:
        - {from: 0, to: 1, place: 0.51801723, turns: [141.86467, 111.05554, 35.021385], length_scale: 0.96887255, radius_scale: 0.6054653, lag: 0.108514786}
        - {from: 0, to: 1, place: 1, turns: [100.71854, 15.162037, 65.60222], length_scale: 0.94106513, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 1, turns: [91.37363, 30.362831, 59.146645], length_scale: 1.0579318, radius_scale: 0.8320875, lag: 0.9020785}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 8
    way: paddles
    fitness: 15.742453
    generation: 89
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 89 --seed 24 --cell 8,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7409767
          radius: 0.34317863
          repeats: 6
          curves:
            - {points: [-0.8919944, 0.2919337, 0.41532642, 0.11423708, -0.7973951], phase: 0.114088655}
            - {points: [0.6343162, -1, 0.021736696], phase: 0.28927875}
            - {points: [1, -0.61920506, 0.7747478, -1, -0.57815003, -0.036727197], phase: 0.7610595}
        - length: 0.8149783
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9985485, 0.29757538], phase: 0.1266844}
            - {points: [0.851555, -0.3703009, -0.98087907, -0.80261827, 0.25727233], phase: 0.21621007}
            - {points: [-1, 0.9437216, -0.22217298], phase: 0.28888065}
        - length: 0.5302252
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.24354577, 0.26480252], phase: 0.70344883}
      edges:
        - {from: 0, to: 1, place: 0.58296984, turns: [134.74017, 111.05554, 94.20948], length_scale: 1.1982366, radius_scale: 0.5, lag: 0.92888016}
        - {from: 0, to: 1, place: 0.97056836, turns: [39.886326, 43.842686, 76.92834], length_scale: 1.2658284, radius_scale: 0.68576443, lag: 0.78422475}
        - {from: 0, to: 2, place: 0.33277163, turns: [49.758797, 54.120766, 128.11703], length_scale: 1.1156076, radius_scale: 1.0445467, lag: 0.11758276}
        - {from: 1, to: 1, place: 0.98137283, turns: [134.66862, 27.257284, 56.406456], length_scale: 0.96050274, radius_scale: 0.79555166, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 5
    way: paddles
    fitness: 13.250605
    generation: 90
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 90 --seed 24 --cell 5,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.89361537
          radius: 0.37960082
          repeats: 5
          curves:
            - {points: [-0.93056005, 0.08083761, -0.30524194, 0.55469716, -0.5375845], phase: 0.9923025}
            - {points: [1, -0.42657068, -0.41669363], phase: 0.622161}
            - {points: [0.7333017, -1, 0.4093892, 0.1068994, -0.048380107, 0.12159486], phase: 0.65348166}
        - length: 0.8149783
          radius: 0.23960489
          repeats: 4
          curves:
            - {points: [0.21979535, -0.9254768, -0.067783244], phase: 0.079999685}
            - {points: [1, -0.42916423, -1, -0.6564748, 0.25727233], phase: 0.20200168}
            - {points: [-1, 0.84020334, 0.14724517], phase: 0.12345439}
        - length: 1
          radius: 0.18032481
          repeats: 5
          curves:
            - {points: [-1, -0.28951818, -0.13722402, -0.17955695], phase: 0.32540077}
            - {points: [-0.28906104, -0.9199871], phase: 0.07818699}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [95.46413, 111.05554, 78.31638], length_scale: 1.0348401, radius_scale: 0.52731913, lag: 0.8994485}
        - {from: 0, to: 1, place: 0.90542454, turns: [39.886326, 27.584225, 48.795723], length_scale: 0.9197526, radius_scale: 0.8633693, lag: 0.54674166}
        - {from: 1, to: 2, place: 0.97629845, turns: [115.669975, 27.439962, 69.74204], length_scale: 1.0224108, radius_scale: 0.50630945, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 6
    way: rows
    fitness: 7.816196
    generation: 84
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 84 --seed 24 --cell 6,rows --out body.yaml
      period: 0.79188526
      nodes:
        - length: 0.7409767
          radius: 0.3462233
          repeats: 5
          curves:
            - {points: [-0.8534288, 0.30817187, 0.65889883, 0.55469716, -0.691847], phase: 0.114088655}
            - {points: [0.6343162, -0.902571, -0.2705502], phase: 0.28927875}
            - {points: [0.6318132, -0.37563264, 0.7321226, -0.6278773, -0.88464534, 0.02213613], phase: 0.6605859}
        - length: 0.8149783
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.21979535, -0.8828516, -0.10634887], phase: 0.09014854}
            - {points: [0.95101374, -0.32767573, -1, -0.80261827, 0.25727233], phase: 0.07717082}
            - {points: [-1, 0.9437216, -0.7194666], phase: 0.28888065}
        - length: 0.5903064
          radius: 0.12828745
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.31864727, 0.17346287], phase: 0.78362477}
      edges:
        - {from: 0, to: 1, place: 0.3160551, turns: [176.75641, 146.31265, 94.20948], length_scale: 1.0997927, radius_scale: 0.5, lag: 0.96034163}
        - {from: 0, to: 1, place: 1, turns: [71.8552, 43.842686, 51.170555], length_scale: 0.94106513, radius_scale: 0.9800811, lag: 0.78422475}
        - {from: 0, to: 2, place: 0.5316891, turns: [31.490866, 107.28044, 107.65695], length_scale: 1.2911828, radius_scale: 1.1186333, lag: 0.0130496025}
        - {from: 1, to: 2, place: 0.9519412, turns: [98.86348, 27.257284, 59.146645], length_scale: 1.0893931, radius_scale: 0.79758143, lag: 0.79247093}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 4
    way: paddles
    fitness: 5.21297
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 4,paddles --out body.yaml
      period: 0.9047901
      nodes:
        - length: 0.48944718
          radius: 0.3968046
          repeats: 1
          curves:
            - {points: [-0.7321373, 0.18746904, 0.23021626, 0.35974014, -0.42354158], phase: 0.48968172}
            - {points: [0.6700192, -0.1821551], phase: 0.94693595}
        - length: 0.8311231
          radius: 0.25384936
          repeats: 1
          curves:
            - {points: [-0.26746368, 0.35203505, -0.919948], phase: 0.99162686}
        - length: 1
          radius: 0.18032481
          repeats: 5
          curves:
            - {points: [-1, 0.114406034, 0.041395754, -0.42921865], phase: 0.32540077}
            - {points: [-0.13276875, -0.3354133], phase: 0.07818699}
        - length: 0.6381318
          radius: 0.14737959
          repeats: 4
          curves:
            - {points: [-0.8479648, 0.5677078, -0.73651826], phase: 0.033636622}
            - {points: [0.49441946, -0.39170343, 0.21310982, 0.54528576, 0.6192416, -0.6305938], phase: 0.685688}
            - {points: [0.29404354, 0.6071595, -0.13828382, -0.7918799, 0.40139434], phase: 0.040165424}
      edges:
        - {from: 0, to: 0, place: 0.61867505, turns: [30.055168, 180, 154.83157], length_scale: 1.5, radius_scale: 0.5, lag: 0.37039226}
        - {from: 0, to: 1, place: 0.013803348, turns: [50.80645, 158.8092, 49.747604], length_scale: 1.0325844, radius_scale: 0.65404433, lag: 0.84442306}
        - {from: 0, to: 2, place: 0.6459574, turns: [21.386248, 48.057285, 144.92923], length_scale: 1.2023969, radius_scale: 1.1307642, lag: 0.7350726}
        - {from: 0, to: 3, place: 0.27889526, turns: [103.27312, 114.98937, 105.092316], length_scale: 1.301043, radius_scale: 0.5, lag: 0.84837204}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
  - size: 6
    way: paddles
    fitness: 10.3921175
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 6,paddles --out body.yaml
      period: 0.96451724
      nodes:
        - length: 0.87818915
          radius: 0.34317863
          repeats: 6
          curves:
            - {points: [-0.4941595, 0.3812436, 0.41532642, 0.11423708, -0.57006085], phase: 0.9892578}
            - {points: [0.30752325, -0.7341001, 0.021736696], phase: 0.28927875}
            - {points: [0.90054125, -0.61920506, 0.7747478, -1, -0.9861338, 0.1520414], phase: 0.6961069}
        - length: 0.65016097
          radius: 0.3084141
          repeats: 2
          curves:
            - {points: [-0.109027386, -0.9985485, 0.4254509], phase: 0.15205652}
            - {points: [0.4232735, -0.3703009, -0.9240455, -0.89648175, -0.002538234], phase: 0.19083795}
            - {points: [-0.30784842, 0.51949966, -0.22217298], phase: 0.28888065}
        - length: 0.3751508
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.39458886, 0.84178877, -0.61702347, 0.6829351], phase: 0.80798197}
      edges:
        - {from: 0, to: 1, place: 0.48249623, turns: [128.3464, 82.92293, 109.371864], length_scale: 1.0287508, radius_scale: 0.66136676, lag: 0.15316975}
        - {from: 0, to: 1, place: 1, turns: [39.886326, 43.842686, 67.06365], length_scale: 1.1308486, radius_scale: 0.68576443, lag: 0.78422475}
        - {from: 0, to: 2, place: 0.065856874, turns: [49.758797, 54.120766, 128.11703], length_scale: 1.1846198, radius_scale: 1.3063871, lag: 0.046540737}
        - {from: 1, to: 1, place: 1, turns: [144.89867, 27.257284, 52.57019], length_scale: 1.2730873, radius_scale: 0.5743067, lag: 0.7965305}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.03  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 24  # Seed of the random numbers
      training:
        population: 200  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 1000  # Length of a trial (steps)
        hidden: 1  # Hidden units for each input of the network
        stray: 1.5  # A trial fails this far from the path (body lengths)
        least_check: 0.1  # Share of a trial in which it can fail, while none survives
        start_angle: 90  # A trial starts facing up to this far off the path, which teaches sharp turns (degrees)
        seed: 1  # Seed of the random numbers
      laws:
        time_step: 0.05  # Length of one step (s)
        density: 1000  # Of the water; a body has 1000 (kg/m³)
        strength: 30000  # A joint's greatest torque, over the square of its thinner radius (N/m)
        swing: 60  # The angle that a curve asks for at its peak (degrees)
        look_ahead: 4  # The target lies as far ahead as it swims in this time (s)
        physics: solid  # Solid parts collide, and have joint stops and a hard limit of torque (solid, permeable)
        joint_stop: 70  # How far a joint of solid parts can turn each way (degrees)
      path:
        name: twisted-s
        points:
          - [-2, 0, 0]
          - [0, 0, 0]
          - [1.53, 0.3, 0]
          - [2.83, 1.17, 0]
          - [3.7, 2.47, 0]
          - [4, 4, 0]
          - [3.7, 5.53, 0]
          - [2.83, 6.83, 0]
          - [1.53, 7.7, 0]
          - [0, 8, 0]
          - [-1, 8, 0]
          - [-2.53, 8.15, 0.26]
          - [-3.83, 8.59, 1.01]
          - [-4.7, 9.23, 2.14]
          - [-5, 10, 3.46]
          - [-4.7, 10.77, 4.79]
          - [-3.83, 11.41, 5.91]
          - [-2.53, 11.85, 6.66]
          - [-1, 12, 6.93]
          - [2, 12, 6.93]
