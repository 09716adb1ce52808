format: morpheme-map/1
kind: swimmer
made_by: morpheme swim evolve --seed 23
sizes: [3, 4, 5, 6, 7, 8, 9, 10]
ways: [undulates, darts, paddles, rows, corkscrews]
rounds: [[4.6057196, 1.8654431], [6.123814, 2.4283826], [6.528104, 2.8733962], [6.528104, 3.0654004], [6.921543, 3.121013], [6.921543, 2.922858], [6.921543, 3.1335669], [6.9552484, 3.1563084], [7.5351176, 3.2693985], [7.5351176, 3.398329], [7.5351176, 3.5834267], [7.9307823, 3.6382384], [8.85008, 3.6358619], [8.889473, 3.7391317], [9.143635, 3.8314085], [9.143635, 3.974715], [9.145709, 4.142799], [9.147145, 4.261166], [9.147145, 4.4078712], [9.210057, 4.5144944], [9.318059, 4.584232], [9.515955, 4.6165185], [9.595981, 4.7732234], [9.730053, 4.9548035], [10.978905, 5.099648], [11.014005, 5.563307], [11.028741, 5.6076884], [11.29145, 5.627089], [11.29145, 5.7815905], [11.292471, 5.934486], [12.152043, 6.0641108], [12.435107, 6.1049614], [12.970569, 6.241354], [13.006204, 6.3853474], [13.162136, 6.535651], [13.162136, 6.8161173], [13.606419, 7.178973], [13.606419, 7.4234443], [14.120141, 7.505595], [14.120141, 7.7598305], [14.120141, 7.889504], [14.455382, 7.9873915], [14.455382, 8.10115], [15.182605, 8.22171], [16.025398, 8.400708], [16.45222, 8.573839], [16.543465, 8.686494], [16.563437, 8.743646], [16.563437, 8.765932], [16.79209, 8.855691], [16.856085, 8.998668], [16.856085, 9.106968], [17.100979, 9.26902], [17.100979, 9.331568], [18.519955, 9.465007], [18.892124, 9.339806], [19.22762, 9.434192], [19.472229, 9.575636], [19.685968, 9.704072], [19.845, 9.8718195], [19.845, 9.924842], [20.877302, 10.008776], [20.877302, 10.046275], [21.000685, 10.202804], [21.000685, 10.224604], [21.178806, 10.2540245], [21.178806, 10.442601], [22.3864, 10.629258], [22.3864, 10.66168], [22.3864, 10.885033], [22.396553, 10.928815], [22.396553, 10.944949], [22.396553, 11.018842], [22.433096, 11.240205], [22.433096, 11.306317], [22.433096, 11.058168], [22.965178, 11.223815], [22.965178, 11.296146], [22.965178, 11.309356], [23.139412, 11.416247], [23.139412, 11.4645605], [23.139412, 11.494721], [23.141148, 11.5180645], [23.141148, 11.624416], [23.163607, 11.626065], [23.168716, 11.658429], [23.206467, 11.660624], [23.206467, 11.660624], [23.206467, 11.697796], [23.2242, 11.753147], [23.2242, 11.753147], [23.2242, 11.826586], [23.2242, 11.83613], [23.387133, 11.866184], [23.387133, 11.8856945], [23.387133, 11.925935], [23.387133, 11.932815], [23.387133, 11.938982], [23.387133, 11.954347], [23.387133, 11.996079]]
champions:
  - size: 4
    way: undulates
    fitness: 14.345695
    generation: 89
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 89 --seed 23 --cell 4,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.06516929, -0.4579823, 0.5702431, -0.29072773, -0.96143436, -0.26930022], phase: 0.62944216}
            - {points: [-0.78482205, 0.83443993], phase: 0.6502556}
        - length: 0.6549391
          radius: 0.4
          repeats: 3
          curves:
            - {points: [-0.21989176, -1, 0.038584627, 1, 1, -0.9127199], phase: 0.84712476}
            - {points: [1, -0.7894651, -1, -0.7036536], phase: 0.45175552}
            - {points: [-1, 1, 0.24492562], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 42.730938, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 35.257107, 135.32797], length_scale: 0.5933694, radius_scale: 0.60298055, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 23.387133
    generation: 94
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 94 --seed 23 --cell 5,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.24833545
          repeats: 4
          curves:
            - {points: [0.20116389, -0.48436934, 0.48702252, -0.13037589, -0.6265223, 0.108237], phase: 0.42646515}
            - {points: [-1, 0.84052926], phase: 0.46148705}
        - length: 0.67117727
          radius: 0.36894453
          repeats: 4
          curves:
            - {points: [-0.4797023, -1, 0.038584627, 1, 1, -1], phase: 0.84712476}
            - {points: [1, -1, -1, -0.797023], phase: 0.4527704}
            - {points: [-1, 0.98376185, 1], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 35.423767, 22.720072], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 127.47276], length_scale: 0.5, radius_scale: 0.6100848, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 16.511518
    generation: 86
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 86 --seed 23 --cell 5,darts --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.6741003, 0.45541418, 0.48702252, 0.1659705, -0.8396482, -0.26930022], phase: 0.42646515}
            - {points: [-0.67521447, 0.92780936], phase: 0.46148705}
        - length: 0.6549391
          radius: 0.38386333
          repeats: 4
          curves:
            - {points: [-0.38430312, -1, 0.038584627, 1, 1, -1], phase: 0.84712476}
            - {points: [1, -0.98229325, -1, -0.797023], phase: 0.45175552}
            - {points: [-1, 1, 1], phase: 0.40015903}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 42.730938, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 118.88683], length_scale: 0.5, radius_scale: 0.6100848, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 8.423641
    generation: 79
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 79 --seed 23 --cell 4,darts --out body.yaml
      period: 0.48724627
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 3
          curves:
            - {points: [0.20116389, -0.1352489, 0.48702252, -0.032946944, -0.8217013, -0.26930022], phase: 0.31990224}
            - {points: [-0.78482205, 0.8628567], phase: 0.009524941}
        - length: 0.74830854
          radius: 0.37655616
          repeats: 3
          curves:
            - {points: [-0.21989176, -1, 0.042644165, 0.9127199, 0.6535619, -1], phase: 0.97500026}
            - {points: [0.9939107, -0.9538765, -1, -0.797023], phase: 0.48220208}
            - {points: [-1, 0.6782165, 0.7645467], phase: 0.5371685}
      edges:
        - {from: 0, to: 1, place: 1, turns: [119.350464, 84.74718, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 135.32797], length_scale: 0.59844387, radius_scale: 0.6730076, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    way: darts
    fitness: 7.7324123
    generation: 14
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 14 --seed 23 --cell 3,darts --out body.yaml
      period: 0.5922889
      nodes:
        - length: 0.8919473
          radius: 0.17161012
          repeats: 3
          curves:
            - {points: [-0.8315067, 0.40878737, 0.6334927], phase: 0.6725831}
            - {points: [-0.6264248, -1, 0.66233903, -0.8160049], phase: 0.5429531}
      edges:
        - {from: 0, to: 0, place: 0.65507036, turns: [133.90508, 54.97045, 97.4359], length_scale: 0.8724757, radius_scale: 0.5, lag: 0.47326547}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 22.420486
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 23 --cell 5,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 5
          curves:
            - {points: [0.016454812, -0.4579823, 0.48702252, -0.3049361, -0.7828146, -0.8437251], phase: 0.62944216}
            - {points: [-0.35045126, 0.8608269], phase: 0.67765754}
        - length: 0.67117727
          radius: 0.39695534
          repeats: 4
          curves:
            - {points: [-0.4797023, -1, 0.038584627, 0.94925576, 1, -1], phase: 0.77202326}
            - {points: [1, -0.8640054, -1, -0.797023], phase: 0.4527704}
            - {points: [-1, 1, 1], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [167.7605, 37.43324, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.7280016}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 127.47276], length_scale: 0.5, radius_scale: 0.6100848, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 14.740395
    generation: 84
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 84 --seed 23 --cell 7,darts --out body.yaml
      period: 0.40230244
      nodes:
        - length: 1
          radius: 0.28517577
          repeats: 3
          curves:
            - {points: [-0.8437077, 0.83558863], phase: 0.018658876}
        - length: 0.7215156
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [0.3464141, -1, -0.022308469, 1, 0.38157272, -0.4905277], phase: 0.82784194}
            - {points: [1, -0.54995227, -1, -0.797023], phase: 0.2954632}
            - {points: [-0.39683837, 0.6863356, 1], phase: 0.41335255}
        - length: 0.9009472
          radius: 0.28834978
          repeats: 5
          curves:
            - {points: [0.38294995, -0.79296345, -0.09538019, 1, 0.85385656, -0.97564274], phase: 0.82784194}
            - {points: [0.9265626, -0.0871647, -1, -1], phase: 0.3989815}
            - {points: [-0.38465977, 0.82030046, 1], phase: 0.6680887}
      edges:
        - {from: 0, to: 1, place: 1, turns: [158.26117, 48.759354, 28.383131], length_scale: 0.5, radius_scale: 0.5, lag: 0.52096504}
        - {from: 1, to: 2, place: 1, turns: [83.316216, 0, 100.43623], length_scale: 0.5, radius_scale: 0.78058547, lag: 0.88919806}
        - {from: 2, to: 2, place: 1, turns: [97.5652, 0, 116.694695], length_scale: 0.75067663, radius_scale: 0.8516274, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 12.274623
    generation: 76
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 76 --seed 23 --cell 3,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.24620418
          repeats: 4
          curves:
            - {points: [0.20116389, 0.08599605, 0.6067789, -0.032946944, -0.6187243, -0.26930022], phase: 0.31990224}
            - {points: [-1, 1], phase: 0.9151406}
        - length: 0.6525034
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.13125847, -0.699594, -0.51351285, 0.54330176, 1, -1], phase: 0.5467188}
            - {points: [1, -0.25969517, -0.9817321, -0.42354533], phase: 0.41724944}
            - {points: [-0.3603025, 1, 0.62652224], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.3315839
          repeats: 6
          curves:
            - {points: [0.11299054, -1, -0.57846546, 1, 0.8220328, -0.673207], phase: 0.7781126}
            - {points: [0.5003109, -0.7630781, -1, -1], phase: 0.20919801}
            - {points: [-0.65664893, 0.8721245, 1], phase: 0.55036205}
      edges:
        - {from: 0, to: 1, place: 1, turns: [176.16374, 15.51172, 59.621292], length_scale: 0.5, radius_scale: 0.5, lag: 0.5635902}
        - {from: 1, to: 2, place: 1, turns: [108.34328, 12.970229, 115.59861], length_scale: 0.5, radius_scale: 0.53802794, lag: 0.81511146}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 14.751721
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 23 --cell 6,darts --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.6741003, 0.11847235, 0.48702252, -0.21765602, -0.8217013, 0.23814228], phase: 0.42646515}
            - {points: [-0.78482205, 0.9887024], phase: 0.81568193}
        - length: 0.6549391
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.08457374, -1, -0.07305273, 1, 0.95193803, -1], phase: 0.9942831}
            - {points: [1, -0.9538765, -0.65696883, -0.6874154], phase: 0.61616695}
            - {points: [-0.7645467, 0.894452], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 0.9654939, turns: [180, 30.126064, 10.480559], length_scale: 0.5, radius_scale: 0.5182679, lag: 0.79802865}
        - {from: 1, to: 1, place: 0.708728, turns: [129.53407, 7.124493, 135.32797], length_scale: 0.62381595, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 7.2680507
    generation: 69
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 69 --seed 23 --cell 3,paddles --out body.yaml
      period: 0.6660982
      nodes:
        - length: 0.8570771
          radius: 0.3034148
          repeats: 3
          curves:
            - {points: [0.8219984, -0.6599199, 0.81402993, 0.38627875], phase: 0.8038753}
            - {points: [0.5615697, 0.7148932], phase: 0.2530912}
            - {points: [1, -0.5865613, -0.053704947, 0.3030801, 1, -0.8969804], phase: 0.9811364}
        - length: 0.68833905
          radius: 0.30915928
          repeats: 2
          curves:
            - {points: [0.22830078, -0.9188368, -0.75722355, 1, 0.42354536, 0.7982182], phase: 0.7155718}
            - {points: [-0.30836448, 0.90476644], phase: 0.804432}
            - {points: [-0.98599243, -0.33600548, -0.19890596, 0.81326115, 0.16991809, -0.9330176], phase: 0.08739221}
      edges:
        - {from: 0, to: 1, place: 0.5508364, turns: [131.96521, 133.93954, 37.420265], length_scale: 0.6942309, radius_scale: 0.60089135, lag: 0.33899647}
        - {from: 0, to: 1, place: 0.7135772, turns: [69.312325, 15.963545, 160.67406], length_scale: 1.3575321, radius_scale: 1.071286, lag: 0.55177605}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 4.275373
    generation: 81
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 81 --seed 23 --cell 4,rows --out body.yaml
      period: 0.7298577
      nodes:
        - length: 0.7448647
          radius: 0.27644283
          repeats: 5
          curves:
            - {points: [-0.7413484, 0.5167047, -0.9899436, -0.10412289, 0.9188092], phase: 0.5116164}
            - {points: [0.5702994, 0.51443744, 0.22618654], phase: 0.3465619}
        - length: 0.49491692
          radius: 0.11281507
          repeats: 5
          curves:
            - {points: [0.19120783, 1], phase: 0.43580487}
            - {points: [0.44157147, -0.59675854, 1], phase: 0.16252741}
        - length: 0.92792374
          radius: 0.26429918
          repeats: 1
          curves:
            - {points: [1, 0.045050688, -1, -0.27356154], phase: 0.31751013}
      edges:
        - {from: 0, to: 1, place: 0.885318, turns: [158.49124, 0, 98.95126], length_scale: 0.5672078, radius_scale: 0.5, lag: 0.480166}
        - {from: 0, to: 1, place: 0.11365615, turns: [95.244576, 174.5517, 67.80125], length_scale: 1.2933898, radius_scale: 1.2866668, lag: 0.4724047}
        - {from: 0, to: 2, place: 0.4648083, turns: [118.50527, 55.048298, 98.055145], length_scale: 1.2727447, radius_scale: 1.3219835, lag: 0.8084959}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 7.1927934
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 23 --cell 3,rows --out body.yaml
      period: 0.6660982
      nodes:
        - length: 0.7223004
          radius: 0.3034148
          repeats: 3
          curves:
            - {points: [0.8219984, -0.6599199, 0.81402993, 0.7130717], phase: 0.8038753}
            - {points: [0.5615697, 0.59716654], phase: 0.0034294575}
            - {points: [1, -0.5865613, -0.28509873, 0.21377023, 1, -0.8969804], phase: 0.7740998}
        - length: 0.70701295
          radius: 0.30915928
          repeats: 2
          curves:
            - {points: [0.67687994, -1, -0.72677696, 1, 1, 0.7982182], phase: 0.7155718}
            - {points: [-0.30836448, 0.77689093], phase: 0.804432}
            - {points: [-0.98599243, -0.33600548, -0.24762043, 1, 0.28358522, -1], phase: 0.08739221}
      edges:
        - {from: 0, to: 1, place: 0.5508364, turns: [131.96521, 133.93954, 22.623243], length_scale: 0.6942309, radius_scale: 0.5237601, lag: 0.33899647}
        - {from: 0, to: 1, place: 0.7135772, turns: [80.63844, 15.963545, 160.67406], length_scale: 1.3849341, radius_scale: 1.0103929, lag: 0.5761333}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 12.19633
    generation: 43
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 43 --seed 23 --cell 8,darts --out body.yaml
      period: 0.40230244
      nodes:
        - length: 1
          radius: 0.24894437
          repeats: 3
          curves:
            - {points: [-1, 0.88721395], phase: 0.5122313}
        - length: 0.74830854
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [0.13125847, -1, -0.2902381, 0.54533154, 0.8890152, -1], phase: 0.82784194}
            - {points: [1, -0.25969517, -0.9817321, -0.7625169], phase: 0.49539557}
            - {points: [-0.20604, 0.7837646, 0.65493906], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.34224018
          repeats: 6
          curves:
            - {points: [0.38294995, -1, -0.0405764, 1, 0.8220328, -0.673207], phase: 0.82784194}
            - {points: [0.6931391, -0.7630781, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.38465977, 1, 1], phase: 0.78581536}
      edges:
        - {from: 0, to: 1, place: 0.97983354, turns: [180, 48.759354, 28.383131], length_scale: 0.55278695, radius_scale: 0.5, lag: 0.5493818}
        - {from: 1, to: 2, place: 1, turns: [97.5652, 12.970229, 76.50524], length_scale: 0.5, radius_scale: 0.7034542, lag: 0.88919806}
        - {from: 2, to: 2, place: 1, turns: [132.63962, 32.334236, 94.04246], length_scale: 0.76184034, radius_scale: 0.8516274, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 15.307801
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 23 --cell 4,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 5
          curves:
            - {points: [0.016454812, -0.36867243, 0.48702252, -0.29072773, -0.78078485, -0.6996114], phase: 0.61726356}
            - {points: [-0.6508572, 0.93186885], phase: 0.67765754}
        - length: 0.6549391
          radius: 0.36894453
          repeats: 3
          curves:
            - {points: [-0.21989176, -1, 0.038584627, 1, 1, -0.699594], phase: 0.7984103}
            - {points: [1, -0.9538765, -0.8112314, -0.797023], phase: 0.55730355}
            - {points: [-1, 0.9330176, 0.7726658], phase: 0.7827707}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 42.730938, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.1075685}
        - {from: 1, to: 1, place: 1, turns: [146.88861, 13.51827, 100.436226], length_scale: 0.5, radius_scale: 0.6100848, lag: 0.88818324}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 12.028181
    generation: 85
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 85 --seed 23 --cell 3,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 0.6541272
          radius: 0.24620418
          repeats: 5
          curves:
            - {points: [0.20116389, 0.46556306, 0.9295123, 0.23904225, -1, -0.08662091], phase: 0.3503488}
            - {points: [-1, 1], phase: 0.9151406}
        - length: 0.6525034
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.7909337, -0.699594, -0.38360757, 0.96346414, 1, -1], phase: 0.98819375}
            - {points: [1, -0.7630781, -0.9817321, -0.42354533], phase: 0.41724944}
            - {points: [-0.3603025, 1, 0.62652224], phase: 0.51991546}
        - length: 0.973207
          radius: 0.3315839
          repeats: 6
          curves:
            - {points: [0.11299054, -1, -0.57846546, 1, 0.8220328, -0.628552], phase: 0.7781126}
            - {points: [0.65457344, -0.7630781, -1, -0.90866035], phase: 0.20919801}
            - {points: [-0.65664893, 0.8721245, 1], phase: 0.55036205}
      edges:
        - {from: 0, to: 1, place: 1, turns: [180, 0, 59.073254], length_scale: 0.5832206, radius_scale: 0.5, lag: 0.5635902}
        - {from: 1, to: 2, place: 1, turns: [108.34328, 12.970229, 115.59861], length_scale: 0.5, radius_scale: 0.53802794, lag: 0.81511146}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 20.212912
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 23 --cell 6,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.23707022
          repeats: 5
          curves:
            - {points: [0.016454812, -0.4579823, 0.64737433, -0.3049361, -0.7828146, -0.76253426], phase: 0.62944216}
            - {points: [-0.35045126, 0.93186885], phase: 0.67765754}
        - length: 0.4600812
          radius: 0.39695534
          repeats: 5
          curves:
            - {points: [0.19215155, -1, 0.038584627, 1, 0.7164847, -1], phase: 0.8217526}
            - {points: [1, -0.8341201, -1, -0.797023], phase: 0.5167082}
            - {points: [-0.93098783, 1, 0.7645467], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [167.7605, 37.43324, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 135.32797], length_scale: 0.5, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 20.91692
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 23 --cell 6,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.88113683, -0.34837475, 0.43221873, -0.21765602, -0.8217013, -0.17187127], phase: 0.54216206}
            - {points: [-0.7604648, 0.9887024], phase: 0.8867239}
        - length: 0.6549391
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.19824086, -0.97361296, -0.07305273, 1, 0.95193803, -1], phase: 0.82784194}
            - {points: [1, -1, -0.9979702, -0.6874154], phase: 0.61616695}
            - {points: [-1, 1, 1], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [164.28958, 30.126064, 10.480559], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 0.708728, turns: [129.53407, 3.2882278, 135.32797], length_scale: 0.62381595, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 17.571373
    generation: 69
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 69 --seed 23 --cell 8,undulates --out body.yaml
      period: 0.40230244
      nodes:
        - length: 0.88958055
          radius: 0.2778686
          repeats: 2
          curves:
            - {points: [-1, 1], phase: 0.7284018}
        - length: 0.63870096
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [-0.1407307, -1, -0.37548846, 1, 0.8890152, -0.63261163], phase: 0.82784194}
            - {points: [1, -0.25969517, -0.9817321, -0.7625169], phase: 0.53497607}
            - {points: [0.06797895, 0.9786225, 0.6711772], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.36964208
          repeats: 6
          curves:
            - {points: [0.36062247, -1, -0.0405764, 0.99594045, 1, -1], phase: 0.8724969}
            - {points: [0.6931391, -0.7630781, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.22836748, 1, 1], phase: 0.7411604}
      edges:
        - {from: 0, to: 1, place: 1, turns: [180, 41.086823, 28.680649], length_scale: 0.5903377, radius_scale: 0.5, lag: 0.59505165}
        - {from: 1, to: 2, place: 1, turns: [93.36358, 31.055481, 76.50524], length_scale: 0.5, radius_scale: 0.7034542, lag: 0.88919806}
        - {from: 2, to: 2, place: 1, turns: [132.63962, 37.814613, 94.04246], length_scale: 0.76184034, radius_scale: 0.8211809, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 20.163895
    generation: 98
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 98 --seed 23 --cell 7,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.24833545
          repeats: 4
          curves:
            - {points: [0.20116389, -0.48436934, 0.48702252, -0.13037589, -0.6265223, 0.108237], phase: 0.42646515}
            - {points: [-1, 0.84052926], phase: 0.46148705}
        - length: 0.6549391
          radius: 0.36894453
          repeats: 3
          curves:
            - {points: [-0.21989176, -1, 0.038584627, 1, 1, -1], phase: 0.71823436}
            - {points: [1, -1, -1, -0.797023], phase: 0.45175552}
            - {points: [-1, 1, 0.7726658], phase: 0.42756093}
        - length: 0.61677945
          radius: 0.4
          repeats: 5
          curves:
            - {points: [-0.21177268, -1, -0.07305273, 1, 0.95193803, -1], phase: 0.82784194}
            - {points: [1, -0.9538765, -0.9979702, -0.8721245], phase: 0.6608219}
            - {points: [-1, 1, 1], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 35.423767, 22.720072], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 2, place: 0.95128554, turns: [139.76411, 0, 135.32797], length_scale: 0.61163735, radius_scale: 0.6100848, lag: 0.9703889}
        - {from: 2, to: 2, place: 0.708728, turns: [129.53407, 7.124493, 135.32797], length_scale: 0.62381595, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 3.8660848
    generation: 69
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 69 --seed 23 --cell 10,rows --out body.yaml
      period: 0.6279114
      nodes:
        - length: 1
          radius: 0.17161012
          repeats: 2
          curves:
            - {points: [-0.5493687, 0.6334927], phase: 0.51933545}
            - {points: [0.04542909, -1, 0.38223076, -0.8160049], phase: 0.4049287}
        - length: 0.496611
          radius: 0.16915841
          repeats: 4
          curves:
            - {points: [1, -0.9055449, -0.5648367], phase: 0.3461359}
            - {points: [0.65696883, 1, 1, -0.6285521], phase: 0.6711747}
      edges:
        - {from: 0, to: 1, place: 0.47746548, turns: [69.60196, 54.422413, 110.22345], length_scale: 0.8501482, radius_scale: 0.5, lag: 0.19687843}
        - {from: 1, to: 1, place: 0.37794638, turns: [0, 57.72885, 94.75285], length_scale: 1.0682114, radius_scale: 0.53379947, lag: 0.061584234}
        - {from: 1, to: 1, place: 0.7666917, turns: [73.32343, 0, 73.52216], length_scale: 1.286932, radius_scale: 1.0325059, lag: 0.48537388}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 12.065566
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 23 --cell 9,darts --out body.yaml
      period: 0.40230244
      nodes:
        - length: 1
          radius: 0.23737468
          repeats: 3
          curves:
            - {points: [-1, 1], phase: 0.5974816}
        - length: 0.6638701
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.16170503, -0.5331529, 0.06294187, 1, 0.6921275, -0.82949924], phase: 0.82784194}
            - {points: [1, -0.22112954, -0.9817321, -0.7625169], phase: 0.49539557}
            - {points: [-0.20604, 0.48538843, 0.65493906], phase: 0.665044}
        - length: 0.9009472
          radius: 0.3376732
          repeats: 6
          curves:
            - {points: [0.34844387, -0.7848444, -0.30038697, 0.4986468, 0.60687715, -0.9695534], phase: 0.9577472}
            - {points: [0.9265626, -0.7630781, -0.7523681, -1], phase: 0.39593685}
            - {points: [-0.38465977, 0.9147497, 1], phase: 0.82742566}
        - length: 0.8449256
          radius: 0.28834978
          repeats: 6
          curves:
            - {points: [0.029769957, -1, 0.3389906, 0.93098783, 0.9783251, -0.97564274], phase: 0.82784194}
            - {points: [0.92656255, -0.7630781, -1, -1], phase: 0.39593685}
            - {points: [-1, 0.94316643, 0.947226], phase: 0.75333905}
      edges:
        - {from: 0, to: 1, place: 0.97983354, turns: [180, 8.204548, 26.0083], length_scale: 0.7831659, radius_scale: 0.5, lag: 0.48036963}
        - {from: 1, to: 2, place: 0.93403244, turns: [108.1606, 12.970229, 86.00456], length_scale: 0.54871446, radius_scale: 0.9490564, lag: 0.88919806}
        - {from: 2, to: 3, place: 1, turns: [115.10241, 0, 94.04246], length_scale: 0.76184034, radius_scale: 0.8516274, lag: 0.88919806}
        - {from: 3, to: 3, place: 1, turns: [92.81554, 35.987823, 94.04246], length_scale: 0.8014208, radius_scale: 0.8090022, lag: 0.033311725}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 3.5194132
    generation: 67
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 67 --seed 23 --cell 10,paddles --out body.yaml
      period: 0.5922889
      nodes:
        - length: 0.8919473
          radius: 0.17161012
          repeats: 3
          curves:
            - {points: [-0.8315067, 0.40878737, 0.6334927], phase: 0.6725831}
            - {points: [-0.165667, -1, 1, -0.8160049], phase: 0.5429531}
        - length: 0.9910002
          radius: 0.15029754
          repeats: 4
          curves:
            - {points: [-1, 0.38586077], phase: 0.60255605}
            - {points: [-0.5492935, -0.708056, 0.5588208, -0.39178294], phase: 0.18977314}
        - length: 0.8919473
          radius: 0.17161012
          repeats: 2
          curves:
            - {points: [-0.8315067, 0.40878737, 0.5279447], phase: 0.6725831}
            - {points: [-0.98366433, -1, 0.05137828, -0.8315291], phase: 0.5429531}
      edges:
        - {from: 0, to: 1, place: 0.83064544, turns: [169.52754, 54.97045, 97.4359], length_scale: 0.85420775, radius_scale: 0.5, lag: 0.47326547}
        - {from: 1, to: 1, place: 0.70885926, turns: [180, 50.768826, 100.90681], length_scale: 0.9770088, radius_scale: 0.6246512, lag: 0.5321288}
        - {from: 1, to: 2, place: 0.54719037, turns: [27.064466, 115.196465, 92.09585], length_scale: 0.63339627, radius_scale: 0.5, lag: 0.27896473}
        - {from: 2, to: 2, place: 0.5850433, turns: [133.90508, 101.73636, 137.0773], length_scale: 0.81259745, radius_scale: 0.64411366, lag: 0.5108162}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 5.5253196
    generation: 83
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 83 --seed 23 --cell 7,rows --out body.yaml
      period: 0.48707247
      nodes:
        - length: 0.8164817
          radius: 0.23399666
          repeats: 3
          curves:
            - {points: [0.8219984, -0.6599199, 0.6800651, 0.6488498], phase: 0.797786}
            - {points: [0.72192156, 0.6519703], phase: 0.22670417}
            - {points: [0.7625169, -0.62715673, 0.34818947, 0.50808686, 0.7543978, -0.5580088], phase: 0.1556966}
        - length: 0.71251565
          radius: 0.17161012
          repeats: 3
          curves:
            - {points: [-1, 0.2159592, 0.9370771], phase: 0.71013385}
            - {points: [-1, -0.8274696, 0.9776725, -0.5818674], phase: 0.6769179}
      edges:
        - {from: 0, to: 1, place: 0.46051162, turns: [104.745995, 118.229126, 15.864109], length_scale: 0.5, radius_scale: 0.8931782, lag: 0.3836514}
        - {from: 0, to: 1, place: 0.91350955, turns: [105.30015, 9.752449, 154.64565], length_scale: 1.3849341, radius_scale: 1.1839383, lag: 0.45840663}
        - {from: 1, to: 1, place: 0.62766844, turns: [149.98085, 50.76883, 69.30328], length_scale: 0.77910626, radius_scale: 0.79431665, lag: 0.6660936}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 13.575947
    generation: 73
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 73 --seed 23 --cell 10,darts --out body.yaml
      period: 0.45345265
      nodes:
        - length: 1
          radius: 0.24894437
          repeats: 3
          curves:
            - {points: [-0.6914749, 0.9460773], phase: 0.5122313}
        - length: 0.6525034
          radius: 0.3410223
          repeats: 5
          curves:
            - {points: [0.13125847, -1, -0.85451424, 0.38092017, 1, -1], phase: 0.69895154}
            - {points: [1, -0.25969517, -0.9817321, -0.88633287], phase: 0.42232385}
            - {points: [-0.20604, 0.903521, 0.8558863], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.3315839
          repeats: 6
          curves:
            - {points: [0.40324765, -1, -0.0405764, 1, 0.8220328, -0.673207], phase: 0.7781126}
            - {points: [0.5003109, -0.7630781, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.56733906, 1, 1], phase: 0.5260048}
      edges:
        - {from: 0, to: 1, place: 0.88341945, turns: [180, 48.759354, 28.383131], length_scale: 0.7192281, radius_scale: 0.5, lag: 0.5493818}
        - {from: 1, to: 2, place: 1, turns: [84.77764, 12.970229, 99.88819], length_scale: 0.5, radius_scale: 0.53802794, lag: 0.88919806}
        - {from: 2, to: 1, place: 1, turns: [132.63962, 32.334236, 94.04246], length_scale: 0.7872125, radius_scale: 0.8516274, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 2.7795901
    generation: 35
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 35 --seed 23 --cell 6,rows --out body.yaml
      period: 0.7389916
      nodes:
        - length: 0.9389107
          radius: 0.22194345
          repeats: 5
          curves:
            - {points: [-0.56069887, 0.9368671, -1, -0.2502663, 0.8687973], phase: 0.48725915}
        - length: 0.49491692
          radius: 0.11372846
          repeats: 4
          curves:
            - {points: [-0.18429962, 0.9820599], phase: 0.5352636}
            - {points: [0.19393955, 0.28213185, 0.67584324], phase: 0.33404297}
        - length: 0.9262999
          radius: 0.22654545
          repeats: 1
          curves:
            - {points: [0.9480227, -0.7588062, -0.18222189], phase: 0.3733288}
        - length: 0.9944477
          radius: 0.10604386
          repeats: 1
          curves:
            - {points: [-0.1735563, -0.34476727, -0.1201036], phase: 0.9674928}
            - {points: [-0.63484967, 0.82610124, -0.88992494, 0.0014685392], phase: 0.20785636}
            - {points: [-0.61861336, 0.46231478, -0.83494294, 0.3620018], phase: 0.5272088}
      edges:
        - {from: 0, to: 1, place: 1, turns: [179.68204, 13.263824, 121.96886], length_scale: 0.85645, radius_scale: 0.5, lag: 0.5339549}
        - {from: 0, to: 1, place: 0.44755334, turns: [98.89816, 112.44074, 79.31004], length_scale: 1.2933898, radius_scale: 1.4287508, lag: 0.97815573}
        - {from: 0, to: 2, place: 0.7926161, turns: [85.07496, 67.835846, 98.055145], length_scale: 1.1438543, radius_scale: 1.2702243, lag: 0.7881982}
        - {from: 1, to: 3, place: 0.69159365, turns: [4.007102, 1.2776756, 165.80304], length_scale: 1.0108466, radius_scale: 0.6815137, lag: 0.068246126}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 19.16753
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 23 --cell 7,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.6741003, -0.06420696, 0.43221873, -0.21765602, -0.8217013, 0.23814228], phase: 0.54216206}
            - {points: [-0.78482205, 0.9887024], phase: 0.8867239}
        - length: 0.54695535
          radius: 0.4
          repeats: 5
          curves:
            - {points: [-0.081867404, -1, -0.07305273, 1, 0.95193803, -1], phase: 0.82784194}
            - {points: [1, -0.9538765, -0.9979702, -0.6874154], phase: 0.61616695}
            - {points: [-1, 1, 0.894452], phase: 0.54021317}
        - length: 0.6549391
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.08457374, -0.7828146, -0.07305273, 0.66305816, 0.95193803, -1], phase: 0.9942831}
            - {points: [1, -0.9538765, -0.9979702, -0.6874154], phase: 0.61616695}
            - {points: [-1, 0.894452], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 0.98477674, turns: [180, 30.126064, 10.480559], length_scale: 0.5081191, radius_scale: 0.5182679, lag: 0.79802865}
        - {from: 1, to: 2, place: 0.708728, turns: [141.04286, 7.124493, 135.32797], length_scale: 0.62381595, radius_scale: 0.5, lag: 0.9703889}
        - {from: 2, to: 2, place: 0.708728, turns: [129.53407, 7.124493, 135.32797], length_scale: 0.62381595, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 5.9077334
    generation: 97
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 97 --seed 23 --cell 7,paddles --out body.yaml
      period: 0.48707247
      nodes:
        - length: 0.8164817
          radius: 0.27905756
          repeats: 3
          curves:
            - {points: [0.28410935, -0.9704747, 0.84650624, 1], phase: 0.8038753}
            - {points: [1, 0.9259893], phase: 0.22670417}
            - {points: [0.7625169, -0.62715673, 0.34818947, 0.50808686, 0.79296345, -0.6635568], phase: 0.40941784}
        - length: 0.71251565
          radius: 0.17161012
          repeats: 3
          curves:
            - {points: [-1, 0.2159592, 0.86806494], phase: 0.71013385}
            - {points: [-1, -0.53112316, 0.8579161, -0.744249], phase: 0.7093942}
      edges:
        - {from: 0, to: 1, place: 0.35191894, turns: [104.745995, 112.38339, 15.864109], length_scale: 0.56331074, radius_scale: 0.8931782, lag: 0.3836514}
        - {from: 0, to: 1, place: 0.91350955, turns: [105.30015, 0, 154.64565], length_scale: 1.2935944, radius_scale: 1.2062657, lag: 0.45840663}
        - {from: 1, to: 1, place: 0.6702936, turns: [149.98085, 50.76883, 52.131428], length_scale: 0.8298505, radius_scale: 0.73951286, lag: 0.6660936}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 11.0701065
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 23 --cell 9,rows --out body.yaml
      period: 0.3
      nodes:
        - length: 0.89282817
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.6741003, 0.11847235, 0.48702252, 0.12131558, -0.8217013, -0.17999034], phase: 0.42646515}
            - {points: [-0.84571517, 0.32293785], phase: 0.8867239}
        - length: 0.6135318
          radius: 0.2739513
          repeats: 4
          curves:
            - {points: [0.22056833, -1, -0.1623626, 1, 0.6657405, -1], phase: 0.84712476}
            - {points: [1, -0.9538765, -1, -0.797023], phase: 0.5167082}
            - {points: [-1, 1, 0.7036536], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 0.72726643, turns: [33.795555, 28.147467, 128.57228], length_scale: 1.039259, radius_scale: 0.60779387, lag: 0.9231951}
        - {from: 0, to: 1, place: 1, turns: [180, 40.904144, 10.480559], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 1, turns: [129.53407, 0, 129.8476], length_scale: 0.5, radius_scale: 0.5, lag: 0.9582103}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 3.4154959
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 23 --cell 8,rows --out body.yaml
      period: 0.78958255
      nodes:
        - length: 0.98206913
          radius: 0.27451944
          repeats: 4
          curves:
            - {points: [-0.4600588, 0.56448054], phase: 0.91818523}
            - {points: [0.55933, -0.39553452, -0.46633562, -0.01959467, 0.84248203], phase: 0.8138094}
            - {points: [-0.6447903, -0.8217231, -0.09679495, 0.7952393, -0.5216882], phase: 0.6799625}
        - length: 0.92198795
          radius: 0.17161012
          repeats: 3
          curves:
            - {points: [-1, 0.6984454], phase: 0.6725831}
            - {points: [-0.6264248, -1, 0.33148652, -0.85051095], phase: 0.50032794}
      edges:
        - {from: 0, to: 1, place: 0.70885926, turns: [180, 65.38317, 0], length_scale: 0.8044784, radius_scale: 0.53653586, lag: 0.42658073}
        - {from: 1, to: 1, place: 0.631728, turns: [180, 52.230263, 100.90681], length_scale: 1.2774148, radius_scale: 0.60435355, lag: 0.4621017}
        - {from: 1, to: 1, place: 0.60097927, turns: [22.314804, 121.77292, 89.53833], length_scale: 1.0474694, radius_scale: 0.66484106, lag: 0.078017496}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 16.739712
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 23 --cell 10,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.24833545
          repeats: 4
          curves:
            - {points: [0.20116389, -0.48436934, 0.614898, -0.13037589, -0.6265223, -0.26727045], phase: 0.42646515}
            - {points: [-0.9918809, 0.84052926], phase: 0.46148705}
        - length: 0.70040596
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.13125847, -0.91069007, -0.9133776, 0.38092017, 1, -1], phase: 0.5873142}
            - {points: [0.9675237, -0.25969517, -0.9817321, -0.52503383], phase: 0.42232385}
            - {points: [-0.3603025, 0.903521, 0.62652224], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.3315839
          repeats: 6
          curves:
            - {points: [0.24492559, -1, -0.57846546, 1, 1, -0.673207], phase: 0.7781126}
            - {points: [0.5003109, -0.85441774, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.80482215, 1, 1], phase: 0.5260048}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 42.730938, 22.720072], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 2, place: 1, turns: [98.66127, 12.970229, 117.790764], length_scale: 0.5476996, radius_scale: 0.53802794, lag: 0.88919806}
        - {from: 2, to: 1, place: 1, turns: [132.63962, 32.334236, 94.04246], length_scale: 0.623816, radius_scale: 0.7856599, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 6.3734956
    generation: 96
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 96 --seed 23 --cell 5,rows --out body.yaml
      period: 0.62773556
      nodes:
        - length: 1
          radius: 0.25987622
          repeats: 4
          curves:
            - {points: [1, -0.44476426, 0.6942735, 0.82064956], phase: 0.8434559}
            - {points: [0.91483706, 0.99500144], phase: 0.58597344}
            - {points: [0.06527747, -0.18466687, -0.45153993, 0.1467878, 0.9878214, -0.93757576], phase: 0.07247609}
        - length: 0.689151
          radius: 0.21964642
          repeats: 3
          curves:
            - {points: [0.6038082, -0.22871497, -0.37359703, 0.48240864, 1, 0.8449029], phase: 0.84040266}
            - {points: [-0.9294741, 1], phase: 0.804432}
            - {points: [-0.8317299, -0.33600548, 0.96821177, 0.884656, 0.78899795, -0.89648175], phase: 0.079273134}
        - length: 0.39775884
          radius: 0.1
          repeats: 1
          curves:
            - {points: [-0.78118646, 0.5033212], phase: 0.02001831}
      edges:
        - {from: 0, to: 1, place: 0.41991624, turns: [65.10458, 107.268364, 10.201051], length_scale: 0.70437974, radius_scale: 0.7744367, lag: 0.54400325}
        - {from: 0, to: 1, place: 0.88103324, turns: [75.340744, 31.125927, 135.28163], length_scale: 1.3849341, radius_scale: 1.4092427, lag: 0.4340494}
        - {from: 1, to: 2, place: 0.65988153, turns: [95.53995, 95.10253, 136.88954], length_scale: 1.5, radius_scale: 1.0973768, lag: 0.9895852}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 15.636857
    generation: 74
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 74 --seed 23 --cell 10,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.2504667
          repeats: 5
          curves:
            - {points: [0.20116389, -0.1352489, 0.48702252, -0.032946944, -0.7547189, -0.26930022], phase: 0.31990224}
            - {points: [-0.78482205, 1], phase: 0.9151406}
        - length: 0.6525034
          radius: 0.4
          repeats: 5
          curves:
            - {points: [0.13125847, -0.699594, -0.9133776, 0.38092017, 1, -1], phase: 0.5873142}
            - {points: [0.9675237, -0.25969517, -0.9817321, -0.52503383], phase: 0.42232385}
            - {points: [-0.3603025, 0.903521, 0.62652224], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.3315839
          repeats: 6
          curves:
            - {points: [0.24492559, -1, -0.57846546, 1, 0.8220328, -0.673207], phase: 0.7781126}
            - {points: [0.5003109, -0.7630781, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.80482215, 1, 1], phase: 0.5260048}
      edges:
        - {from: 0, to: 1, place: 1, turns: [180, 48.759354, 66.92847], length_scale: 0.5, radius_scale: 0.5, lag: 0.5635902}
        - {from: 1, to: 2, place: 1, turns: [98.66127, 12.970229, 123.81918], length_scale: 0.5476996, radius_scale: 0.53802794, lag: 0.88919806}
        - {from: 2, to: 1, place: 1, turns: [132.63962, 32.334236, 94.04246], length_scale: 0.5903248, radius_scale: 0.7856599, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 19.468508
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 23 --cell 8,corkscrews --out body.yaml
      period: 0.40230244
      nodes:
        - length: 1
          radius: 0.2778686
          repeats: 2
          curves:
            - {points: [-1, 1], phase: 0.7284018}
        - length: 0.57943165
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [-0.1407307, -1, -0.37548846, 1, 0.8890152, -0.43369418], phase: 0.82784194}
            - {points: [1, 0.24977714, -0.9817321, -0.7625169], phase: 0.53497607}
            - {points: [0.06797895, 0.9786225, 0.6711772], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.34863394
          repeats: 6
          curves:
            - {points: [-0.1975643, -1, -0.0405764, 0.99594045, 1, -1], phase: 0.8724969}
            - {points: [0.6931391, -0.7630781, -1, -0.96346414], phase: 0.39593685}
            - {points: [-0.38465977, 1, 1], phase: 0.7411604}
      edges:
        - {from: 0, to: 1, place: 1, turns: [180, 26.10712, 43.477673], length_scale: 0.5903377, radius_scale: 0.5, lag: 0.54227763}
        - {from: 1, to: 2, place: 1, turns: [93.36358, 31.055481, 76.50524], length_scale: 0.5, radius_scale: 0.7034542, lag: 0.88919806}
        - {from: 2, to: 2, place: 1, turns: [132.63962, 37.814613, 94.04246], length_scale: 0.76184034, radius_scale: 0.8211809, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 16.798155
    generation: 92
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 92 --seed 23 --cell 9,undulates --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.32536522
          repeats: 5
          curves:
            - {points: [0.016454812, -0.4579823, 0.48702252, -0.3049361, -0.7828146, -0.8437251], phase: 0.41834608}
            - {points: [-0.78482205, 0.93186885], phase: 0.67765754}
        - length: 0.4600812
          radius: 0.39695534
          repeats: 5
          curves:
            - {points: [0.19215155, -1, 0.038584627, 1, 0.7164847, -1], phase: 0.84712476}
            - {points: [1, -0.8341201, -1, -0.797023], phase: 0.5167082}
            - {points: [-0.93098783, 1, 0.7645467], phase: 0.54021317}
        - length: 0.63870096
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [-0.1407307, -1, -0.37548846, 1, 0.767229, -0.63261163], phase: 0.82784194}
            - {points: [1, -0.25969517, -0.9817321, -0.7625169], phase: 0.40913033}
            - {points: [0.06797895, 1, 0.6711772], phase: 0.51991546}
        - length: 0.9009472
          radius: 0.36964208
          repeats: 6
          curves:
            - {points: [0.36062247, -1, -0.0405764, 0.99594045, 1, -1], phase: 0.8724969}
            - {points: [0.65457344, -0.7630781, -0.9878214, -0.96346414], phase: 0.39593685}
            - {points: [-0.38465977, 1, 1], phase: 0.7411604}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 37.43324, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 2, place: 1, turns: [129.53407, 0, 135.32797], length_scale: 0.5, radius_scale: 0.5, lag: 0.9703889}
        - {from: 2, to: 3, place: 1, turns: [93.36358, 31.055481, 76.50524], length_scale: 0.5, radius_scale: 0.7034542, lag: 0.88919806}
        - {from: 3, to: 3, place: 1, turns: [150.35951, 40.006763, 94.04246], length_scale: 0.76184034, radius_scale: 0.8211809, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 5.944187
    generation: 95
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 95 --seed 23 --cell 5,paddles --out body.yaml
      period: 0.62773556
      nodes:
        - length: 1
          radius: 0.25987622
          repeats: 3
          curves:
            - {points: [1, -0.44476426, 0.6942735, 0.82064956], phase: 0.8434559}
            - {points: [0.91483706, 0.99500144], phase: 0.58597344}
            - {points: [0.06527747, -0.18466687, -0.45153993, 0.1467878, 0.9878214, -0.93757576], phase: 0.24094701}
        - length: 0.547879
          radius: 0.23821881
          repeats: 3
          curves:
            - {points: [0.6038082, -0.22871497, -0.37359703, 0.48240864, 0.9898512, 0.8449029], phase: 0.84040266}
            - {points: [-0.9294741, 1], phase: 0.804432}
            - {points: [-0.8317299, -0.33600548, 0.96821177, 0.884656, 0.7057774, -0.89648175], phase: 0.079273134}
        - length: 0.39775884
          radius: 0.17185386
          repeats: 1
          curves:
            - {points: [-0.78118646, 0.5033212], phase: 0.02001831}
      edges:
        - {from: 0, to: 1, place: 0.41991624, turns: [65.10458, 107.268364, 10.201051], length_scale: 0.70437974, radius_scale: 0.7744367, lag: 0.54400325}
        - {from: 0, to: 1, place: 0.88103324, turns: [75.340744, 31.125927, 135.28163], length_scale: 1.3849341, radius_scale: 1.1413131, lag: 0.4340494}
        - {from: 1, to: 2, place: 0.65988153, turns: [95.53995, 95.10253, 136.88954], length_scale: 1.5, radius_scale: 1.0973768, lag: 0.90027535}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 10.822643
    generation: 83
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 83 --seed 23 --cell 9,paddles --out body.yaml
      period: 0.3
      nodes:
        - length: 0.96184033
          radius: 0.2504667
          repeats: 4
          curves:
            - {points: [0.6741003, 0.11847235, 0.48702252, 0.12131558, -0.2980206, -0.058204144], phase: 0.32396176}
            - {points: [-0.84571517, 0.7146835], phase: 0.8867239}
        - length: 0.6005413
          radius: 0.2739513
          repeats: 4
          curves:
            - {points: [0.22056833, -1, 0.038584627, 0.6637107, -1], phase: 0.84712476}
            - {points: [1, -0.9538765, -1, -0.797023], phase: 0.5167082}
            - {points: [-1, 1, 0.6143437], phase: 0.54021317}
      edges:
        - {from: 0, to: 1, place: 0.54255736, turns: [40.554688, 28.147467, 132.59123], length_scale: 1.039259, radius_scale: 0.60779387, lag: 0.33219385}
        - {from: 0, to: 1, place: 1, turns: [142.0027, 1.810772, 10.480559], length_scale: 0.5, radius_scale: 0.5, lag: 0.9543209}
        - {from: 1, to: 1, place: 0.8518268, turns: [136.84125, 0, 135.32797], length_scale: 0.5, radius_scale: 0.5, lag: 0.9703889}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 17.282429
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 23 --cell 9,corkscrews --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.32536522
          repeats: 5
          curves:
            - {points: [0.016454812, -0.4579823, 0.48702252, -0.3049361, -0.7828146, -0.8437251], phase: 0.41834608}
            - {points: [-0.78482205, 0.09763336], phase: 0.67765754}
        - length: 0.62733424
          radius: 0.39695534
          repeats: 5
          curves:
            - {points: [0.19215155, -1, 0.038584627, 1, 0.7611397, -1], phase: 0.84712476}
            - {points: [1, -0.8341201, -1, -0.797023], phase: 0.5167082}
            - {points: [-0.93098783, 1, 0.7645467], phase: 0.54021317}
        - length: 0.63870096
          radius: 0.37451354
          repeats: 5
          curves:
            - {points: [-0.1407307, -1, -0.37548846, 1, 0.767229, -0.63261163], phase: 0.82784194}
            - {points: [1, -0.25969517, -0.9817321, -0.7625169], phase: 0.40913033}
            - {points: [0.06797895, 1, 0.6711772], phase: 0.51991546}
        - length: 0.9845737
          radius: 0.36964208
          repeats: 6
          curves:
            - {points: [-0.047361314, -1, -0.0405764, 0.99594045, 1, -1], phase: 0.8724969}
            - {points: [0.65457344, -0.7630781, -0.9878214, -1], phase: 0.39593685}
            - {points: [-0.38465977, 1, 1], phase: 0.7411604}
      edges:
        - {from: 0, to: 1, place: 1, turns: [173.60623, 37.43324, 21.989355], length_scale: 0.5, radius_scale: 0.5, lag: 0.014199138}
        - {from: 1, to: 2, place: 1, turns: [129.53407, 0, 135.32797], length_scale: 0.5, radius_scale: 0.5639378, lag: 0.9703889}
        - {from: 2, to: 3, place: 1, turns: [93.36358, 31.055481, 76.50524], length_scale: 0.5, radius_scale: 0.7034542, lag: 0.88919806}
        - {from: 3, to: 3, place: 1, turns: [150.35951, 40.006763, 94.04246], length_scale: 0.80243576, radius_scale: 0.8211809, lag: 0.88919806}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 4.800735
    generation: 100
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --seed 23 --cell 4,paddles --out body.yaml
      period: 0.7298577
      nodes:
        - length: 0.7448647
          radius: 0.27644283
          repeats: 5
          curves:
            - {points: [-0.83268803, 0.5167047, -0.77275825, -0.10412289, 0.9188092], phase: 0.5116164}
            - {points: [0.7306512, 0.51443744, 0.22618654], phase: 0.3465619}
        - length: 0.49491692
          radius: 0.11281507
          repeats: 5
          curves:
            - {points: [-0.37104905, 0.19120783, 1], phase: 0.43580487}
            - {points: [0.44157147, -0.59675854, 1], phase: 0.16252741}
        - length: 0.92792374
          radius: 0.26429918
          repeats: 1
          curves:
            - {points: [1, 0.045050688, -1, -0.27356154], phase: 0.28909335}
      edges:
        - {from: 0, to: 1, place: 0.885318, turns: [158.49124, 0, 98.95126], length_scale: 0.5672078, radius_scale: 0.5, lag: 0.480166}
        - {from: 0, to: 1, place: 0.11365615, turns: [95.244576, 174.5517, 67.80125], length_scale: 1.2933898, radius_scale: 1.2866668, lag: 0.4724047}
        - {from: 0, to: 2, place: 0.4648083, turns: [118.50527, 55.048298, 137.69655], length_scale: 1.2727447, radius_scale: 1.3798319, lag: 0.8084959}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
    fitness: 1.3663508
    generation: 99
    file: |
      format: morpheme-swimmer/2
      made_by:
        - morpheme swim evolve --generations 99 --seed 23 --cell 8,paddles --out body.yaml
      period: 0.3
      nodes:
        - length: 1
          radius: 0.25716496
          repeats: 4
          curves:
            - {points: [0.20116389, -0.1352489, 0.4342485, -0.5343001, -0.7828146, -0.26930022], phase: 0.42646515}
            - {points: [-1, 0.4426943], phase: 0.67765754}
        - length: 0.92198795
          radius: 0.14359929
          repeats: 3
          curves:
            - {points: [-1, 0.25189596], phase: 0.9090513}
            - {points: [-0.6264248, -0.23511958, 0.41267732, -0.8160049], phase: 0.50032794}
      edges:
        - {from: 0, to: 1, place: 1, turns: [174.15427, 49.672752, 21.989355], length_scale: 0.6187415, radius_scale: 0.5, lag: 0.79802865}
        - {from: 1, to: 1, place: 0.70885926, turns: [180, 64.65246, 100.90681], length_scale: 1.426603, radius_scale: 0.7383184, lag: 0.4621017}
        - {from: 1, to: 1, place: 0.60097927, turns: [47.34187, 121.77292, 89.53833], length_scale: 1.0474694, radius_scale: 0.5, lag: 0.078017496}
      evolution:
        population: 100  # Individuals in each generation
        generations: 100  # Generations to breed
        steps: 500  # Length of a trial (steps)
        fewest_parts: 3  # A body of fewer parts is drawn again
        most_parts: 10  # A body of more parts is drawn again
        part_cost: 0.05  # Share of the score that each part after the first costs
        search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
        seed: 23  # Seed of the random numbers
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
