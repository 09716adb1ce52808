format: morpheme-map/1
kind: swimmer
made_by: morpheme swim evolve --seed 24
sizes: [3, 4, 5, 6, 7, 8, 9, 10]
ways: [undulates, darts, paddles, rows, corkscrews]
rounds: [[13.160679, 3.8196337], [17.330532, 5.616019], [24.251509, 7.1851892], [24.665052, 8.939342], [24.665052, 9.685098], [25.176088, 10.410095], [25.741587, 11.179136], [25.83922, 10.499787], [25.83922, 10.504978], [26.177298, 11.102685], [26.431574, 11.243819], [26.744932, 11.567296], [26.855955, 11.685046], [27.821598, 11.871348], [27.957125, 12.118205], [27.957125, 12.188039], [28.12884, 12.766391], [28.135817, 12.610438], [28.782343, 12.615627], [28.805084, 13.145363], [28.805084, 13.32743], [28.805084, 13.448298], [29.452969, 13.559584], [29.452969, 13.639476], [29.46844, 13.77002], [29.930809, 14.350149], [29.930809, 14.419892], [29.930809, 14.565863], [31.534243, 14.927455], [32.160686, 15.133976], [32.443504, 15.206906], [32.47705, 15.292571], [32.53039, 15.410964], [33.88629, 15.758657], [34.779556, 15.885641], [34.97204, 15.960122], [34.97204, 16.314821], [35.984882, 16.585133], [36.243748, 16.718515], [36.243748, 16.84488], [36.243748, 17.03485], [36.878883, 17.14562], [37.021076, 17.282333], [37.021084, 17.400236], [37.03511, 17.641745], [37.03511, 17.967505], [37.03511, 18.185844], [38.93945, 18.360838], [38.93945, 18.387426], [38.93945, 18.666485], [38.93945, 18.863117], [39.0167, 18.962038], [39.096203, 18.994965], [39.14016, 19.09139], [39.14016, 19.397572], [39.27152, 19.441256], [39.357162, 19.525463], [39.357162, 19.794855], [39.357162, 19.985332], [39.357162, 20.026592], [39.37534, 20.33335], [39.37534, 20.506447], [39.37534, 20.532753], [40.238438, 20.608818], [40.238438, 20.855406], [40.238438, 20.898947], [40.238438, 21.077253], [40.26109, 21.083351], [40.469242, 21.137396], [40.469242, 21.266087], [40.469242, 21.3035], [40.469242, 21.40492], [40.469242, 21.451313], [40.469242, 21.571644], [40.676556, 21.576826], [40.676556, 21.665186], [40.676556, 21.761255], [41.001434, 21.896679], [41.017673, 22.24451], [41.017673, 22.257648], [41.017673, 22.34937], [41.017673, 22.39132], [41.066727, 22.3994], [41.066727, 22.399437], [41.066727, 22.399445], [41.066727, 22.43657], [41.066727, 22.463331], [41.066727, 22.473598], [41.066727, 22.529068], [41.09179, 22.536432], [41.09179, 22.57985], [41.60868, 22.632748], [41.65583, 22.728868], [41.65583, 22.776266], [41.65583, 22.825188], [41.65583, 22.857996], [41.65583, 22.857996], [41.65583, 22.86492], [41.65583, 22.86597], [41.65583, 22.86597]]
champions:
  - size: 3
    way: darts
    fitness: 19.618439
    generation: 47
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 47 --seed 24 --cell 3,darts --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1777984
          repeats: 4
          curves:
            - {points: [0.14063433, -0.9883997], phase: 0.9825707}
            - {points: [-0.9366724, -0.68897474, -0.98087907, -0.3175033, 0.38108835], phase: 0.23041846}
            - {points: [-1, 1, 0.22234666], phase: 0.012831926}
        - length: 0.6802016
          radius: 0.21007174
          repeats: 2
          curves:
            - {points: [0.5810944, -0.63158345, -0.9254768, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.5918101, -0.77993184, -0.9426724, -0.0045679808], phase: 0.17054024}
            - {points: [-0.9411284, 0.9112453, 0.0904116], phase: 0.19957078}
      edges:
        - {from: 0, to: 1, place: 0.99152166, turns: [71.644264, 25.43049, 75.03974], length_scale: 1.046768, radius_scale: 0.61490214, lag: 0.8147984}
        - {from: 1, to: 1, place: 1, turns: [94.2965, 0, 78.69333], length_scale: 1.1015718, radius_scale: 0.66361666, lag: 0.79247093}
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
    fitness: 8.325241
    generation: 90
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 90 --seed 24 --cell 4,darts --out body.yaml
      period: 0.853675
      nodes:
        - length: 0.69191474
          radius: 0.37588868
          repeats: 4
          curves:
            - {points: [0.11904919, -0.7205593], phase: 0.66238034}
            - {points: [0.37177685, 0.58074653, 0.3782028, -0.046718847], phase: 0.7227336}
            - {points: [0.2508037, 0.4513573, 0.82138026, -1], phase: 0.5200515}
      edges:
        - {from: 0, to: 0, place: 0.67764056, turns: [98.19142, 115.65471, 172.12943], length_scale: 0.99322313, radius_scale: 0.680212, lag: 0.19733554}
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
    fitness: 9.778466
    generation: 57
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 57 --seed 24 --cell 5,darts --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1777984
          repeats: 4
          curves:
            - {points: [0.14063433, -0.9883997], phase: 0.9825707}
            - {points: [-0.9366724, -0.68897474, -0.98087907, -0.14294308, 0.38108835], phase: 0.23041846}
            - {points: [-1, 1, -0.065880656], phase: 0.012831926}
        - length: 0.6802016
          radius: 0.21007174
          repeats: 2
          curves:
            - {points: [0.5810944, -0.63158345, -0.98231035, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.5918101, -0.9037478, -0.9426724, -0.0045679808], phase: 0.17054024}
            - {points: [-0.9411284, 0.9112453, 0.0904116], phase: 0.19957078}
      edges:
        - {from: 0, to: 1, place: 0.99152166, turns: [71.644264, 25.43049, 106.2779], length_scale: 1.2771468, radius_scale: 0.61490214, lag: 0.8147984}
        - {from: 1, to: 0, place: 1, turns: [82.787704, 0, 78.69333], length_scale: 1.1015718, radius_scale: 0.66361666, lag: 0.80261976}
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
    fitness: 35.894318
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 5,undulates --out body.yaml
      period: 0.79124993
      nodes:
        - length: 0.9935981
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.8518268, -0.3275938], phase: 0.27993202}
            - {points: [0.21014766, -0.4108963, -0.7921105, -0.25052083, 0.27959985], phase: 0.50849694}
            - {points: [-0.08254394, -0.99377704, 0.1947364, 0.14724517], phase: 0.15897538}
        - length: 0.73216367
          radius: 0.13547769
          repeats: 4
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.65263754, -0.71333206, -0.98087907, -0.8817793, 0.7403575], phase: 0.9909056}
            - {points: [-1, 0.9518407, -0.105231166, 0.17566194], phase: 0.24321082}
      edges:
        - {from: 0, to: 1, place: 0.94925576, turns: [91.373634, 30.362831, 75.03974], length_scale: 1.2304622, radius_scale: 0.5, lag: 0.48496076}
        - {from: 1, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1990008, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 6.296804
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 3,rows --out body.yaml
      period: 0.849959
      nodes:
        - length: 0.90691555
          radius: 0.3104437
          repeats: 1
          curves:
            - {points: [0.3732087, 0.35696113, -0.6062246, -0.2932964, -0.045995355, 0.20410101], phase: 0.4449592}
            - {points: [-0.083599076, -0.48734453], phase: 0.88666654}
        - length: 0.9214016
          radius: 0.12252547
          repeats: 1
          curves:
            - {points: [-0.8806803, -0.5825435], phase: 0.6989625}
            - {points: [1, -0.44928885, -0.84216684, -0.80286586, 0.7563939], phase: 0.37707067}
            - {points: [0.621819, 0.6190363, 0.5857569, -0.10367899, -0.62219703], phase: 0.73823}
      edges:
        - {from: 0, to: 1, place: 0.72157466, turns: [135.9261, 172.8755, 1.6405356], length_scale: 1.0428278, radius_scale: 1.496467, lag: 0.008008957}
        - {from: 0, to: 1, place: 0.7098352, turns: [68.22388, 68.67119, 63.924698], length_scale: 0.9102169, radius_scale: 1.2967651, lag: 0.7663598}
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
    fitness: 6.8957043
    generation: 82
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 82 --seed 24 --cell 3,paddles --out body.yaml
      period: 0.849959
      nodes:
        - length: 0.90691555
          radius: 0.30404994
          repeats: 1
          curves:
            - {points: [0.15805309, 0.84613574, -0.9505429, -0.63835734, -0.57982486, 0.21627963], phase: 0.4449592}
            - {points: [0.0057107955, -0.5725949, -0.7591486], phase: 0.88666654}
        - length: 0.9214016
          radius: 0.12252547
          repeats: 1
          curves:
            - {points: [-1, -0.5825435], phase: 0.57413167}
            - {points: [0.3980657, -0.44928885, -0.9964293, -0.7906872, 0.8862992], phase: 0.37707067}
            - {points: [0.621819, 0.49522033, 0.4984768, 0.0932087, -1], phase: 0.88132876}
      edges:
        - {from: 0, to: 1, place: 0.6951876, turns: [135.9261, 180, 1.6405356], length_scale: 1.0428278, radius_scale: 1.3970083, lag: 0.9998899}
        - {from: 0, to: 1, place: 0.7098352, turns: [104.759735, 68.67119, 63.924698], length_scale: 0.9102169, radius_scale: 1.0805945, lag: 0.76128536}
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
    fitness: 29.077465
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 24 --cell 4,undulates --out body.yaml
      period: 0.73918635
      nodes:
        - length: 1
          radius: 0.111120455
          repeats: 4
          curves:
            - {points: [0.13860455, -1, -0.17130151], phase: 0.08405922}
            - {points: [0.3786186, -0.8939816, -0.98087907, -0.14091328, 1], phase: 0.10558761}
            - {points: [-0.8579161, 0.3977134, 0.043726902], phase: 0.3457142}
      edges:
        - {from: 0, to: 0, place: 1, turns: [116.76605, 30.362831, 75.03974], length_scale: 1.1015718, radius_scale: 0.5, lag: 0.79247093}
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
    fitness: 23.264593
    generation: 90
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 90 --seed 24 --cell 3,corkscrews --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1777984
          repeats: 4
          curves:
            - {points: [0.095979385, -0.9883997], phase: 0.9825707}
            - {points: [-0.6285521, 0.14932024, -0.98087907, -0.14903238, -0.18318775], phase: 0.84273237}
            - {points: [-1, 1, 0.6262709], phase: 0.96411747}
        - length: 0.6802016
          radius: 0.21007174
          repeats: 2
          curves:
            - {points: [0.5810944, -0.63158345, -0.86806494, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.5918101, -0.50997245, -0.9426724, -0.06952062], phase: 0.17054024}
            - {points: [-0.9411284, 0.9112453, 0.0904116], phase: 0.08996319}
      edges:
        - {from: 0, to: 1, place: 1, turns: [71.644264, 25.43049, 75.03974], length_scale: 1.046768, radius_scale: 0.7184204, lag: 0.8147984}
        - {from: 1, to: 1, place: 1, turns: [94.2965, 0, 78.69333], length_scale: 1.1015718, radius_scale: 0.65143806, lag: 0.7193992}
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
    fitness: 39.335995
    generation: 89
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 89 --seed 24 --cell 6,corkscrews --out body.yaml
      period: 0.83783317
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.13657479, -0.46211097, -0.82082796], phase: 0.24745572}
            - {points: [0.498375, -0.16952157, -0.36015204, -0.7921105, -0.35200936, 0.12939689], phase: 0.96045905}
            - {points: [-1, 0.39365387, 0.23249549], phase: 0.42690504}
        - length: 0.73053986
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.6541661, -1, -0.2504626], phase: 0.98054093}
            - {points: [1, -0.71333206, -0.9666707, -0.71330845, 0.45821947], phase: 0.015262842}
            - {points: [-0.8518268, 1, 0.10461999], phase: 0.250315}
        - length: 0.7151136
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.34970063, -1, -0.3823976], phase: 0.98054093}
            - {points: [0.53694063, -0.46975964, -0.98087907, -0.8817793, 0.9778406], phase: 0.969593}
            - {points: [-1, 1, 0.13912608], phase: 0.223928}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [82.42235, 27.988, 75.03974], length_scale: 1.1573905, radius_scale: 0.59054494, lag: 0.5397645}
        - {from: 1, to: 2, place: 0.98477674, turns: [96.1233, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.94068027, lag: 0.6919973}
        - {from: 2, to: 2, place: 0.9482409, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 15.196532
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 6,darts --out body.yaml
      period: 0.83783317
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.13657479, -0.46211097, -1], phase: 0.9906898}
            - {points: [0.498375, -0.16952157, -0.36015204, -0.7921105, -0.35200936, 0.12939689], phase: 0.8843427}
            - {points: [-1, 0.22721273, 0.23249549], phase: 0.42690504}
        - length: 0.73053986
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [1, -1, -0.039366513], phase: 0.98054093}
            - {points: [1, -0.71333206, -0.9666707, -0.71330845, 0.45821947], phase: 0.015262842}
            - {points: [-0.8518268, 0.9675237, 0.10461999], phase: 0.250315}
        - length: 0.66964674
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.34970063, -1, -0.3823976], phase: 0.98054093}
            - {points: [0.53694063, -0.5144146, -0.98087907, -0.8817793, 0.9778406], phase: 0.969593}
            - {points: [-1, 0.5108254, 0.13912608], phase: 0.223928}
      edges:
        - {from: 0, to: 1, place: 0.7432341, turns: [82.42235, 27.988, 75.03974], length_scale: 1.1573905, radius_scale: 0.59054494, lag: 0.5397645}
        - {from: 1, to: 2, place: 0.9360623, turns: [104.52655, 33.10302, 82.529594], length_scale: 1.2182835, radius_scale: 0.8950104, lag: 0.47176725}
        - {from: 2, to: 2, place: 0.9482409, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1584054, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 22.366575
    generation: 78
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 78 --seed 24 --cell 3,undulates --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1777984
          repeats: 4
          curves:
            - {points: [0.14063433, -1], phase: 0.13378859}
            - {points: [-1, -0.64229006, -0.4774961, -0.38042617, -0.18318775], phase: 0.23041846}
            - {points: [-1, 1, 0.10259024], phase: 0.012831926}
        - length: 0.6802016
          radius: 0.21007174
          repeats: 2
          curves:
            - {points: [0.5810944, -0.63158345, -0.9254768, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.66285205, -0.77993184, -0.9426724, 0.02587857], phase: 0.17054024}
            - {points: [-0.9411284, 0.9112453, 0.0904116], phase: 0.19957078}
      edges:
        - {from: 0, to: 1, place: 0.99152166, turns: [71.644264, 25.43049, 75.03974], length_scale: 1.046768, radius_scale: 0.61490214, lag: 0.8147984}
        - {from: 1, to: 1, place: 1, turns: [94.2965, 0, 78.69333], length_scale: 1.1015718, radius_scale: 0.5, lag: 0.7193992}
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
    fitness: 28.882404
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 24 --cell 4,corkscrews --out body.yaml
      period: 0.73918635
      nodes:
        - length: 1
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.13860455, -1, -0.17130151], phase: 0.11146112}
            - {points: [0.106629394, -1, -0.98087907, -0.14091328, 0.9817321], phase: 0.10558761}
            - {points: [-0.87618405, 0.8300544, 0.043726902], phase: 0.3457142}
      edges:
        - {from: 0, to: 0, place: 1, turns: [116.76605, 30.362831, 75.03974], length_scale: 1.1015718, radius_scale: 0.5862652, lag: 0.79247093}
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
    fitness: 35.010803
    generation: 89
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 89 --seed 24 --cell 5,corkscrews --out body.yaml
      period: 0.75288725
      nodes:
        - length: 0.902571
          radius: 0.111120455
          repeats: 4
          curves:
            - {points: [0.7475356, -0.2266576, -0.17130151], phase: 0.3306763}
            - {points: [0.49025592, 0.074218735, -0.98087907, -0.35200936, 0.66525614], phase: 0.06600709}
            - {points: [-0.27943167, 0.9228687], phase: 0.2117494}
        - length: 1
          radius: 0.122225985
          repeats: 4
          curves:
            - {points: [0.26039076, -1, -0.37224874], phase: 0.079999685}
            - {points: [0.798781, -0.4190154, -1, -0.76811224, 0.46227914], phase: 0.015262842}
            - {points: [-0.5534506, 0.63519657, 0.10056046], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [99.5942, 30.362831, 87.09657], length_scale: 1.2720724, radius_scale: 0.7468372, lag: 0.6980866}
        - {from: 1, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.0690955, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 7.2156353
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 24 --cell 4,rows --out body.yaml
      period: 0.99244887
      nodes:
        - length: 0.73479104
          radius: 0.3369322
          repeats: 1
          curves:
            - {points: [-0.33112144, 0.44221145, -1, -0.7743519, -0.20431742, 0.21830942], phase: 0.65909994}
            - {points: [0.913018, -0.41427281], phase: 0.11197107}
        - length: 0.9214016
          radius: 0.13622642
          repeats: 1
          curves:
            - {points: [-0.8806803, -0.57645416], phase: 0.55586374}
            - {points: [1, -0.3843362, -1, -0.4456263, 1], phase: 0.4207107}
            - {points: [0.38839543, -0.032519847, 0.4984768, -0.018428653, -1], phase: 0.67429227}
      edges:
        - {from: 0, to: 1, place: 0.6951876, turns: [151.63652, 171.41408, 0], length_scale: 1.306698, radius_scale: 1.3970083, lag: 0.9603094}
        - {from: 0, to: 1, place: 0.86612743, turns: [108.96136, 68.67119, 63.924698], length_scale: 0.83410054, radius_scale: 1.1374282, lag: 0.756211}
        - {from: 0, to: 1, place: 1, turns: [51.917953, 2.5575104, 174.13606], length_scale: 1.3021277, radius_scale: 1.0119419, lag: 0.5584178}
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
    fitness: 37.61072
    generation: 59
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 59 --seed 24 --cell 10,darts --out body.yaml
      period: 0.80312407
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.8294993, -0.3275938], phase: 0.12059508}
            - {points: [-0.19580634, -0.4108963, -1, -0.5428077, 0.8195187], phase: 0.06600709}
            - {points: [-0.9837618, 0.43627903, 0.013280347], phase: 0.15897538}
        - length: 0.8222855
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.53694063, -0.71333206, -0.9910279, -0.78029084, 0.8519949], phase: 0.015262842}
            - {points: [-0.8071718, 0.8442629, 0.13912608], phase: 0.24321082}
        - length: 0.9343288
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.55520856, -0.71333206, -1, -0.7620229, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.64737517, 0.13912608], phase: 0.250315}
      edges:
        - {from: 0, to: 1, place: 1, turns: [82.60503, 30.362831, 75.03974], length_scale: 0.98993444, radius_scale: 0.63294995, lag: 0.48496076}
        - {from: 1, to: 2, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
        - {from: 2, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.2436557, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 39.9467
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 6,undulates --out body.yaml
      period: 0.83783317
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.13657479, -0.46211097, -0.82082796], phase: 0.24745572}
            - {points: [0.498375, 0.17959887, -0.36015204, -0.7921105, -0.35200936, 0.13954574], phase: 0.96045905}
            - {points: [-1, 0.39365387, 0.23249549], phase: 0.42690504}
        - length: 0.7021231
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.6541661, -1, -0.2504626], phase: 0.98054093}
            - {points: [1, -1, -0.98087907, -0.71330845, 0.45821947], phase: 0.015262842}
            - {points: [-0.8396482, 0.63519657, 0.10461999], phase: 0.250315}
        - length: 0.7151136
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.34970063, -1, -0.3823976], phase: 0.98054093}
            - {points: [0.53694063, -0.46975964, -0.98087907, -0.8817793, 0.9778406], phase: 0.969593}
            - {points: [-1, 0.9518407, 0.13912608], phase: 0.223928}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [82.42235, 27.988, 75.03974], length_scale: 1.1573905, radius_scale: 0.59054494, lag: 0.5397645}
        - {from: 1, to: 2, place: 0.98477674, turns: [96.1233, 33.10302, 84.90443], length_scale: 1.2182835, radius_scale: 0.94068027, lag: 0.6919973}
        - {from: 2, to: 2, place: 0.9482409, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 19.076225
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 9,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7767006
          radius: 0.3547483
          repeats: 5
          curves:
            - {points: [-0.3053909, 0.3061421, 0.5168149, 1, -0.56194174], phase: 0.79034036}
            - {points: [0.65258414, -0.9705491, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.05492899, 0.6265746, -0.43504918, -1, -0.22752559], phase: 0.69509196}
        - length: 0.7630162
          radius: 0.23382005
          repeats: 4
          curves:
            - {points: [0.5445585, -0.9254768, -0.50621355], phase: 0.75320673}
            - {points: [1, -0.23430628, -0.5830442, -1, -0.0045679808], phase: 0.17054024}
            - {points: [-0.9411284, 0.631137, 0.53696096], phase: 0.06662084}
      edges:
        - {from: 0, to: 1, place: 0.36476958, turns: [66.41812, 56.79979, 179.33804], length_scale: 0.93944085, radius_scale: 0.5983611, lag: 0.029353857}
        - {from: 0, to: 1, place: 0.7024476, turns: [11.753715, 17.536863, 41.12319], length_scale: 0.93802047, radius_scale: 0.8633693, lag: 0.43002987}
        - {from: 1, to: 1, place: 0.9519412, turns: [86.98933, 30.362831, 69.92473], length_scale: 1.1238992, radius_scale: 0.77119446, lag: 0.72954804}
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
    fitness: 30.544544
    generation: 79
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 79 --seed 24 --cell 7,darts --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [-0.0050079674, -0.7194213, -0.5810144, -0.2606697, 0.82154846], phase: 0.06600709}
            - {points: [-1, 0.30231422, 0.90637916], phase: 0.15897538}
        - length: 1
          radius: 0.13547769
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5853746], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.6977324], phase: 0.020337267}
            - {points: [-0.94316643, 0.9112452, 0.41720456], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [135.58203, 27.988, 103.53771], length_scale: 1.2649683, radius_scale: 0.6220064, lag: 0.6656103}
        - {from: 1, to: 1, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2568492, radius_scale: 0.5956193, lag: 0.7762328}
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
    fitness: 6.276589
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 9,rows --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7409767
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.4007901, 0.40154126, -0.039342076, 1, -0.56194174], phase: 0.11713338}
            - {points: [0.65258414, -0.74727434, 0.15164196], phase: 0.6272354}
            - {points: [0.5323545, -0.33909678, 0.25918624, -0.37618583, -0.7608294, -0.22752559], phase: 0.9630216}
        - length: 0.7484019
          radius: 0.19941545
          repeats: 4
          curves:
            - {points: [0.21979535, -0.9254768, -0.10634887], phase: 0.75320673}
            - {points: [1, 0.094516456, -0.77993184, -0.5529566, -0.0045679808], phase: 0.17054024}
            - {points: [-0.9411284, 0.631137, 0.5511694], phase: 0.06662084}
      edges:
        - {from: 0, to: 1, place: 0.59514844, turns: [121.22191, 111.05554, 151.3881], length_scale: 1.0165721, radius_scale: 0.52731913, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.8100254, turns: [22.166435, 33.247284, 48.795723], length_scale: 1.1876822, radius_scale: 0.8633693, lag: 0.43002987}
        - {from: 1, to: 1, place: 0.9519412, turns: [86.98933, 30.362831, 54.031624], length_scale: 1.0914229, radius_scale: 0.78438795, lag: 0.676774}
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
    fitness: 38.217827
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 10,undulates --out body.yaml
      period: 0.7227452
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.8294993, -0.3275938], phase: 0.12059508}
            - {points: [-0.19580634, -0.1064308, -1, -0.5428077, 0.8195187], phase: 0.06600709}
            - {points: [-0.90257096, 0.43627903, 0.013280347], phase: 0.15897538}
        - length: 0.8222855
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.53694063, -0.71333206, -0.9910279, -0.78029084, 0.8519949], phase: 0.015262842}
            - {points: [-0.8071718, 0.8442629, 0.13912608], phase: 0.24321082}
        - length: 0.9343288
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.55520856, -0.71333206, -1, -0.7620229, 0.26133186], phase: 0.020337267}
            - {points: [-1, 0.64737517, 0.13912608], phase: 0.250315}
      edges:
        - {from: 0, to: 1, place: 1, turns: [82.60503, 30.362831, 75.03974], length_scale: 0.98993444, radius_scale: 0.63294995, lag: 0.48496076}
        - {from: 1, to: 2, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
        - {from: 2, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.2436557, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 38.78397
    generation: 88
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 88 --seed 24 --cell 7,corkscrews --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.88809085, -0.7194213, -0.7921105, -0.35200936, 0.6023333], phase: 0.06600709}
            - {points: [-0.99594045, 0.39365387, 0.6445388], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.45524865, -1, -0.4453205], phase: 0.98054093}
            - {points: [0.6465482, -0.71333206, -1, -0.71330845, 0.45821947], phase: 0.015262842}
            - {points: [-0.8518268, 0.63519657, 0.023429185], phase: 0.18333259}
        - length: 1
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.74277437, 0.26497182], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 1, turns: [165.54144, 27.988, 75.03974], length_scale: 1.2527897, radius_scale: 0.7326289, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [82.42235, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.170584, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 36.978844
    generation: 62
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 62 --seed 24 --cell 10,corkscrews --out body.yaml
      period: 0.80312407
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.8294993, -0.3275938], phase: 0.10638669}
            - {points: [-0.19580634, -0.4108963, -1, -0.5428077, 0.8195187], phase: 0.06600709}
            - {points: [-1, 0.43627903, 0.013280347], phase: 0.15897538}
        - length: 0.8222855
          radius: 0.13760895
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.53694063, -0.71333206, -0.9910279, -0.78029084, 0.8519949], phase: 0.015262842}
            - {points: [-0.8071718, 0.8442629, 0.13912608], phase: 0.24321082}
        - length: 0.9343288
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.68686306], phase: 0.98054093}
            - {points: [0.55520856, -0.71333206, -1, -0.7620229, 0.26133186], phase: 0.020337267}
            - {points: [-1, 0.64737517, 0.13912608], phase: 0.250315}
      edges:
        - {from: 0, to: 1, place: 1, turns: [82.60503, 30.362831, 75.03974], length_scale: 0.98993444, radius_scale: 0.63294995, lag: 0.48496076}
        - {from: 1, to: 2, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
        - {from: 2, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.2436557, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 38.651558
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 24 --cell 9,corkscrews --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.88809085, -0.7194213, -0.7921105, -0.35200936, 0.5515891], phase: 0.06600709}
            - {points: [-0.99594045, 0.39365387, 0.12288791], phase: 0.14781164}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 4
          curves:
            - {points: [0.6298089, -0.7949932, -0.6077021], phase: 0.89123106}
            - {points: [0.96143436, -0.5468909, -0.98087907, -0.7904397, 0.45821947], phase: 0.015262842}
            - {points: [-1, 0.78539956, -0.27088746], phase: 0.250315}
        - length: 0.9699594
          radius: 0.1
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.64737517, 0.16754286], phase: 0.24727036}
        - length: 0.9699594
          radius: 0.1
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.74480414, 0.16754286], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [180, 27.988, 75.03974], length_scale: 1.2527897, radius_scale: 0.7326289, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [104.70922, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 3, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2883106, radius_scale: 0.74379253, lag: 0.7762328}
        - {from: 3, to: 3, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2883106, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 41.066727
    generation: 83
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 83 --seed 24 --cell 8,undulates --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.88809085, -0.7194213, -0.7921105, -0.35200936, 0.6023333], phase: 0.06600709}
            - {points: [-0.99594045, 0.39365387, 0.12288791], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 4
          curves:
            - {points: [0.6298089, -0.7949932, -0.6077021], phase: 0.98764515}
            - {points: [1, -0.5468909, -0.98087907, -0.7904397, 0.45821947], phase: 0.015262842}
            - {points: [-0.8518268, 0.78539956, 0.023429185], phase: 0.250315}
        - length: 1
          radius: 0.1
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.64737517, 0.16754286], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [165.54144, 27.988, 75.03974], length_scale: 1.2527897, radius_scale: 0.7326289, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [104.70922, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2883106, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 15.510442
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 10,paddles --out body.yaml
      period: 0.80312407
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.8294993, -0.006890148], phase: 0.12059508}
            - {points: [-0.19580634, -0.4108963, -0.8092016, -0.5428077, 0.8195187], phase: 0.10761738}
            - {points: [-0.9837618, 0.94981086, 0.013280347], phase: 0.15897538}
        - length: 0.8547618
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -0.85588634, -0.39254645], phase: 0.98054093}
            - {points: [0.53694063, -0.4190154, -0.9910279, -0.78029084, 0.58000565], phase: 0.015262842}
            - {points: [-0.8071718, 0.8442629, 0.16957262], phase: 0.23001732}
        - length: 1
          radius: 0.13547769
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.9419753}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 1, 0.13912608], phase: 0.98543}
      edges:
        - {from: 0, to: 1, place: 1, turns: [82.60503, 30.362831, 75.03974], length_scale: 0.98993444, radius_scale: 0.5, lag: 0.73563737}
        - {from: 0, to: 0, place: 0.5960463, turns: [160.18312, 79.440834, 132.49792], length_scale: 0.8845137, radius_scale: 0.75314665, lag: 0.24383521}
        - {from: 1, to: 2, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.0893931, radius_scale: 0.8107749, lag: 0.7762328}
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
    fitness: 41.65583
    generation: 93
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 93 --seed 24 --cell 8,corkscrews --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.88809085, -0.7194213, -0.7921105, -0.35200936, 0.5515891], phase: 0.06600709}
            - {points: [-0.99594045, 0.39365387, 0.12288791], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 4
          curves:
            - {points: [0.6298089, -0.7949932, -0.6077021], phase: 0.98764515}
            - {points: [0.96143436, -0.5468909, -0.98087907, -0.7904397, 0.45821947], phase: 0.015262842}
            - {points: [-1, 0.78539956, -0.27088746], phase: 0.250315}
        - length: 0.9699594
          radius: 0.1
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.64737517, 0.16754286], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [180, 27.988, 75.03974], length_scale: 1.2527897, radius_scale: 0.7326289, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [104.70922, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2883106, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 39.353996
    generation: 91
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 91 --seed 24 --cell 7,undulates --out body.yaml
      period: 0.83783317
      nodes:
        - length: 1
          radius: 0.104566984
          repeats: 3
          curves:
            - {points: [0.13657479, -0.46211097, -0.82082796], phase: 0.24745572}
            - {points: [0.498375, -0.29130778, -0.36015204, -0.7921105, -0.35200936, 0.12939689], phase: 0.96045905}
            - {points: [-0.5047361, 0.39365387, 0.23249549], phase: 0.42690504}
        - length: 0.73053986
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.6541661, -1, -0.2504626], phase: 0.98054093}
            - {points: [1, -0.71333206, -0.98087907, -0.71330845, 0.45821947], phase: 0.015262842}
            - {points: [-0.5108254, 0.63519657, 0.10461999], phase: 0.250315}
        - length: 0.7151136
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.34970063, -1, -0.3823976], phase: 0.98054093}
            - {points: [0.53694063, -0.46975964, -0.98087907, -0.8817793, 0.9778406], phase: 0.969593}
            - {points: [-1, 1, 0.13912608], phase: 0.223928}
        - length: 0.7151136
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.34970063, -1, -0.3823976], phase: 0.98054093}
            - {points: [0.53694063, -0.528623, -0.98087907, -0.8817793, 0.9778406], phase: 0.969593}
            - {points: [-1, 0.9518407, 0.13912608], phase: 0.223928}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [82.42235, 27.988, 75.03974], length_scale: 1.1573905, radius_scale: 0.59054494, lag: 0.5397645}
        - {from: 1, to: 2, place: 0.98477674, turns: [96.1233, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9487994, lag: 0.6919973}
        - {from: 2, to: 3, place: 0.9482409, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
        - {from: 3, to: 3, place: 0.9482409, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.98635006, lag: 0.7762328}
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
    fitness: 26.536793
    generation: 82
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 82 --seed 24 --cell 8,darts --out body.yaml
      period: 0.79124993
      nodes:
        - length: 0.9780785
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.38673764, -0.42104515, -0.7921105, -1, 0.6023333], phase: 0.06600709}
            - {points: [-1, 0.72653615, 0.6445388], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 4
          curves:
            - {points: [0.6298089, -0.7949932, -0.6077021], phase: 0.98764515}
            - {points: [1, -0.5468909, -0.98087907, -0.7904397, 0.45821947], phase: 0.015262842}
            - {points: [-1, 0.78539956, 0.023429185], phase: 0.250315}
        - length: 1
          radius: 0.1
          repeats: 6
          curves:
            - {points: [0.32331362, -1, -0.5244815], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8269756, 0.26133186], phase: 0.020337267}
            - {points: [-0.9918809, 0.8138163, 0.42532367], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [165.54144, 43.33306, 75.03974], length_scale: 1.2527897, radius_scale: 0.5, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [104.70922, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 74.49171], length_scale: 1.2883106, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 7.185333
    generation: 69
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 69 --seed 24 --cell 5,rows --out body.yaml
      period: 0.78914505
      nodes:
        - length: 0.8522081
          radius: 0.30622464
          repeats: 5
          curves:
            - {points: [-1, 0.40154126, 1, 0.8660352, -0.6411028], phase: 0.8634121}
            - {points: [0.5490658, -1, -0.2705502], phase: 0.89719486}
            - {points: [0.07768601, -0.22339989, 0.6204853, -0.98511684, -0.44215545, -0.22752559], phase: 0.38859662}
        - length: 0.7857496
          radius: 0.19941545
          repeats: 2
          curves:
            - {points: [1, -0.7813631, -0.23422438], phase: 0.45584545}
            - {points: [1, 0.2000645, -1, -0.65038556, 0.14766477], phase: 0.2212845}
            - {points: [-0.90865207, 0.45251724, 0.5511694], phase: 0.30308905}
      edges:
        - {from: 0, to: 1, place: 0.35665053, turns: [73.725296, 105.39249, 153.39758], length_scale: 1.2499957, radius_scale: 0.6389565, lag: 0.061830163}
        - {from: 0, to: 1, place: 0.8780227, turns: [125.197556, 11.691126, 0], length_scale: 0.72185, radius_scale: 0.7527468, lag: 0.38233027}
        - {from: 1, to: 1, place: 0.9519412, turns: [86.98933, 32.189625, 62.617554], length_scale: 1.4100969, radius_scale: 0.78438795, lag: 0.9213613}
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
    fitness: 18.245071
    generation: 72
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 72 --seed 24 --cell 7,paddles --out body.yaml
      period: 0.8384685
      nodes:
        - length: 0.7767006
          radius: 0.3352625
          repeats: 5
          curves:
            - {points: [-0.5063381, -0.049067646, 0.5168149, 1, -0.56194174], phase: 0.9588113}
            - {points: [0.65258414, -0.64578587, 0.41754186], phase: 0.6272354}
            - {points: [0.19541264, -0.33909678, 0.6265746, -0.40460262, -1, -0.22752559], phase: 0.69509196}
        - length: 0.7630162
          radius: 0.2316888
          repeats: 3
          curves:
            - {points: [0.66025543, -0.9254768, -0.4899754], phase: 0.75320673}
            - {points: [1, -0.7234808, -0.9341943, -1, -0.0045679808], phase: 0.13704903}
            - {points: [-0.9411284, 0.631137, 0.77038455], phase: 0.06662084}
      edges:
        - {from: 0, to: 1, place: 0.34751654, turns: [66.41812, 111.05554, 180], length_scale: 0.893771, radius_scale: 0.5, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.9176032, turns: [2.2543907, 42.74661, 25.77813], length_scale: 1.0090624, radius_scale: 0.8633693, lag: 0.43002987}
        - {from: 1, to: 1, place: 0.9519412, turns: [119.32356, 30.362831, 53.48359], length_scale: 1.1238992, radius_scale: 0.8209238, lag: 0.72954804}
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
    fitness: 8.555545
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 7,rows --out body.yaml
      period: 0.9462493
      nodes:
        - length: 0.72636235
          radius: 0.38458592
          repeats: 5
          curves:
            - {points: [-0.14909858, 0.40154126, 0.41532642, 1, -0.95977664], phase: 0.9923025}
            - {points: [0.63025665, -1, 0.15164196], phase: 0.33291882}
            - {points: [0.6987956, -0.13206024, 0.38706177, -0.69282997, -0.64716226, 0.42606032], phase: 0.9630216}
        - length: 0.6818254
          radius: 0.19941545
          repeats: 3
          curves:
            - {points: [0.21979535, -0.870673, -0.10634887], phase: 0.75320673}
            - {points: [1, 0.094516456, -0.7779021, -0.5529566, -0.0045679808], phase: 0.17054024}
            - {points: [-1, 0.57430345, 0.20407873], phase: 0.19957078}
      edges:
        - {from: 0, to: 1, place: 0.41957337, turns: [102.40594, 94.06637, 162.53154], length_scale: 0.9688725, radius_scale: 0.52731913, lag: 0.8882848}
        - {from: 0, to: 1, place: 0.8100254, turns: [39.886326, 42.74661, 71.265274], length_scale: 0.83145756, radius_scale: 0.9963192, lag: 0.7020191}
        - {from: 1, to: 1, place: 0.706339, turns: [111.285675, 30.362831, 35.398335], length_scale: 0.94832414, radius_scale: 0.78438795, lag: 0.79247093}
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
    fitness: 30.20659
    generation: 87
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 87 --seed 24 --cell 9,darts --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.498375, -0.9995296, -0.7921105, -0.35200936, 0.6023333], phase: 0.06600709}
            - {points: [-1, 0.39365387, 0.6445388], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.45524865, -1, -0.4453205], phase: 0.98054093}
            - {points: [0.6465482, -0.71333206, -0.98087907, -0.7620229, 0.45821947], phase: 0.015262842}
            - {points: [-0.8518268, 0.63519657, 0.13912608], phase: 0.250315}
        - length: 1
          radius: 0.13547769
          repeats: 7
          curves:
            - {points: [0.30707547, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.7620229, 0.26133186], phase: 0.020337267}
            - {points: [-0.94316643, 0.3205822, 0.24873367], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 0.95534503, turns: [135.58203, 15.017772, 75.03974], length_scale: 1.2030603, radius_scale: 0.6220064, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.98477674, turns: [111.65104, 33.10302, 75.03974], length_scale: 1.0934527, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.2436557, radius_scale: 0.6615869, lag: 0.7762328}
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
    fitness: 15.40805
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 24 --cell 8,paddles --out body.yaml
      period: 0.8357283
      nodes:
        - length: 0.7271743
          radius: 0.4
          repeats: 6
          curves:
            - {points: [-0.6017373, 0.52332747, 0.41532642, 0.6752368, -0.71011496], phase: 0.3282295}
            - {points: [0.85962063, -0.8092016, 0.31199378], phase: 0.11370365}
            - {points: [-0.22474971, 0.20082203, 0.25918624, -1, -0.8156332, -0.22752559], phase: 0.025944397}
        - length: 0.84573746
          radius: 0.19941545
          repeats: 2
          curves:
            - {points: [0.28068843, -0.9254768, -0.10634887], phase: 0.94603485}
            - {points: [1, 0.094516456, -0.77993184, -0.9426724, -0.0045679808], phase: 0.23752266}
            - {points: [-0.9411284, 0.631137, 0.007191032], phase: 0.15288606}
        - length: 0.5302252
          radius: 0.1
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.079134405, -0.269027], phase: 0.57760316}
        - length: 0.76788765
          radius: 0.22925307
          repeats: 2
          curves:
            - {points: [0.71302944, -0.63158345, -1, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.5918101, -0.77993184, -0.9426724, -0.0979374], phase: 0.17054024}
            - {points: [-0.71380246, 0.9112453, 0.0904116], phase: 0.19957078}
      edges:
        - {from: 0, to: 1, place: 0.5890592, turns: [135.28822, 74.70236, 180], length_scale: 0.68673444, radius_scale: 0.52731913, lag: 0.94714814}
        - {from: 0, to: 1, place: 0.61110795, turns: [46.097424, 0, 51.170555], length_scale: 0.78984725, radius_scale: 0.8907712, lag: 0.40973216}
        - {from: 0, to: 2, place: 0.26274458, turns: [41.903584, 137.42253, 138.71243], length_scale: 1.1318458, radius_scale: 1.1399459, lag: 0.0130496025}
        - {from: 1, to: 3, place: 0.82000613, turns: [109.27621, 0, 100.98021], length_scale: 1.1015718, radius_scale: 0.78438795, lag: 0.79247093}
        - {from: 3, to: 3, place: 1, turns: [107.44941, 37.997295, 71.9342], length_scale: 1.1015718, radius_scale: 0.6798548, lag: 0.7894263}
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
    fitness: 8.395741
    generation: 56
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 56 --seed 24 --cell 10,rows --out body.yaml
      period: 0.74283993
      nodes:
        - length: 0.93261164
          radius: 0.1
          repeats: 3
          curves:
            - {points: [-0.09887852, -0.8294993, -0.72136915], phase: 0.12059508}
            - {points: [-0.19580634, -0.23633608, -1, -0.5428077, 0.26539147], phase: 0.06600709}
            - {points: [-0.9837618, 0.43627903, 0.013280347], phase: 0.9001797}
        - length: 0.8222855
          radius: 0.13547769
          repeats: 5
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.53694063, -0.71333206, -1, -0.78029084, 0.7403575], phase: 0.015262842}
            - {points: [-0.8071718, 0.8442629, 0.13912608], phase: 0.24321082}
      edges:
        - {from: 0, to: 1, place: 1, turns: [82.60503, 0, 75.03974], length_scale: 1.2304622, radius_scale: 0.55683357, lag: 0.48496076}
        - {from: 0, to: 0, place: 0.39917248, turns: [173.23518, 74.26134, 148.41885], length_scale: 1.4825399, radius_scale: 0.79341733, lag: 0.32365346}
        - {from: 1, to: 1, place: 1, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.1046165, radius_scale: 0.90515924, lag: 0.7762328}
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
    fitness: 38.460274
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 24 --cell 9,undulates --out body.yaml
      period: 0.79124993
      nodes:
        - length: 1
          radius: 0.1
          repeats: 3
          curves:
            - {points: [0.14063433, -0.74018943, -0.30729616], phase: 0.11146112}
            - {points: [0.88809085, -0.7194213, -0.7921105, -0.35200936, 0.5515891], phase: 0.06600709}
            - {points: [-0.99594045, 0.39365387, 0.12288791], phase: 0.15897538}
        - length: 0.73784703
          radius: 0.10015969
          repeats: 4
          curves:
            - {points: [0.6298089, -0.7949932, -0.6077021], phase: 0.98764515}
            - {points: [0.96143436, -0.5468909, -0.98087907, -0.7904397, 0.45821947], phase: 0.015262842}
            - {points: [-1, 0.78539956, -0.27088746], phase: 0.250315}
        - length: 1
          radius: 0.13547769
          repeats: 7
          curves:
            - {points: [0.32331362, -1, -0.39254645], phase: 0.98054093}
            - {points: [0.49431548, -0.49817646, -1, -0.8188565, 0.7403575], phase: 0.020337267}
            - {points: [-0.9776725, 0.64737517, 0.13912608], phase: 0.24727036}
      edges:
        - {from: 0, to: 1, place: 1, turns: [180, 27.988, 75.03974], length_scale: 1.2527897, radius_scale: 0.7326289, lag: 0.46161842}
        - {from: 1, to: 2, place: 0.99492556, turns: [104.70922, 33.10302, 75.03974], length_scale: 1.2182835, radius_scale: 0.9924394, lag: 0.6919973}
        - {from: 2, to: 2, place: 0.86603516, turns: [99.5942, 33.10302, 75.03974], length_scale: 1.2436557, radius_scale: 0.74379253, lag: 0.7762328}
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
    fitness: 17.781477
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 24 --cell 5,paddles --out body.yaml
      period: 0.78914505
      nodes:
        - length: 0.8522081
          radius: 0.3214479
          repeats: 5
          curves:
            - {points: [-0.84573746, 0.40154126, 1, 0.8660352, -0.6411028], phase: 0.97504944}
            - {points: [0.5490658, -1, -0.43090203], phase: 0.89719486}
            - {points: [0.07768601, -0.22339989, 0.43577623, -0.9790275, -0.44215545, -0.22752559], phase: 0.36829892}
        - length: 0.7857496
          radius: 0.19941545
          repeats: 2
          curves:
            - {points: [1, -1, -0.23422438], phase: 0.6669415}
            - {points: [1, 0.2000645, -1, -0.65038556, 0.35267153], phase: 0.115736455}
            - {points: [-0.90865207, 0.5682141, 0.9408852], phase: 0.20768987}
      edges:
        - {from: 0, to: 1, place: 0.51497257, turns: [121.22191, 65.02036, 153.94562], length_scale: 1.2499957, radius_scale: 0.6389565, lag: 0.061830163}
        - {from: 0, to: 1, place: 0.8780227, turns: [100.71853, 34.34336, 0], length_scale: 0.72185, radius_scale: 0.8633693, lag: 0.38233027}
        - {from: 1, to: 1, place: 0.9519412, turns: [86.98933, 32.189625, 62.617554], length_scale: 1.2314771, radius_scale: 0.57938117, lag: 0.85742354}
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
    fitness: 8.394505
    generation: 38
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 38 --seed 24 --cell 6,rows --out body.yaml
      period: 0.8357283
      nodes:
        - length: 0.7409767
          radius: 0.4
          repeats: 5
          curves:
            - {points: [-0.6017373, 0.40154126, 0.41532642, 1, -0.71011496], phase: 0.065374255}
            - {points: [0.85962063, -0.8092016, 0.31199378], phase: 0.3461123}
            - {points: [0.4288362, -0.33909678, 0.25918624, -0.98511684, -0.9029133, -0.22752559], phase: 0.024929523}
        - length: 0.6802016
          radius: 0.19941545
          repeats: 2
          curves:
            - {points: [0.5810944, -0.9254768, -0.10634887], phase: 0.7998914}
            - {points: [1, 0.094516456, -0.77993184, -0.9426724, -0.0045679808], phase: 0.17054024}
            - {points: [-0.9411284, 0.631137, 0.0904116], phase: 0.15288606}
        - length: 0.5302252
          radius: 0.12828745
          repeats: 4
          curves:
            - {points: [0.3641423, 0.84178877, -0.24354577, -0.24466977], phase: 0.78362477}
      edges:
        - {from: 0, to: 1, place: 0.33229327, turns: [121.22191, 98.26799, 153.94562], length_scale: 0.91711336, radius_scale: 0.52731913, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.90846926, turns: [39.886326, 57.908993, 51.170555], length_scale: 0.9370056, radius_scale: 0.8633693, lag: 0.40973216}
        - {from: 0, to: 2, place: 0.26274458, turns: [49.758797, 95.771645, 128.11703], length_scale: 1.1318458, radius_scale: 1.015115, lag: 0.0130496025}
        - {from: 1, to: 1, place: 0.9519412, turns: [109.27621, 11.364183, 62.617554], length_scale: 1.1015718, radius_scale: 0.78438795, lag: 0.79247093}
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
    fitness: 6.282047
    generation: 76
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 76 --seed 24 --cell 4,paddles --out body.yaml
      period: 0.849959
      nodes:
        - length: 0.73479104
          radius: 0.3369322
          repeats: 1
          curves:
            - {points: [-0.33112144, 0.11947805, -1, -0.7743519, -0.15560295, 0.4497032], phase: 0.4449592}
            - {points: [0.913018, -0.48734453], phase: 0.11197107}
        - length: 1
          radius: 0.13622642
          repeats: 1
          curves:
            - {points: [-0.8806803, -0.5825435], phase: 0.6269057}
            - {points: [0.9979702, -0.3843362, -1, -0.6526628, 1], phase: 0.4207107}
            - {points: [0.595432, -0.032519847, 0.4984768, 0.10944686, -1], phase: 0.72909606}
      edges:
        - {from: 0, to: 1, place: 0.6951876, turns: [166.06819, 171.41408, 54.62111], length_scale: 1.3229362, radius_scale: 1.4112167, lag: 0.8862228}
        - {from: 0, to: 1, place: 0.88439536, turns: [105.85581, 68.67119, 63.924698], length_scale: 0.83410054, radius_scale: 1.2612442, lag: 0.756211}
        - {from: 0, to: 1, place: 1, turns: [26.708208, 0, 174.13606], length_scale: 1.1448206, radius_scale: 1.1854873, lag: 0.51274794}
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
    fitness: 6.6120586
    generation: 63
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 63 --seed 24 --cell 8,rows --out body.yaml
      period: 0.8515341
      nodes:
        - length: 0.84826654
          radius: 0.24447636
          repeats: 4
          curves:
            - {points: [0.077711456, -1, -0.1388252], phase: 0.079999685}
            - {points: [-1, 0.84426284, 0.041697122], phase: 0.10214181}
        - length: 1
          radius: 0.25208798
          repeats: 3
          curves:
            - {points: [0.2299442, -1, -0.10634887], phase: 0.079999685}
            - {points: [0.55520856, -0.1876216, -0.98087907, -0.7944992, 0.16999224], phase: 0.015262842}
            - {points: [-0.6244925, 0.45251724, -0.071969986], phase: 0.28888065}
      edges:
        - {from: 0, to: 1, place: 1, turns: [87.72005, 30.362831, 75.03974], length_scale: 1.1015718, radius_scale: 0.7529265, lag: 0.8503194}
        - {from: 1, to: 1, place: 0.9986259, turns: [90.82559, 51.00559, 73.57831], length_scale: 1.3278911, radius_scale: 0.90312946, lag: 0.79247093}
        - {from: 1, to: 1, place: 0.8122293, turns: [96.8914, 136.75397, 110.41788], length_scale: 0.75295824, radius_scale: 0.6097988, lag: 0.91328007}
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
    fitness: 11.742359
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 24 --cell 6,paddles --out body.yaml
      period: 0.7078528
      nodes:
        - length: 0.8432771
          radius: 0.3805142
          repeats: 5
          curves:
            - {points: [-1, 0.6369946, 0.34631425, 1, -0.6857577], phase: 0.065374255}
            - {points: [0.85962063, -1, 0.18614803], phase: 0.3461123}
            - {points: [0.68458724, 0.1013633, 0.9188615, -0.98511684, -0.060558736, -0.22752559], phase: 0.0807482}
        - length: 0.7305399
          radius: 0.18327877
          repeats: 2
          curves:
            - {points: [-0.017687798, -0.79963106, 0.4640165], phase: 0.7998914}
            - {points: [1, 0.094516456, -1, -0.9589106, 0.18420063], phase: 0.17054024}
            - {points: [-0.9411284, 0.631137, -0.1998455], phase: 0.13563302}
        - length: 0.5302252
          radius: 0.16421437
          repeats: 5
          curves:
            - {points: [0.71225965, -0.5025695, -0.25978392, -0.24466977], phase: 0.9409319}
      edges:
        - {from: 0, to: 1, place: 0.33229327, turns: [121.22191, 37.80114, 128.55319], length_scale: 0.76589555, radius_scale: 0.6643286, lag: 0.96034163}
        - {from: 0, to: 1, place: 0.90846926, turns: [39.886326, 8.768261, 76.01494], length_scale: 0.9370056, radius_scale: 0.93644094, lag: 0.5010718}
        - {from: 0, to: 2, place: 0.26274458, turns: [49.758797, 94.49289, 70.75574], length_scale: 1.1866497, radius_scale: 0.90449256, lag: 0.07191293}
        - {from: 1, to: 1, place: 0.9519412, turns: [154.398, 0, 62.617554], length_scale: 1.1015718, radius_scale: 0.65651244, lag: 0.79247093}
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
