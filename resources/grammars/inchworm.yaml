format: morpheme-grammar/2
name: Inchworm
made_by: morpheme grammar evolve --generations 189 --seed 24 --cell 160,walks
start: P0(7, 7)
rewrites: 11
productions:
  - "P0(n0, n1) : n0 < 0 -> backward(4) revolute-1(2) {P15(n0 * 3, n0 / n0, n1 / n0) down(1) twist-90(n1)}(4)"
  - "P0(n0, n1) : n1 < 6 -> P14(n1 / 2, 2 + 1) P11(n1 * 4, 4 * n0)"
  - "P0(n0, n1) : n0 < 4 -> down(4) backward(2)"
  - "P0(n0, n1) : n1 > 0 -> P2(n1 * 1, n1 + 4, n1 / n0) forward(3) {P7(n1 + 1, n1 - n1, n0 * n0)}(2) {increase-offset(3) revolute-2(4) forward(3)}(n0) forward(1) P1(n0 + 3) P2(n0 + 2, n0 - 3, 4 / n0) backward(n0) backward(1)"
  - "P1(n0) : n0 > 4 -> decrease-offset(1) down(1) {counter-clockwise(4) forward(1) up(4) [forward(2) backward(2) twist-180(5) up(1)] P11(n0 + 1, n0 - 2)}(1)"
  - "P1(n0) : n0 > 6 -> forward(3) forward(3) forward(n0) P6(n0 / n0, n0 - 2)"
  - "P2(n0, n1, n2) : n2 > 3 -> [backward(2) twist-180(1)]"
  - "P2(n0, n1, n2) : n2 > 3 -> [P8(n0 * 2) P4(4 - 1, n2 + n1)]"
  - "P2(n0, n1, n2) : n2 < 1 -> left(1) P4(n0 + 6, n0 / n0)"
  - "P2(n0, n1, n2) : n2 > 2 -> up(4) P2(n0 + n0, n1 - n1, n2 + 4) forward(n1) forward(n0) {decrease-offset(2) increase-offset(4)}(2)"
  - "P3(n0) : n0 > 3 -> revolute-1(4) P9(n0 * n0, 4 * 4) P12(2 + 3, n0 - n0) forward(1) [decrease-offset(3) right(3)]"
  - "P3(n0) : n0 > 2 -> up(n0) {P7(4 + n0, 1 + 3, n0 - n0)}(1)"
  - "P3(n0) : n0 > 6 -> [twist-90(n0)]"
  - "P4(n0, n1) : n0 > 2 -> [left(n1)] P2(n1 * 1, n1 + 4, n1 / n0) forward(2) forward(n1) forward(n1) counter-clockwise(4) left(1)"
  - "P4(n0, n1) : n1 > 4 -> twist-90(3) P3(n0 + 4) P13(n1 - 2, n1 * 1, n1 - 4)"
  - "P4(n0, n1) : n0 < 1 -> revolute-1(3) revolute-1(n0) P14(n0 + 3, n1 - 2) right(n1)"
  - "P4(n0, n1) : n0 > 6 -> [twist-180(n1)] {forward(3) counter-clockwise(4) P8(3 + n0)}(4) P6(n0 * n0, n1 - n0)"
  - "P5(n0, n1) : n1 < 6 -> {forward(n1)}(4)"
  - "P5(n0, n1) : n1 > 5 -> [left(4)] P9(n1 * 2, n1 * 4) P2(2 - 2, n0 - 4, 2 + 1) P3(n0 / n0) [twist-180(2) revolute-2(n0)]"
  - "P5(n0, n1) : n1 > 1 -> {revolute-2(n0) P15(n1 / 3, 1 - 4, n0 + 1) increase-offset(1)}(3) forward(n0) forward(4) P13(n0 + n1, n0 - 2, n0 - 3) backward(2)"
  - "P6(n0, n1) : n1 > 3 -> forward(1) revolute-1(n1) revolute-1(n0) P15(2 * n0, n0 - 4, n0 / 3) left(n1) twist-180(2)"
  - "P6(n0, n1) : n1 < 2 -> {forward(3) down(3) P7(n1 / 2, n1 * 4, n1 + 3)}(3) [P9(n0 + 3, n1 * 1)]"
  - "P6(n0, n1) : n0 > 5 -> counter-clockwise(1)"
  - "P6(n0, n1) : n1 > 0 -> {forward(4) increase-offset(n1) revolute-1(2)}(n0)"
  - "P7(n0, n1, n2) : n1 < 6 -> up(4) [{}(1) increase-offset(n0) P7(n0 / n0, n2 / 2, n0 + 2) forward(1) [forward(2) decrease-offset(n2)] forward(1) down(1) forward(n0) increase-offset(4) [up(4) twist-90(3)] [backward(2) P13(n2 + 1, n1 + 3, n1 - n2) {revolute-1(2)}(3) twist-180(1)]]"
  - "P7(n0, n1, n2) : n2 < 6 -> down(2)"
  - "P7(n0, n1, n2) : n0 > 4 -> P4(n0 + n1, n0 / n0) down(4) {}(2) [down(3)]"
  - "P7(n0, n1, n2) : n1 > 3 -> [up(4)] [down(4) forward(n0) forward(n2)]"
  - "P8(n0) : n0 < 6 -> {counter-clockwise(3) P11(n0 * 3, n0 * n0)}(3) {up(n0) forward(n0) increase-offset(n0)}(4)"
  - "P8(n0) : n0 > 5 -> [P6(4 - n0, 4 - 2)] P6(1 / 3, n0 - n0) P1(n0 * 2) counter-clockwise(n0)"
  - "P9(n0, n1) : n0 > 4 -> twist-180(2)"
  - "P9(n0, n1) : n0 > 5 -> backward(2) P13(n1 - 1, n1 + 3, n0 / n0) {P6(1 + n1, n0 - n1) P7(n1 + 2, n0 - n1, n0 * n1) revolute-2(n0)}(n0) backward(3)"
  - "P9(n0, n1) : n1 < 6 -> counter-clockwise(n0)"
  - "P10(n0) : n0 > 0 -> [revolute-1(n0)]"
  - "P10(n0) : n0 > 0 -> revolute-2(1) up(n0) forward(n0) [revolute-2(n0)]"
  - "P10(n0) : n0 > 6 -> {revolute-1(n0)}(4) P6(n0 * n0, 4 - n0) {decrease-offset(4) revolute-1(2) P2(n0 - 3, n0 * 1, 2 - n0)}(3)"
  - "P11(n0, n1) : n1 > 3 -> {backward(4) P4(n0 + 2, n0 / n0)}(n1) P7(n0 / 3, n1 + 2, 2 / 1)"
  - "P11(n0, n1) : n1 > 6 -> {forward(3)}(n0) P14(n1 / n1, 1 * 3) revolute-1(n0) P3(n1 - 3) [increase-offset(n0) P13(2 * n0, n1 + 2, n1 + 3)]"
  - "P11(n0, n1) : n0 < 5 -> P11(n0 - 1, n1 + n1) forward(n0) [P2(n1 - 2, n0 + 4, n0 / 1)]"
  - "P12(n0, n1) : n0 > 3 -> {revolute-2(3)}(n1) [P14(n0 - n1, 1 + 2)]"
  - "P12(n0, n1) : n1 < 5 -> P12(1 - n1, n1 - n1) clockwise(n1) P6(n0 / 1, n1 - n1) P3(3 + 1) twist-90(n1) {P14(n1 - 4, 3 - 4) twist-180(n1) backward(4)}(3)"
  - "P13(n0, n1, n2) : n2 > 6 -> [P0(n0 / n2, n0 + 3) twist-180(4)] {twist-90(1)}(1) {twist-180(2) increase-offset(2) P0(n2 * n0, n2 * n0)}(4)"
  - "P13(n0, n1, n2) : n1 > 3 -> [right(1) twist-180(2) backward(n1)] {twist-180(3) left(2) backward(n1)}(n1)"
  - "P13(n0, n1, n2) : n1 > 6 -> P4(n2 - 1, n0 + n2) increase-offset(4)"
  - "P14(n0, n1) : n0 > 6 -> backward(1) forward(4) twist-90(4) backward(n1) twist-180(n1) forward(4) counter-clockwise(1)"
  - "P14(n0, n1) : n1 > 1 -> forward(n1) P4(4 - n0, n0 + n0) P9(n0 + n0, n0 / 4) P0(n0 / n0, n0 + 3) right(4) P12(2 / 2, n0 * n0)"
  - "P14(n0, n1) : n1 > 1 -> twist-90(1) {P4(n1 + n1, n0 + n1) forward(4) clockwise(2)}(1)"
  - "P14(n0, n1) : n1 > 5 -> [P10(1 - n0) forward(n0) left(3)] up(1)"
  - "P15(n0, n1, n2) : n2 > 6 -> [counter-clockwise(4) forward(2)] forward(n1) P0(n0 / 3, n0 - 3) left(1)"
  - "P15(n0, n1, n2) : n0 < 4 -> clockwise(n1) up(4) [forward(4)]"
  - "P15(n0, n1, n2) : n2 > 5 -> [P9(2 - 4, n1 + 2) revolute-2(n1) P14(n1 * 3, n1 - n0)]"
  - "P15(n0, n1, n2) : n2 < 5 -> [P1(n2 - 1) forward(n2) P5(n1 * n1, n0 + 1)] left(3) forward(2) {right(n1) forward(n1)}(4)"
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
