format: morpheme-grammar/2
name: Flipper
made_by: morpheme grammar evolve --generations 23 --seed 24 --cell 10,rolls
start: P0(3, 5)
rewrites: 11
productions:
  - "P0(n0, n1) : n1 > 3 -> {increase-offset(4) backward(n0) P6(n0 + 4)}(n0)"
  - "P0(n0, n1) : n0 > 0 -> P0(n1 + 3, 4 - n0) [down(n1) revolute-1(3)] P12(n1 + 3) revolute-1(3) down(3)"
  - "P1(n0, n1) : n1 > 1 -> {decrease-offset(1)}(1) [forward(4)]"
  - "P1(n0, n1) : n0 > 4 -> [P13(n1 + 1) forward(n0)] [down(1) clockwise(1)]"
  - "P1(n0, n1) : n0 > 2 -> P14(n1 / 2, 2 / 3) clockwise(n1) forward(n1)"
  - "P2(n0, n1, n2) : n0 > 3 -> {twist-180(4) decrease-offset(4) left(n2)}(4) down(n0)"
  - "P2(n0, n1, n2) : n1 > 1 -> {P5(n2 / n0, n0 + n1) clockwise(n1) backward(n2)}(3) {clockwise(n1) P12(4 + 2)}(2)"
  - "P2(n0, n1, n2) : n0 < 5 -> {P17(n2 - 3) down(n0)}(n0)"
  - "P3(n0) : n0 < 0 -> [P8(3 * n0, n0 - 3, 3 - 4)] [forward(n0) P14(n0 - n0, n0 - n0) forward(n0)] P8(n0 - 4, n0 - 3, n0 * 4) forward(n0)"
  - "P3(n0) : n0 > 6 -> [P6(n0 / 3)] right(n0) P16(n0 / n0, n0 - 5) revolute-2(4)"
  - "P4(n0, n1) : n1 > 5 -> clockwise(n0) P4(n1 + 1, 2 + 4) twist-180(n0)"
  - "P4(n0, n1) : n1 > 5 -> twist-90(n0) backward(2) twist-180(1) [increase-offset(n0) forward(4)]"
  - "P5(n0, n1) : n0 > 1 -> [forward(3) P3(3 + n1)] [increase-offset(3) decrease-offset(1)]"
  - "P5(n0, n1) : n0 > 5 -> revolute-1(2)"
  - "P6(n0) : n0 > 1 -> down(2) [increase-offset(3) decrease-offset(1)] P12(n0 * n0)"
  - "P6(n0) : n0 > 1 -> [decrease-offset(n0)]"
  - "P6(n0) : n0 > 4 -> {right(n0)}(4) [revolute-1(n0)] {decrease-offset(n0) P9(n0 + 1, n0 * n0, n0 + 3)}(2)"
  - "P7(n0) : n0 < 3 -> [counter-clockwise(n0)] [down(4)] [P10(1 - 2, n0 + 4)]"
  - "P7(n0) : n0 > 3 -> [P6(n0 + 4) forward(2)] P5(2 - n0, n0 / 1) forward(4)"
  - "P8(n0, n1, n2) : n0 > 5 -> [backward(2) [[increase-offset(3) down(1) decrease-offset(1)] P1(n1 + n2, n0 / 1)] forward(3)] backward(4) [P0(n2 * 2, n0 + 4)]"
  - "P8(n0, n1, n2) : n0 > 6 -> [left(2) revolute-1(3)] {left(3) P15(n2 - n2) counter-clockwise(1)}(1) twist-180(2)"
  - "P9(n0, n1, n2) : n1 < 1 -> P4(n1 + 3, 3 * 2) forward(1) P12(n0 + 4) forward(n1) down(1) [forward(2)]"
  - "P9(n0, n1, n2) : n0 < 6 -> clockwise(4) right(n0)"
  - "P10(n0, n1) : n1 > 3 -> [twist-180(n1) [forward(3) P3(3 + n1)] forward(n0)] [down(2) P11(n0 * n1, n1 / n1, n0 / 4)] forward(4)"
  - "P10(n0, n1) : n1 > 2 -> [P7(n0 + 2) forward(2) P4(n0 * 3, n0 - 4)] [revolute-2(n0)] revolute-1(n0)"
  - "P11(n0, n1, n2) : n2 > 2 -> {P16(n2 * 3, 2 + 3) up(n0) forward(n0)}(n2) forward(4)"
  - "P11(n0, n1, n2) : n0 > 6 -> P10(n0 + 3, n1 / n0) revolute-2(2) down(n0) twist-180(4) down(n0) twist-180(4)"
  - "P11(n0, n1, n2) : n2 < 5 -> P11(n1 - 4, n2 - n0, n1 - n0) P1(n0 - n1, n0 - 3) up(1)"
  - "P12(n0) : n0 > 6 -> P5(n0 + 4, n0 * n0) forward(2)"
  - "P12(n0) : n0 > 4 -> revolute-2(n0) clockwise(n0) [left(1) P13(n0 - 3) twist-180(n0)] {backward(3)}(4)"
  - "P13(n0) : n0 > 6 -> {up(n0)}(1)"
  - "P13(n0) : n0 < 0 -> P13(n0 + n0) twist-180(n0) {revolute-1(4) forward(4)}(3)"
  - "P13(n0) : n0 > 6 -> {forward(2) clockwise(1)}(n0)"
  - "P14(n0, n1) : n0 < 6 -> decrease-offset(1) forward(n1) forward(2) [forward(1) P9(n1 - 2, n1 * 4, n1 + n0)]"
  - "P14(n0, n1) : n1 > 5 -> {P4(n1 * 4, 4 - n0)}(3)"
  - "P15(n0) : n0 > 5 -> [revolute-2(2) revolute-1(2)] P11(n0 + 4, 1 + 3, n0 * 2) up(n0) [forward(n0)]"
  - "P15(n0) : n0 > 0 -> forward(2) backward(n0) P9(n0 + n0, n0 / 2, n0 - n0) [forward(n0) P13(n0 + 2)]"
  - "P15(n0) : n0 > 3 -> twist-90(2) decrease-offset(3) down(3) [P13(n0 + 1) backward(1) revolute-1(4)]"
  - "P15(n0) : n0 < 3 -> [clockwise(n0)]"
  - "P16(n0, n1) : n0 < 4 -> P8(n1 * 3, 3 - n1, n0 - 4) P10(n0 + 3, n1 / n0) revolute-2(n1) down(n0) twist-180(4) up(n0) up(n1) P14(n1 - 2, n1 + 3)"
  - "P16(n0, n1) : n1 > 6 -> twist-180(n0) backward(2)"
  - "P16(n0, n1) : n0 > 6 -> [down(4) P11(2 - 2, n0 * 4, n1 * 3)] {twist-90(2)}(3) {left(4) up(n1) forward(4)}(2)"
  - "P17(n0) : n0 > 0 -> [clockwise(n0) up(2)]"
  - "P17(n0) : n0 > 0 -> [revolute-2(n0)] increase-offset(1) down(4)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 500  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  fitness: body_lengths  # Measure distance in body lengths, or in bars, which favours the largest (body_lengths, published)
  bar_cost: 0.002  # The score is divided by 1 plus this much for each bar
  search: map  # Breed from a map of different champions, or from the last generation (map, genetic)
  patience: 50  # Start afresh after so long with less than a fifth gained; 0 for never (generations)
  seed: 24  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
