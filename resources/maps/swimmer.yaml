format: morpheme-map/1
kind: swimmer
made_by: morpheme swim evolve --seed 24
sizes: [3, 4, 5, 6, 7, 8, 9, 10]
ways: [undulates, darts, paddles, rows, corkscrews]
rounds: [[13.160679, 3.6506097], [16.95612, 5.0049214], [20.256166, 6.4208217], [21.392567, 7.1318154], [21.993902, 8.30683], [21.993902, 8.101765], [21.993902, 8.729272], [22.50131, 9.117658], [22.50131, 9.400069], [22.50131, 9.526616], [22.50131, 9.764257], [22.50131, 9.755707], [24.308308, 9.932101], [24.308308, 10.062701], [24.308308, 10.458465], [24.308308, 10.509144], [24.308308, 10.61663], [24.308308, 10.689699], [25.11561, 10.850329], [25.11561, 11.020319], [25.11561, 11.2182665], [25.11561, 11.253249], [25.11561, 11.346151], [25.11561, 11.387366], [25.11561, 11.582182], [25.11561, 11.595843], [25.11561, 11.595843], [25.11561, 11.754094], [25.11561, 11.820466], [25.11561, 11.937053], [25.11561, 12.004409], [26.680555, 12.148569], [26.680555, 12.148569], [26.680555, 12.242064], [27.235563, 12.422803], [27.235563, 12.468547], [27.235563, 12.6322975], [27.235563, 12.698102], [27.235563, 12.723272], [27.235563, 12.723272], [27.235563, 12.739955], [27.982172, 12.907261], [27.982172, 13.122288], [29.501398, 13.324579], [29.501398, 13.43946], [29.501398, 13.43946], [29.501398, 13.722825], [29.501398, 13.474568], [29.501398, 13.516098], [29.501398, 13.577268], [29.501398, 13.850317], [29.501398, 13.850317], [29.501398, 14.072291], [29.501398, 14.1070175], [29.501398, 14.237438], [29.501398, 14.401447], [29.501398, 14.745238], [29.501398, 14.495152], [29.501398, 14.564585], [29.501398, 14.584169], [29.501398, 14.662593], [29.501398, 14.710412], [29.501398, 14.80299], [29.501398, 14.824782], [29.501398, 14.906272], [30.502197, 14.932609], [30.502197, 15.154188], [30.502197, 15.154188], [30.502197, 15.2457905], [30.502197, 15.2457905], [30.502197, 15.307612], [30.502197, 15.307612], [30.502197, 15.433832], [30.502197, 15.537663], [30.502197, 15.636423], [30.502197, 15.636423], [30.502197, 15.703978], [30.502197, 15.74873], [30.502197, 15.74873], [30.502197, 15.74873], [30.502197, 15.74873], [30.502197, 15.870255], [30.502197, 15.932728], [30.502197, 16.06465], [32.117596, 16.11948], [32.117596, 16.11948], [32.117596, 16.144148], [32.117596, 16.144148], [32.117596, 16.144148], [32.117596, 16.144148], [33.428493, 16.178644], [35.45959, 16.232094], [35.45959, 16.287823], [35.45959, 16.297823], [35.45959, 16.38955], [35.45959, 16.468315], [35.45959, 16.49079], [35.45959, 16.566679], [35.45959, 16.566679], [35.45959, 16.70665]]
champions:
  - size: 3
    way: darts
    fitness: 6.458821
    generation: 21
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 21 --seed 24 --cell 3,darts --out body.yaml
      period: 0.85184824
      nodes:
        - length: 0.69191474
          radius: 0.37010384
          repeats: 3
          curves:
            - {points: [0.11904919, -0.996608], phase: 0.66238034}
            - {points: [0.0591923, 0.58074653, 0.3782028, 0.02229333], phase: 0.7227336}
            - {points: [0.2508037, 0.28491616, 0.8368838, -1], phase: 0.49975377}
      edges:
        - {from: 0, to: 0, place: 0.67764056, turns: [84.855835, 115.65471, 129.38246], length_scale: 1.0723841, radius_scale: 0.680212, lag: 0.19733554}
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
    fitness: 7.155123
    generation: 43
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 43 --seed 24 --cell 4,darts --out body.yaml
      period: 0.87500435
      nodes:
        - length: 0.8976749
          radius: 0.35779294
          repeats: 6
          curves:
            - {points: [-0.5063381, -0.1282287, 0.1568622, -0.28183347], phase: 0.9923025}
            - {points: [1, -0.8447033, -0.7617545], phase: 0.6272354}
            - {points: [0.4491339, -0.16250679, 0.32007936, -1, -1, 0.26570854], phase: 0.8960392}
        - length: 0.6155954
          radius: 0.28789812
          repeats: 3
          curves:
            - {points: [0.021620236, -0.75709516], phase: 0.66238034}
            - {points: [0.35350895, 0.58074653, 0.11839223, 0.519587], phase: 0.8292965}
            - {points: [0.87800264, 0.28491616, 0.039184153, -0.91357887], phase: 0.49264959}
      edges:
        - {from: 0, to: 1, place: 0.9267372, turns: [62.173203, 28.680304, 71.995995], length_scale: 1.0283452, radius_scale: 0.6350202, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.67764056, turns: [115.54596, 127.894226, 156.23633], length_scale: 0.99322313, radius_scale: 0.9197249, lag: 0.19733554}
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
    fitness: 18.276232
    generation: 47
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 47 --seed 24 --cell 5,darts --out body.yaml
      period: 0.95538324
      nodes:
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.36019465, 0.1498498, 0.321957, 0.6988108, -1], phase: 0.7101644}
            - {points: [1, -1, 0.015647367], phase: 0.3643802}
            - {points: [-0.21866041, -0.34518605, 1, -0.91001534, -0.3325479, 0.799538], phase: 0.10409057}
        - length: 1
          radius: 0.24995673
          repeats: 4
          curves:
            - {points: [0.45727843, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -1, -0.6239985, 0.25727233], phase: 0.99496514}
            - {points: [-1, 0.631137, -0.27088743, 0.3052274], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.31273174, turns: [0, 21.007772, 9.885033], length_scale: 1.3196172, radius_scale: 0.5710824, lag: 0.6076348}
        - {from: 1, to: 1, place: 0.9519412, turns: [134.48595, 23.421019, 54.945023], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.7945007}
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
    fitness: 26.080673
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 24 --cell 5,undulates --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.10232712}
            - {points: [0.8254398, -0.1876216, -1, -0.44334897, 0.70788133], phase: 0.19692725}
            - {points: [-0.9411284, 0.89297736, 0.20813827], phase: 0.48475346}
        - length: 1
          radius: 0.18297431
          repeats: 4
          curves:
            - {points: [0.45727843, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -1, -0.65444505, -0.079669505], phase: 0.99496514}
            - {points: [-1, 0.631137, -0.46371558, 0.3052274], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [73.83642, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.7052269, lag: 0.7934858}
        - {from: 1, to: 1, place: 0.9519412, turns: [134.48595, 23.421019, 54.945023], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.7945007}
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
    fitness: 8.097022
    generation: 74
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 74 --seed 24 --cell 3,rows --out body.yaml
      period: 1.1440728
      nodes:
        - length: 0.90691555
          radius: 0.27269
          repeats: 1
          curves:
            - {points: [0.9476336, -0.5361377, -0.87544143, -0.48409477, 0.075790845, -0.33378804], phase: 0.20646122}
            - {points: [-0.16235577, 0.4648284, 0.7670274, 0.35096836, -0.77084273], phase: 0.5915213}
            - {points: [-0.038944125, -0.9176558], phase: 0.99221456}
        - length: 0.9189659
          radius: 0.1
          repeats: 1
          curves:
            - {points: [-0.71220946, -0.18673837], phase: 0.61777174}
            - {points: [1, -0.5751346, -0.47274864, -1, 0.6549055], phase: 0.5455416}
            - {points: [0.051453654, 0.74627876, 0.4111967, -0.30056667, -0.7175962], phase: 0.7564979}
      edges:
        - {from: 0, to: 1, place: 0.5936991, turns: [147.25221, 154.06119, 0], length_scale: 1.2112987, radius_scale: 1.5, lag: 0.786764}
        - {from: 0, to: 1, place: 0.9960328, turns: [82.65554, 63.008137, 46.935524], length_scale: 0.77828187, radius_scale: 1.3008245, lag: 0.56947213}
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
    fitness: 7.746176
    generation: 43
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 43 --seed 24 --cell 3,paddles --out body.yaml
      period: 1.1440728
      nodes:
        - length: 0.90691555
          radius: 0.27269
          repeats: 1
          curves:
            - {points: [0.9415443, -0.5361377, -0.87544143, -0.48409477, -0.08456098, -0.33378804], phase: 0.20646122}
            - {points: [-0.16235577, 0.4648284, 0.7670274, 0.35096836, -0.77084273], phase: 0.5915213}
            - {points: [-0.038944125, -0.9176558], phase: 0.99221456}
        - length: 0.9189659
          radius: 0.1
          repeats: 1
          curves:
            - {points: [-0.71220946, -0.18673837], phase: 0.61777174}
            - {points: [0.783722, -0.5751346, -0.47274864, -1, 0.6549055], phase: 0.5455416}
            - {points: [0.051453654, 0.9695535, 0.3787204, -0.30056667, -0.7175962], phase: 0.7564979}
      edges:
        - {from: 0, to: 1, place: 0.5936991, turns: [147.25221, 154.06119, 0], length_scale: 1.2112987, radius_scale: 1.3970083, lag: 0.786764}
        - {from: 0, to: 1, place: 0.9960328, turns: [82.65554, 63.008137, 46.935524], length_scale: 0.9234104, radius_scale: 1.3008245, lag: 0.56947213}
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
    fitness: 27.3939
    generation: 77
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 77 --seed 24 --cell 4,undulates --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.128475
          repeats: 4
          curves:
            - {points: [0.65010655, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.5448375, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.39771348, 0.068084136], phase: 0.3142528}
      edges:
        - {from: 0, to: 0, place: 1, turns: [77.85536, 17.392601, 90.019455], length_scale: 1.0569168, radius_scale: 0.7691647, lag: 0.7934858}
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
    fitness: 22.126135
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 24 --cell 3,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.6663447, -0.92953634, -0.60161275], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.56716496, 1], phase: 0.048754036}
            - {points: [-0.5331446, 0.48499358, 0.068084136], phase: 0.3142528}
      edges:
        - {from: 0, to: 0, place: 1, turns: [90.82559, 17.392601, 82.346924], length_scale: 1.0031279, radius_scale: 0.7691647, lag: 0.7934858}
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
    fitness: 32.340153
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 6,corkscrews --out body.yaml
      period: 0.64967346
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.21979535, -0.70423186, -0.17130151], phase: 0.13480344}
            - {points: [0.6772666, 0.11684391, -0.8782138, -0.56716496, 0.498815], phase: 0.57175815}
            - {points: [-0.9411284, 0.31246313, 0.068084136], phase: 0.41066688}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 5
          curves:
            - {points: [-1, -0.036889046, 0.5283101, -1], phase: 0.8603674}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.117851846, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
      edges:
        - {from: 0, to: 1, place: 1, turns: [96.67133, 0, 111.21025], length_scale: 0.9909493, radius_scale: 0.5, lag: 0.7934858}
        - {from: 1, to: 1, place: 0.73999834, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 13.72692
    generation: 51
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 51 --seed 24 --cell 6,darts --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.9456022
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.47982654], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.56716496, 0.498815], phase: 0.19692725}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.48475346}
        - length: 1
          radius: 0.24995673
          repeats: 5
          curves:
            - {points: [0.566886, -0.9254768, -0.3499213], phase: 0.079999685}
            - {points: [0.7784833, -0.5854565, -0.98087907, -0.6239985, 0.25727233], phase: 0.02845633}
            - {points: [-1, 0.631137, -0.2607386], phase: 0.094022736}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 1, place: 1, turns: [150.37904, 17.209923, 63.89631], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 20.92542
    generation: 75
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 75 --seed 24 --cell 3,undulates --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.65010655, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.56716496, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.48499358, 0.068084136], phase: 0.3142528}
      edges:
        - {from: 0, to: 0, place: 1, turns: [90.82559, 17.392601, 82.346924], length_scale: 1.0031279, radius_scale: 0.7691647, lag: 0.7934858}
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
    fitness: 27.357258
    generation: 83
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 83 --seed 24 --cell 4,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.128475
          repeats: 4
          curves:
            - {points: [0.65010655, -0.9254768, -0.17130151], phase: 0.0698508}
            - {points: [1, -0.1876216, -1, -0.5448375, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.39771348, 0.068084136], phase: 0.3142528}
      edges:
        - {from: 0, to: 0, place: 1, turns: [77.85536, 17.392601, 90.019455], length_scale: 0.9726814, radius_scale: 0.7691647, lag: 0.7934858}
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
    fitness: 28.273907
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 24 --cell 5,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [-0.23487315, -0.9254768, -0.17130151], phase: 0.79786164}
            - {points: [1, -0.5123848, -0.6935047, -0.56716496, 0.498815], phase: 0.19692725}
            - {points: [-0.9045925, 0.7062385, 0.068084136], phase: 0.23103222}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 4
          curves:
            - {points: [-1, -0.036889046, 0.5283101, -0.83558863], phase: 0.8603674}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.117851846, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 1, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 24.339697
    generation: 75
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 75 --seed 24 --cell 6,undulates --out body.yaml
      period: 0.73005235
      nodes:
        - length: 0.8465494
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.70423186, -0.17130151], phase: 0.040419135}
            - {points: [0.6772666, -0.15514527, -0.8782138, -0.56716496, 0.498815], phase: 0.57175815}
            - {points: [-0.9411284, 0.31246313, 0.068084136], phase: 0.41066688}
        - length: 0.8173207
          radius: 0.24995673
          repeats: 5
          curves:
            - {points: [0.45727843, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -1, -0.6239985, 0.25727233], phase: 0.99496514}
            - {points: [-1, 0.631137, -0.27088743, 0.3052274], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [96.67133, 0, 111.21025], length_scale: 1.0051577, radius_scale: 0.5, lag: 0.7934858}
        - {from: 1, to: 1, place: 1, turns: [134.48595, 23.421019, 54.945023], length_scale: 1.0914229, radius_scale: 0.8320875, lag: 0.7945007}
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
    fitness: 5.154763
    generation: 84
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 84 --seed 24 --cell 4,rows --out body.yaml
      period: 0.90022314
      nodes:
        - length: 0.47564474
          radius: 0.4
          repeats: 1
          curves:
            - {points: [0.9586611, 0.5305002, -0.005618453, 0.05954373], phase: 0.29076427}
            - {points: [0.7897756, -0.22072077], phase: 0.86168563}
        - length: 1
          radius: 0.20239468
          repeats: 1
          curves:
            - {points: [0.18314528, 0.35203505, -1], phase: 0.9561059}
        - length: 1
          radius: 0.11790938
          repeats: 4
          curves:
            - {points: [-1, 0.30926394, -0.27524835, -0.09836615], phase: 0.32540077}
        - length: 0.6381318
          radius: 0.15011978
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.4053262, -0.91107845], phase: 0.9778179}
            - {points: [0.8658674, -0.9803368, 0.12988925, 0.8801978, 0.1381861, -0.13127035], phase: 0.6958368}
            - {points: [0.4462763, 0.8254398, -0.9725193, -0.21745503, 0.58610344], phase: 0.8371884}
      edges:
        - {from: 0, to: 0, place: 0.30609053, turns: [45.58291, 176.95845, 154.83157], length_scale: 1.3366013, radius_scale: 0.74047524, lag: 0.48710403}
        - {from: 0, to: 1, place: 0.3202986, turns: [35.09603, 180, 61.256397], length_scale: 1.0325844, radius_scale: 0.7088481, lag: 0.82919973}
        - {from: 0, to: 2, place: 0.3607747, turns: [23.943758, 50.432117, 163.37984], length_scale: 0.936497, radius_scale: 1.2961905, lag: 0.80814433}
        - {from: 0, to: 3, place: 0.40575588, turns: [82.08232, 114.98937, 99.61194], length_scale: 1.2178224, radius_scale: 0.88321084, lag: 0.95392007}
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
    fitness: 10.418563
    generation: 69
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 69 --seed 24 --cell 10,darts --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, 0.25900972], phase: 0.79786164}
            - {points: [1, -0.70521295, -0.84573746, -0.56716496, 0.498815], phase: 0.19692725}
            - {points: [-0.9817238, 0.7062385, 0.068084136], phase: 0.48475346}
        - length: 1
          radius: 0.2749783
          repeats: 6
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -0.50270635], phase: 0.91212654}
            - {points: [0.7764001, -0.18908757, 0.28966632], phase: 0.6272354}
            - {points: [0.5323545, -0.584699, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 5
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.20962107, 0.001904577, 0.32007936, -0.8491223, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 7
          curves:
            - {points: [-0.65654117, 0.75269145, -0.18616891, -1], phase: 0.74873006}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.52220565, -0.584699, 0.5535029, -0.5000018, -0.35893494, 0.009957507], phase: 0.456594}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 76.86654], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.73187923, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.6269011, lag: 0.36000282}
        - {from: 2, to: 3, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.0821342, radius_scale: 0.7771041, lag: 0.41379172}
        - {from: 3, to: 3, place: 0.8100254, turns: [0, 28.680304, 64.68882], length_scale: 1.3805103, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 18.142694
    generation: 31
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 31 --seed 24 --cell 9,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.542874, 0.08083761, 0.321957, 0.65009636, -0.5375845], phase: 0.9923025}
            - {points: [0.6343162, -0.8447033, 0.5900723], phase: 0.6272354}
            - {points: [0.5323545, -0.33909678, 0.7747478, -0.59743077, -0.88464534, 0.5458168], phase: 0.8960392}
        - length: 0.9343288
          radius: 0.25208798
          repeats: 4
          curves:
            - {points: [0.23400374, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [0.851555, -0.33173528, -1, -0.6239985, 0.25727233], phase: 0.3511898}
            - {points: [-1, 0.631137, 0.26903138], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [137.115, 111.05554, 94.20948], length_scale: 0.96887255, radius_scale: 0.52731913, lag: 0.96034163}
        - {from: 0, to: 1, place: 1, turns: [39.886326, 28.680304, 48.795723], length_scale: 0.94106513, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.9519412, turns: [115.669975, 30.362831, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 10.822984
    generation: 84
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 84 --seed 24 --cell 9,darts --out body.yaml
      period: 0.70447725
      nodes:
        - length: 0.9131258
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.20558695, -1, -0.17130151], phase: 0.6984029}
            - {points: [1, -0.1876216, -0.9594046, -0.56716496, 0.7423874], phase: 0.19692725}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.2848211}
        - length: 0.8976749
          radius: 0.31851688
          repeats: 5
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.4874638, 0.15164196], phase: 0.51559806}
            - {points: [0.20962107, 0.30839986, 0.32007936, -0.2726676, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2548836
          repeats: 7
          curves:
            - {points: [-0.5773801, 0.08489715, 0.49380404, -1], phase: 0.8299209}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.52220565, -1, 0.5535029, -0.771991, -0.35893494, 0.18045819], phase: 0.6585561}
      edges:
        - {from: 0, to: 1, place: 0.9330176, turns: [70.00015, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.2534399}
        - {from: 2, to: 2, place: 1, turns: [0, 46.948235, 64.68882], length_scale: 1.3805103, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 9.307591
    generation: 87
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 87 --seed 24 --cell 7,rows --out body.yaml
      period: 0.9115402
      nodes:
        - length: 0.86844623
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.6321838, 0.08083761, 0.321957, 0.45320868, -0.5375845], phase: 0.9923025}
            - {points: [0.50238115, -0.8447033, 0.15164196], phase: 0.6718904}
            - {points: [0.43289575, -0.2294892, 1, -0.59743077, -0.88464534, 0.25758946], phase: 0.8960392}
        - length: 0.71339643
          radius: 0.30171585
          repeats: 3
          curves:
            - {points: [0.311135, -1, -0.22813508], phase: 0.821204}
            - {points: [1, -0.1876216, -0.71786195, -0.57528406, -0.045163363], phase: 0.881298}
            - {points: [-0.9451879, 0.5824225, 0.15739402], phase: 0.65423924}
        - length: 1
          radius: 0.24995673
          repeats: 3
          curves:
            - {points: [0.566886, -0.9254768, -0.13882521], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -0.98087907, -0.85539234, 0.056325108], phase: 0.99496514}
            - {points: [-1, 0.631137, -0.120684475], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.42464778, turns: [153.0081, 111.05554, 54.933434], length_scale: 0.96887255, radius_scale: 0.75769806, lag: 0.94613326}
        - {from: 0, to: 2, place: 0.8100254, turns: [39.886326, 5.845392, 48.795723], length_scale: 1.0283452, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.9563599, turns: [90.82559, 26.709246, 83.44299], length_scale: 0.79710627, radius_scale: 0.65448266, lag: 0.5438241}
        - {from: 2, to: 2, place: 0.7834703, turns: [134.48595, 30.362831, 54.945023], length_scale: 0.9209223, radius_scale: 0.59460443, lag: 0.79247093}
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
    fitness: 9.00366
    generation: 28
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 28 --seed 24 --cell 7,darts --out body.yaml
      period: 0.87500435
      nodes:
        - length: 0.8976749
          radius: 0.29659536
          repeats: 4
          curves:
            - {points: [-0.5063381, 0.3710947, 0.17513013, -0.95368737], phase: 0.09277606}
            - {points: [0.8717993, -0.8447033, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.16250679, 0.45404416, -0.69282997, -0.88464534, 0.30630392], phase: 0.8016549}
        - length: 1
          radius: 0.3008579
          repeats: 6
          curves:
            - {points: [-0.80065477, 0.08083761, 0.321957, 0.6988108, -0.6756089], phase: 0.8715312}
            - {points: [0.6343162, -0.8447033, 0.15164196], phase: 0.44151145}
            - {points: [0.91598105, -0.8871347, 0.32616866, -1, -0.88464534, 0.18045819], phase: 0.8960392}
      edges:
        - {from: 0, to: 1, place: 0.8100254, turns: [62.173203, 29.959059, 55.372177], length_scale: 1.0435685, radius_scale: 0.7608659, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.9592135, turns: [39.886326, 38.910347, 48.795723], length_scale: 1.0283452, radius_scale: 0.56499314, lag: 0.41379172}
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
    fitness: 15.841824
    generation: 73
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 73 --seed 24 --cell 10,undulates --out body.yaml
      period: 0.82687235
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.7092725, -1, -0.56716496, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.3142528}
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.542874, 0.08083761, 0.321957, 0.65009636, -0.5375845], phase: 0.9923025}
            - {points: [0.6343162, -0.8447033, 0.5900723], phase: 0.6272354}
            - {points: [0.5323545, -0.33909678, 0.7747478, -0.59743077, -0.88464534, 0.5458168], phase: 0.8960392}
        - length: 0.9343288
          radius: 0.25208798
          repeats: 4
          curves:
            - {points: [0.23400374, -0.9254768, -0.10634887], phase: 0.2687683}
            - {points: [0.851555, -0.33173528, -1, -0.6239985, 0.25727233], phase: 0.3511898}
            - {points: [-1, 0.631137, 0.26903138], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.36476958, turns: [137.115, 111.05554, 94.20948], length_scale: 0.96887255, radius_scale: 0.52731913, lag: 0.10952973}
        - {from: 1, to: 2, place: 1, turns: [39.886326, 28.680304, 48.795723], length_scale: 0.94106513, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 2, to: 2, place: 0.9519412, turns: [115.669975, 30.362831, 59.146645], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 22.972744
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 24 --cell 7,undulates --out body.yaml
      period: 0.73005235
      nodes:
        - length: 0.8465494
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.70423186, -0.17130151], phase: 0.040419135}
            - {points: [0.6772666, -0.15514527, -0.8782138, -0.56716496, 0.498815], phase: 0.57175815}
            - {points: [-0.9411284, 0.31246313, 0.068084136], phase: 0.41066688}
        - length: 0.8173207
          radius: 0.26700678
          repeats: 6
          curves:
            - {points: [0.45727843, -0.9254768, -0.10634887], phase: 0.079999685}
            - {points: [0.851555, -0.13890712, -1, -0.6239985, 0.25727233], phase: 0.99496514}
            - {points: [-1, 0.631137, -0.27088743, 0.3052274], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [96.67133, 0, 111.21025], length_scale: 1.0051577, radius_scale: 0.5, lag: 0.7934858}
        - {from: 1, to: 1, place: 1, turns: [134.48595, 23.421019, 54.945023], length_scale: 1.0914229, radius_scale: 0.8320875, lag: 0.7945007}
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
    fitness: 17.384748
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 7,paddles --out body.yaml
      period: 1.0319351
      nodes:
        - length: 0.8449009
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.19578329, 0.08083761, 0.321957, 0.62573916, -0.90497285, -0.16129386], phase: 0.9923025}
            - {points: [0.50238115, -1, 0.460167], phase: 0.4049756}
            - {points: [0.5323545, -0.43043643, 1, -0.26860803, -0.35081583, 0.39358407], phase: 0.8960392}
        - length: 0.9723951
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.3578197, -0.9254768, -0.063723706], phase: 0.056657314}
            - {points: [1, -0.7742251, -1, -0.6239985, -0.47953415], phase: 0.049768925}
            - {points: [-0.9411284, 1, 0.0437269], phase: 0.17013913}
        - length: 0.83437073
          radius: 0.1476563
          repeats: 3
          curves:
            - {points: [0.6399577, -1, -0.5772555], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -1, -0.6239985, 0.5191127], phase: 0.99496514}
            - {points: [-1, 0.21909368, -0.1795478], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.42769244, turns: [148.44112, 52.23281, 71.37457], length_scale: 1.1830133, radius_scale: 0.52731913, lag: 0.89335924}
        - {from: 0, to: 2, place: 0.7775491, turns: [0, 0, 85.33159], length_scale: 1.0283452, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 1, turns: [90.82559, 26.709246, 84.53907], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.79247093}
        - {from: 2, to: 2, place: 0.9519412, turns: [145.4467, 30.362831, 54.945023], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 29.402845
    generation: 45
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 45 --seed 24 --cell 7,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.56716496, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.3142528}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 6
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.584699, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 1, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 6.6749034
    generation: 38
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 38 --seed 24 --cell 10,rows --out body.yaml
      period: 1.2
      nodes:
        - length: 0.86844623
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.19578329, 0.08083761, 0.321957, 0.40043467, -0.5375845], phase: 0.9923025}
            - {points: [0.50238115, -0.8447033, 0.15164196], phase: 0.48413664}
            - {points: [0.5323545, -0.43043643, 1, -0.59743077, -0.35081583, 0.39358407], phase: 0.8960392}
        - length: 0.83437073
          radius: 0.24995673
          repeats: 4
          curves:
            - {points: [0.6399577, -0.81383944, -0.5772555], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -0.98087907, -0.6239985, 0.5191127], phase: 0.99496514}
            - {points: [-1, 0.631137, 0.013280347], phase: 0.28888065}
      edges:
        - {from: 0, to: 0, place: 0.42464778, turns: [148.44112, 111.05554, 71.37457], length_scale: 1.1830133, radius_scale: 0.52731913, lag: 0.89335924}
        - {from: 0, to: 1, place: 0.7775491, turns: [0, 17.53687, 48.795723], length_scale: 1.0283452, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.9519412, turns: [134.48595, 30.362831, 54.945023], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 27.804203
    generation: 63
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 63 --seed 24 --cell 10,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.56716496, 0.498815], phase: 0.048754036}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.3142528}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 6
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.91212654}
            - {points: [0.7764001, -0.18908757, 0.28966632], phase: 0.6272354}
            - {points: [0.5323545, -0.584699, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 5
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.20962107, 0.001904577, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 7
          curves:
            - {points: [-0.65654117, 0.17623681, 0.20354691, -1], phase: 0.8299209}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.52220565, -0.584699, 0.5535029, -0.5000018, -0.35893494, 0.18045819], phase: 0.6585561}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.41379172}
        - {from: 2, to: 3, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.0821342, radius_scale: 0.7771041, lag: 0.41379172}
        - {from: 3, to: 3, place: 0.8100254, turns: [0, 28.680304, 64.68882], length_scale: 1.3805103, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 30.261635
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 9,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.86441135
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.72681963}
            - {points: [1, -0.1876216, -1, -0.56716496, 0.498815], phase: 0.19692725}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.48475346}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 5
          curves:
            - {points: [-0.7336724, -0.036889046, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.20962107, 0.001904577, 0.32007936, -0.69282997, -0.88464534, 0.18045819], phase: 0.8067293}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 7
          curves:
            - {points: [-0.65654117, 0.17623681, 0.5283101, -1], phase: 0.8299209}
            - {points: [0.7764001, -0.78786975, 0.15164196], phase: 0.6272354}
            - {points: [0.52220565, -0.584699, 0.5535029, -0.5000018, -0.35893494, 0.18045819], phase: 0.6585561}
      edges:
        - {from: 0, to: 1, place: 1, turns: [90.82559, 17.392601, 62.982914], length_scale: 0.9919642, radius_scale: 0.5, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.8100254, turns: [44.45331, 28.680304, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.41379172}
        - {from: 2, to: 2, place: 0.8100254, turns: [0, 28.680304, 64.68882], length_scale: 1.3805103, radius_scale: 0.7771041, lag: 0.41379172}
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
    fitness: 35.45959
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 8,corkscrews --out body.yaml
      period: 0.64967346
      nodes:
        - length: 0.8465494
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.21979535, -0.70423186, -0.17130151], phase: 0.13480344}
            - {points: [0.6772666, 0.11684391, -0.8782138, -0.56716496, 0.498815], phase: 0.57175815}
            - {points: [-0.9411284, 0.31246313, 0.068084136], phase: 0.41066688}
        - length: 0.6435477
          radius: 0.2749783
          repeats: 7
          curves:
            - {points: [-0.41499853, 0.17623681, 0.5283101, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.6843515, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.584699, 0.5535029, -0.5608949, -0.6573111, 0.18045819], phase: 0.8067293}
      edges:
        - {from: 0, to: 1, place: 1, turns: [96.67133, 0, 111.21025], length_scale: 0.9909493, radius_scale: 0.5, lag: 0.7934858}
        - {from: 1, to: 1, place: 0.8100254, turns: [28.01217, 28.680304, 58.112366], length_scale: 1.3805103, radius_scale: 0.7771041, lag: 0.4432234}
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
    fitness: 13.004656
    generation: 57
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 57 --seed 24 --cell 8,darts --out body.yaml
      period: 0.80312407
      nodes:
        - length: 0.76373476
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.9254768, -0.17130151], phase: 0.040419135}
            - {points: [1, -0.1876216, -0.6752368, -0.56716496, 0.498815], phase: 0.31059438}
            - {points: [-0.9411284, 0.7062385, 0.5653778], phase: 0.48475346}
        - length: 0.8976749
          radius: 0.2749783
          repeats: 5
          curves:
            - {points: [-0.7336724, 0.013855204, 0.68663216, -1], phase: 0.9374987}
            - {points: [0.7764001, -0.6782622, 0.15164196], phase: 0.6272354}
            - {points: [0.8023139, -0.117851846, 0.32007936, -0.69282997, -0.9293003, 0.18045819], phase: 0.8067293}
        - length: 0.9456022
          radius: 0.18236539
          repeats: 3
          curves:
            - {points: [0.21979535, -0.4261534, -0.45749906], phase: 0.040419135}
            - {points: [1, -0.1876216, -1, -0.64226645, 0.498815], phase: 0.19692725}
            - {points: [-0.9411284, 0.7062385, 0.068084136], phase: 0.48475346}
        - length: 1
          radius: 0.24995673
          repeats: 5
          curves:
            - {points: [0.566886, -0.9254768, -0.3499213], phase: 0.079999685}
            - {points: [0.7784833, -0.5854565, -0.98087907, -0.6239985, 0.31816542], phase: 0.02845633}
            - {points: [-1, 0.020176291, -0.14301196], phase: 0.094022736}
      edges:
        - {from: 0, to: 1, place: 1, turns: [87.902725, 17.392601, 62.982914], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.7934858}
        - {from: 1, to: 2, place: 0.8100254, turns: [48.289574, 16.25811, 48.795723], length_scale: 1.3734062, radius_scale: 0.7771041, lag: 0.14078766}
        - {from: 2, to: 3, place: 1, turns: [90.82559, 17.392601, 17.130405], length_scale: 1.0031279, radius_scale: 0.7782986, lag: 0.7934858}
        - {from: 3, to: 3, place: 1, turns: [150.37904, 17.209923, 63.89631], length_scale: 1.1015718, radius_scale: 1.0381092, lag: 0.77724767}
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
    fitness: 6.2000737
    generation: 87
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 87 --seed 24 --cell 9,rows --out body.yaml
      period: 0.9024062
      nodes:
        - length: 0.9813014
          radius: 0.29659536
          repeats: 4
          curves:
            - {points: [-0.065878004, 0.3710947, 0.25632095, -0.95368737], phase: 0.09277606}
            - {points: [0.67085207, -0.8447033, 0.15164196], phase: 0.6272354}
            - {points: [0.7008254, -0.16250679, 0.32007936, -0.97293824, -0.7587996, 0.13580324], phase: 0.9457686}
        - length: 0.7539672
          radius: 0.4
          repeats: 5
          curves:
            - {points: [-0.6788686, -0.16679433, 0.033729643, 0.29082707, -0.3955006], phase: 0.9923025}
            - {points: [0.591691, -0.6015552, -0.8447033, 0.21456483], phase: 0.7236495}
            - {points: [0.5323545, 0.06685722, -0.46138212, -0.7659017, -0.88464534, 0.18045819], phase: 0.8960392}
        - length: 0.5234634
          radius: 0.15225014
          repeats: 4
          curves:
            - {points: [-0.44320524, -0.11249831], phase: 0.26597673}
            - {points: [-0.27197897, 0.6686244], phase: 0.12440729}
            - {points: [0.7140877, 0.35399115, -0.08300929, -0.29934716, -0.7899988, 1], phase: 0.92493564}
        - length: 0.8073413
          radius: 0.4
          repeats: 3
          curves:
            - {points: [-0.15854813, -0.84312296], phase: 0.48608494}
            - {points: [0.31372476, 0.6062612, -0.42061478, -0.15098953, -0.6069739], phase: 0.046743035}
      edges:
        - {from: 0, to: 1, place: 0.9297818, turns: [62.173203, 28.680304, 52.814667], length_scale: 1.0435685, radius_scale: 0.6746007, lag: 0.41379172}
        - {from: 0, to: 2, place: 0.63425267, turns: [114.23901, 141.45026, 94.7135], length_scale: 1.2575916, radius_scale: 1.1465148, lag: 0.69937766}
        - {from: 1, to: 3, place: 0.7897277, turns: [57.971577, 2.5571651, 48.795723], length_scale: 1.0283452, radius_scale: 0.68576443, lag: 0.41379172}
        - {from: 1, to: 3, place: 0.44907996, turns: [168.08882, 67.93633, 112.014755], length_scale: 0.6620252, radius_scale: 1.0993912, lag: 0.15623283}
        - {from: 3, to: 3, place: 1, turns: [87.10542, 24.476788, 67.139404], length_scale: 0.8641346, radius_scale: 0.6076813, lag: 0.8307208}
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
    fitness: 16.293545
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 10,paddles --out body.yaml
      period: 0.7836647
      nodes:
        - length: 0.7409767
          radius: 0.34043843
          repeats: 5
          curves:
            - {points: [-0.36628395, 0.18029633, 0.8375186, 0.19948745, -1], phase: 0.015644789}
            - {points: [0.37653542, -0.8447033, 0.15164196], phase: 0.6272354}
            - {points: [-0.33909678, 0.7747478, -1, -0.88464534, 0.42809016], phase: 0.7610595}
        - length: 1
          radius: 0.23260218
          repeats: 4
          curves:
            - {points: [0.25430143, -0.94171494, -0.05154508], phase: 0.14901187}
            - {points: [0.973613, -0.32767573, -0.68143606, -1, -0.7315763, 0.25727233], phase: 0.19489749}
            - {points: [-1, 0.40583253, 0.36443055], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [120.49119, 111.05554, 126.36104], length_scale: 0.96887255, radius_scale: 0.52427447, lag: 0.96034163}
        - {from: 0, to: 1, place: 1, turns: [166.48174, 83.33182, 34.23641], length_scale: 1.1766543, radius_scale: 0.8490772, lag: 0.15485808}
        - {from: 0, to: 1, place: 1, turns: [55.231388, 28.680304, 56.833614], length_scale: 1.1308486, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 0.9519412, turns: [115.669975, 30.362831, 59.146645], length_scale: 1.2558343, radius_scale: 0.7366883, lag: 0.79247093}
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
    fitness: 17.232996
    generation: 56
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 56 --seed 24 --cell 8,undulates --out body.yaml
      period: 1.0319351
      nodes:
        - length: 0.8449009
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.19578329, 0.08083761, 0.321957, 0.62573916, -0.90497285, -0.16129386], phase: 0.9923025}
            - {points: [0.50238115, -1, 0.15164196], phase: 0.4049756}
            - {points: [0.5323545, -0.43043643, 1, -0.26860803, -0.35081583, 0.39358407], phase: 0.8960392}
        - length: 1
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.3578197, -0.9254768, -0.063723706], phase: 0.056657314}
            - {points: [1, -0.1876216, -1, -0.6239985, -0.47953415], phase: 0.049768925}
            - {points: [-0.9411284, 1, 0.0437269], phase: 0.17013913}
        - length: 0.83437073
          radius: 0.1476563
          repeats: 4
          curves:
            - {points: [0.6399577, -1, -0.5772555], phase: 0.079999685}
            - {points: [0.851555, -0.32767573, -1, -0.6239985, 0.5191127], phase: 0.99496514}
            - {points: [-1, 0.21909368, -0.1795478], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 0.42769244, turns: [148.44112, 52.23281, 71.37457], length_scale: 1.1830133, radius_scale: 0.52731913, lag: 0.89335924}
        - {from: 0, to: 2, place: 0.7775491, turns: [0, 17.53687, 85.33159], length_scale: 1.0283452, radius_scale: 0.8633693, lag: 0.41379172}
        - {from: 1, to: 1, place: 1, turns: [90.82559, 26.709246, 84.53907], length_scale: 1.0031279, radius_scale: 0.72856927, lag: 0.79247093}
        - {from: 2, to: 2, place: 0.9519412, turns: [145.4467, 30.362831, 54.945023], length_scale: 1.1015718, radius_scale: 0.8320875, lag: 0.79247093}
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
    fitness: 16.934462
    generation: 64
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 64 --seed 24 --cell 9,undulates --out body.yaml
      period: 0.8320747
      nodes:
        - length: 0.96343946
          radius: 0.36235994
          repeats: 5
          curves:
            - {points: [-0.23231918, 0.11940324, 0.6988108, -0.96143436], phase: 0.120177984}
            - {points: [0.94081146, -0.24795097, 0.13540381], phase: 0.6272354}
            - {points: [0.43898502, -0.16250679, -0.1812739, -0.69282997, -0.88464534, 0.18045819], phase: 0.95185786}
        - length: 0.9731824
          radius: 0.3352625
          repeats: 7
          curves:
            - {points: [-0.89808375, -0.0470379, -0.7254043, 0.2165088, -0.63704324], phase: 0.9517071}
            - {points: [0.6322864, -0.91777503, 0.31402355], phase: 0.8088998}
            - {points: [0.6460216, -0.88104534, -0.3598936, -0.9445214, -0.47057223, 0.18045819], phase: 0.9467835}
        - length: 0.6508549
          radius: 0.3450054
          repeats: 7
          curves:
            - {points: [-0.68495786, 0.25539783, 0.45389205, 1, -0.56194174], phase: 0.9912876}
            - {points: [0.5145598, -0.95025134, -0.039156407], phase: 0.6830541}
            - {points: [0.09392416, -0.45885321, 0.2551267, -0.5223293, -0.88464534, 0.18045819], phase: 0.86762244}
      edges:
        - {from: 0, to: 1, place: 0.9784963, turns: [76.97022, 25.757435, 48.795723], length_scale: 1.0283452, radius_scale: 0.56600803, lag: 0.47366992}
        - {from: 1, to: 2, place: 0.8090105, turns: [39.886326, 19.72902, 52.44931], length_scale: 0.9897796, radius_scale: 0.7872529, lag: 0.41379172}
        - {from: 2, to: 2, place: 0.884112, turns: [0, 28.680304, 27.970282], length_scale: 1.2120395, radius_scale: 0.8278483, lag: 0.3478242}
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
    fitness: 4.3008904
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 4,paddles --out body.yaml
      period: 0.90022314
      nodes:
        - length: 0.5535879
          radius: 0.39832693
          repeats: 1
          curves:
            - {points: [0.4755758, 0.5305002, -0.005618453, -0.69756055], phase: 0.23291582}
            - {points: [0.7897756, -0.22072077], phase: 0.94693595}
        - length: 0.979279
          radius: 0.23984393
          repeats: 1
          curves:
            - {points: [0.18314528, 0.35203505, -0.919948], phase: 0.9561059}
        - length: 0.97644305
          radius: 0.11790938
          repeats: 5
          curves:
            - {points: [-0.6774262, 0.52441955, -0.5553566, -0.17346764], phase: 0.32540077}
        - length: 0.6381318
          radius: 0.15011978
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.5677078, -0.91107845], phase: 0.9778179}
            - {points: [0.8658674, -0.5439362, 0.12988925, 0.93297184, 0.1381861, -0.5940579], phase: 0.46444303}
            - {points: [0.29404354, 0.6071595, -0.9725193, -0.21745503, 0.50288284], phase: 0.8371884}
      edges:
        - {from: 0, to: 0, place: 0.30609053, turns: [45.58291, 176.95845, 154.83157], length_scale: 1.3974943, radius_scale: 0.5263345, lag: 0.48710403}
        - {from: 0, to: 1, place: 0.10818766, turns: [35.09603, 175.22627, 48.834206], length_scale: 1.0325844, radius_scale: 0.7088481, lag: 0.79367876}
        - {from: 0, to: 2, place: 0.3120602, turns: [32.347008, 62.67163, 144.92923], length_scale: 0.9527351, radius_scale: 1.2505207, lag: 0.80814433}
        - {from: 0, to: 3, place: 0.27889526, turns: [82.08232, 114.98937, 103.63088], length_scale: 1.3974571, radius_scale: 0.88321084, lag: 0.84837204}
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
    fitness: 11.308371
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 24 --cell 5,rows --out body.yaml
      period: 0.7398217
      nodes:
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.39876032, 0.2229215, 0.16769448, 0.65009636, -0.39956015], phase: 0.9923025}
            - {points: [0.23242176, -0.8447033, 0.15164196], phase: 0.6272354}
            - {points: [0.15684703, -0.24775714, 0.7747478, -0.7313956, -1, 0.79344875], phase: 0.8960392}
        - length: 0.7409767
          radius: 0.4
          repeats: 7
          curves:
            - {points: [-1, 0.1356414, -0.6746601, 0.32002708, -0.67763865], phase: 0.88776934}
            - {points: [0.6322864, -1, -0.035096884], phase: 0.76120025}
            - {points: [0.6460216, -0.88104534, 0.3444366, -0.4451981, -0.47057223, 0.9720684], phase: 0.06755483}
        - length: 0.698213
          radius: 0.18147972
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.5677078, -0.91107845], phase: 0.9017015}
            - {points: [0.8232422, -0.5439362, -0.16442743, 1, -0.1865771, -0.0744368], phase: 0.10212908}
            - {points: [0.5558839, 0.49349236, -1, 0.1113677, 0.52724004], phase: 0.8371884}
      edges:
        - {from: 0, to: 1, place: 0.44393063, turns: [137.115, 101.00818, 94.20948], length_scale: 0.761836, radius_scale: 0.6440309, lag: 0.35005742}
        - {from: 0, to: 1, place: 0.92166275, turns: [23.262508, 19.363659, 86.61034], length_scale: 0.94106513, radius_scale: 0.5741271, lag: 0.41379172}
        - {from: 1, to: 2, place: 0.96225816, turns: [39.886326, 24.478682, 56.83361], length_scale: 1.0841639, radius_scale: 0.8095804, lag: 0.41379172}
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
    fitness: 14.4099045
    generation: 84
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 84 --seed 24 --cell 5,paddles --out body.yaml
      period: 0.7398217
      nodes:
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.39876032, 0.2229215, 0.16769448, 0.65009636, -0.39956015], phase: 0.9923025}
            - {points: [0.23242176, -0.8447033, 0.15164196], phase: 0.6272354}
            - {points: [0.15684703, -0.24775714, 0.7747478, -0.7313956, -1, 0.79344875], phase: 0.8960392}
        - length: 0.7409767
          radius: 0.4
          repeats: 7
          curves:
            - {points: [-1, 0.1356414, -0.6746601, 0.32002708, -0.67763865], phase: 0.88776934}
            - {points: [0.6322864, -1, -0.016828954], phase: 0.76120025}
            - {points: [0.6460216, -0.88104534, 0.3444366, -0.5060912, -0.47057223, 0.68790066], phase: 0.06755483}
        - length: 0.74286795
          radius: 0.15011978
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.5677078, -0.91107845], phase: 0.9017015}
            - {points: [0.8232422, -0.5439362, 0.091323584, 1, 0.018429667, -0.0744368], phase: 0.10212908}
            - {points: [0.5558839, 0.66602284, -1, -0.21745503, 0.52724004], phase: 0.8371884}
      edges:
        - {from: 0, to: 1, place: 0.44393063, turns: [137.115, 101.00818, 94.20948], length_scale: 0.96887255, radius_scale: 0.6440309, lag: 0.35005742}
        - {from: 0, to: 1, place: 0.92166275, turns: [23.262508, 19.363659, 48.795723], length_scale: 0.94106513, radius_scale: 0.5741271, lag: 0.41379172}
        - {from: 1, to: 2, place: 0.96225816, turns: [39.886326, 24.478682, 56.83361], length_scale: 1.0973574, radius_scale: 0.8095804, lag: 0.41379172}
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
    fitness: 7.995525
    generation: 67
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 67 --seed 24 --cell 8,rows --out body.yaml
      period: 1.1581572
      nodes:
        - length: 0.8335342
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.24061726, 0.08083761, -0.67668986, 0.65009636, -0.032171726], phase: 0.9923025}
            - {points: [0.6343162, -0.24389142, 0.74027526], phase: 0.6272354}
            - {points: [0.5912178, -0.21528082, 0.43780595, -0.7212468, -0.88464534, 0.12159486], phase: 0.7996251}
        - length: 0.7409767
          radius: 0.36144653
          repeats: 5
          curves:
            - {points: [-0.20593217, 0.2229215, 0.6446904, 0.65009636, -0.39956015], phase: 0.9923025}
            - {points: [-0.39680693, -1, 0.15164196], phase: 0.7855575}
            - {points: [0.42071715, -0.2639953, 1, -0.5608949, -1, 0.8401334], phase: 0.8960392}
        - length: 0.86856425
          radius: 0.27979437
          repeats: 4
          curves:
            - {points: [0.21979535, -0.72452956, 0.104747206], phase: 0.7197155}
            - {points: [0.851555, 0.21224311, -0.98087907, -0.5103314, 0.25727233], phase: 0.35321957}
            - {points: [-0.92895806, 0.631137, -0.35004848], phase: 0.4949023}
        - length: 0.7888793
          radius: 0.39238837
          repeats: 6
          curves:
            - {points: [-0.48401064, 0.1356414, -0.32350987, 0.43775374, -0.79333556], phase: 0.85326326}
            - {points: [0.6322864, -1, -0.016828954], phase: 0.6566671}
        - length: 0.64439416
          radius: 0.2804966
          repeats: 5
          curves:
            - {points: [-0.03874275, 0.86434734, 1, 0.23390043, -1, 0.162305], phase: 0.9999557}
            - {points: [0.30953026, 0.44281027, -0.14626181, -0.40250292, -1], phase: 0.48497295}
        - length: 0.7794038
          radius: 0.15011978
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.35255218, -0.91107845], phase: 0.92808855}
            - {points: [1, -0.45868585, -0.18675488, 0.93297184, 0.13412656, -0.0744368], phase: 0.38325223}
            - {points: [0.23518021, 0.8040472, -1, -0.21745503, 0.52724004], phase: 0.004644513}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [157.94044, 127.313995, 104.6222], length_scale: 1.3220525, radius_scale: 0.6065629, lag: 0.96034163}
        - {from: 0, to: 2, place: 0.8100254, turns: [39.886326, 49.505745, 48.795723], length_scale: 1.0628513, radius_scale: 0.7080919, lag: 0.3813154}
        - {from: 1, to: 3, place: 0.32823372, turns: [137.115, 101.00818, 152.84953], length_scale: 0.96887255, radius_scale: 0.6440309, lag: 0.049651444}
        - {from: 1, to: 3, place: 0.8079956, turns: [23.262508, 28.497972, 48.795723], length_scale: 1.0466132, radius_scale: 0.9262922, lag: 0.43510428}
        - {from: 2, to: 4, place: 0.8098573, turns: [102.51707, 97.04078, 59.146645], length_scale: 1.0660508, radius_scale: 0.60982776, lag: 0.79247093}
        - {from: 3, to: 5, place: 0.8100254, turns: [36.415417, 19.72902, 53.72806], length_scale: 0.83247244, radius_scale: 1.0125573, lag: 0.41379172}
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
    fitness: 8.222102
    generation: 61
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 61 --seed 24 --cell 8,paddles --out body.yaml
      period: 1.1581572
      nodes:
        - length: 0.8335342
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.24061726, 0.08083761, -0.67668986, 0.65009636, -0.032171726], phase: 0.9923025}
            - {points: [0.6343162, -0.24389142, 0.74027526], phase: 0.6272354}
            - {points: [0.5912178, -0.21528082, 0.43780595, -0.7212468, -0.88464534, 0.12159486], phase: 0.7996251}
        - length: 0.7409767
          radius: 0.36144653
          repeats: 5
          curves:
            - {points: [-0.20593217, 0.2229215, 0.321957, 0.65009636, -0.39956015], phase: 0.9923025}
            - {points: [-0.39680693, -1, 0.15164196], phase: 0.7855575}
            - {points: [0.42071715, -0.2639953, 1, -0.5608949, -1, 0.8401334], phase: 0.8960392}
        - length: 0.86856425
          radius: 0.27979437
          repeats: 4
          curves:
            - {points: [0.21979535, -0.72452956, 0.104747206], phase: 0.7197155}
            - {points: [0.851555, 0.21224311, -0.98087907, -0.5103314, 0.25727233], phase: 0.35321957}
            - {points: [-0.92895806, 0.631137, -0.35004848], phase: 0.4949023}
        - length: 0.7888793
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-0.48401064, 0.1356414, -0.32350987, 0.43775374, -0.79333556], phase: 0.85326326}
            - {points: [0.6322864, -1, -0.016828954], phase: 0.6566671}
        - length: 0.64439416
          radius: 0.2804966
          repeats: 5
          curves:
            - {points: [-0.03874275, 0.523346, 1, 0.23390043, -1, 0.162305], phase: 0.9999557}
            - {points: [0.30953026, 0.44281027, -0.14626181, -0.40250292, -1], phase: 0.48497295}
        - length: 0.7794038
          radius: 0.15011978
          repeats: 4
          curves:
            - {points: [-0.86623275, 0.35255218, -0.91107845], phase: 0.92808855}
            - {points: [1, -0.45868585, -0.18675488, 0.93297184, 0.13412656, -0.0744368], phase: 0.38325223}
            - {points: [0.23518021, 0.6152786, -1, -0.21745503, 0.52724004], phase: 0.004644513}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [157.94044, 127.313995, 104.6222], length_scale: 1.3220525, radius_scale: 0.6065629, lag: 0.96034163}
        - {from: 0, to: 2, place: 0.8100254, turns: [39.886326, 49.505745, 48.795723], length_scale: 1.0628513, radius_scale: 0.7080919, lag: 0.3813154}
        - {from: 1, to: 3, place: 0.32823372, turns: [137.115, 101.00818, 152.84953], length_scale: 0.96887255, radius_scale: 0.6440309, lag: 0.049651444}
        - {from: 1, to: 3, place: 0.8079956, turns: [23.262508, 28.497972, 48.795723], length_scale: 1.0466132, radius_scale: 0.9262922, lag: 0.33767533}
        - {from: 2, to: 4, place: 0.8098573, turns: [102.51707, 97.04078, 59.146645], length_scale: 1.0660508, radius_scale: 0.60982776, lag: 0.79247093}
        - {from: 3, to: 5, place: 0.8100254, turns: [36.415417, 19.72902, 53.72806], length_scale: 0.83247244, radius_scale: 1.0125573, lag: 0.41379172}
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
