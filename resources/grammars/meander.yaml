format: morpheme-grammar/2
name: Meander
made_by: morpheme grammar evolve --generations 490 --seed 24 --cell 160,rolls
start: P0(9, 4, 7)
rewrites: 6
productions:
  - "P0(n0, n1, n2) : n1 < 6 -> counter-clockwise(n0) [P15(2 / 1) P0(n2 - 1, n2 * 3, n0 * n1)] P15(n2 / 4) backward(4) twist-90(3) backward(4) P12(n1 + 1, n2 + n1, n1 + 2)"
  - "P0(n0, n1, n2) : n2 > 4 -> {counter-clockwise(n0) {P10(n0 - n2, n1 + 2)}(4) P11(n2 * 4, n0 / 4)}(n2) left(4) up(n2) P10(n0 - n2, n1 + n1) increase-offset(6) P10(n0 * 2, 4 - 4) up(3) {}(3) increase-offset(2) decrease-offset(2)"
  - "P0(n0, n1, n2) : n1 > 0 -> [P8(n2 / 3, 2 + n0)]"
  - "P1(n0) : n0 > 2 -> down(n0) backward(2) [decrease-offset(1) P3(n0 / 2, 2 * 3, n0 * 1) forward(3)]"
  - "P1(n0) : n0 > 4 -> {clockwise(2) left(n0) decrease-offset(n0)}(n0) clockwise(n0)"
  - "P1(n0) : n0 > 2 -> forward(1) forward(4) [forward(4)]"
  - "P2(n0, n1, n2) : n1 < 4 -> forward(2) P5(n0 + n0, n2 / n0) forward(2)"
  - "P2(n0, n1, n2) : n2 > 4 -> {revolute-2(n1)}(4) {P9(n0 + n1, n1 * n2, n2 - 4) down(2) P1(1 - 4)}(3)"
  - "P2(n0, n1, n2) : n1 < 2 -> {P4(n1 - 1, n2 + 3, n0 - 3) P6(n1 / 3, 2 - n0) P11(n0 + n2, n0 + 4)}(3) forward(1) left(n1) up(n2)"
  - "P2(n0, n1, n2) : n2 > 3 -> {increase-offset(n2)}(3) P10(n0 - 4, n0 * 4) P11(n2 + 3, n1 + n1) counter-clockwise(2) right(n2) P15(n0 * 1) revolute-2(n2)"
  - "P3(n0, n1, n2) : n2 > 0 -> left(n1) P12(n1 + 1, n2 + n1, n2 - 1)"
  - "P3(n0, n1, n2) : n0 > 6 -> increase-offset(1) P16(n0 - 1)"
  - "P4(n0, n1, n2) : n1 > 0 -> {decrease-offset(n0) P3(n2 + n0, n2 / 3, 4 + 2)}(n0) P12(4 + 3, n2 + n2, 4 + 4)"
  - "P4(n0, n1, n2) : n0 > 4 -> {P5(n1 - 4, 3 + 1) P9(n2 + n2, n2 + 2, n2 * 2)}(1) {forward(n0)}(2)"
  - "P4(n0, n1, n2) : n2 > 0 -> increase-offset(2)"
  - "P4(n0, n1, n2) : n0 > 1 -> clockwise(3)"
  - "P5(n0, n1) : n0 > 4 -> {twist-90(1) twist-90(2)}(n0) P8(n1 / 1, n0 + 1)"
  - "P5(n0, n1) : n1 > 0 -> {P3(n1 + 1, 3 - n0, n1 + 2) counter-clockwise(1)}(1) [counter-clockwise(2) P4(n1 + n1, n0 + 2, 2 - 1)] [counter-clockwise(4)]"
  - "P5(n0, n1) : n1 > 2 -> forward(n1) {forward(2) clockwise(1) P10(n0 + n0, 1 / n0)}(4) revolute-1(n0) twist-90(4)"
  - "P6(n0, n1) : n0 > 0 -> decrease-offset(4) up(n1) [counter-clockwise(2) P11(n1 - 1, n1 * n1)] right(2) revolute-2(1)"
  - "P6(n0, n1) : n0 < 6 -> forward(3) up(1) P11(n1 * 4, 4 / 3)"
  - "P7(n0, n1, n2) : n0 > 3 -> twist-180(n0) counter-clockwise(1) P16(n1 * n2)"
  - "P7(n0, n1, n2) : n1 > 5 -> increase-offset(n0) P18(n2 / n2) [forward(1) twist-90(4)]"
  - "P7(n0, n1, n2) : n1 > 4 -> forward(2) P7(n2 + 3, n1 - 3, n2 - n1) backward(4) forward(4) {forward(3) forward(n0)}(3)"
  - "P8(n0, n1) : n1 > 0 -> {P16(4 * n1) P18(n1 + 2)}(4)"
  - "P8(n0, n1) : n0 > 6 -> {forward(1)}(n0) P8(n0 + 3, n0 - n1) P2(n1 - 4, n0 - 1, n1 - 1)"
  - "P9(n0, n1, n2) : n0 > 3 -> [twist-180(n1) P15(4 * 4) P18(n1 * n0)]"
  - "P9(n0, n1, n2) : n0 > 4 -> [backward(n0) P5(2 + 2, 1 + 3) revolute-1(1)] left(n2) forward(n1) down(2)"
  - "P9(n0, n1, n2) : n2 < 5 -> down(3) P15(n2 + 1) {forward(n2) forward(n2) clockwise(4)}(4)"
  - "P10(n0, n1) : n0 > 3 -> {decrease-offset(2)}(5) forward(n1) counter-clockwise(n0) down(1)"
  - "P10(n0, n1) : n1 < 5 -> [counter-clockwise(n0)] [counter-clockwise(n1) revolute-1(n0) forward(3)] revolute-1(n0) P11(n1 + 1, n1 - 2)"
  - "P11(n0, n1) : n0 > 1 -> {decrease-offset(2)}(3) {forward(2)}(1) {[] decrease-offset(2)}(3) forward(n1) increase-offset(3) increase-offset(6) forward(3) down(3) clockwise(6) twist-90(3) up(1)"
  - "P11(n0, n1) : n0 < 5 -> counter-clockwise(2) twist-180(n0) P9(n1 / n1, n1 - 4, n0 + 1) [P11(3 / n1, n0 * n1) twist-180(n0) clockwise(3)]"
  - "P11(n0, n1) : n1 < 6 -> down(3) twist-180(n1) P18(n1 * 4)"
  - "P11(n0, n1) : n0 > 6 -> P9(4 + 3, n1 - n0, n0 - n1) decrease-offset(3) decrease-offset(4) twist-90(n1) decrease-offset(n0) {down(3) revolute-2(n0)}(n1)"
  - "P12(n0, n1, n2) : n0 > 5 -> {increase-offset(3)}(2) forward(n1) down(1)"
  - "P12(n0, n1, n2) : n0 > 5 -> decrease-offset(4) P0(n2 - n2, n0 - n2, n2 - n1) left(3) twist-90(n2) [twist-180(1) P10(n0 + n2, n0 - n1) down(n2)]"
  - "P13(n0, n1) : n1 > 3 -> P12(n1 + 4, 3 / 4, n0 - 1) decrease-offset(1) left(n1) forward(n0) P7(n0 + n0, n0 + 4, n1 - n0) [clockwise(n1) P14(n1 * n0)]"
  - "P13(n0, n1) : n0 < 1 -> P14(2 - n1)"
  - "P14(n0) : n0 < 5 -> [forward(n0) forward(2)] revolute-2(1) twist-180(n0) P9(n0 * n0, n0 / 1, n0 / 1) P1(n0 / 4) left(2)"
  - "P14(n0) : n0 > 1 -> P4(1 / 1, n0 + n0, 3 - 1) [P16(n0 + 3) twist-180(2)] forward(1) P12(n0 * 3, n0 / n0, n0 / n0)"
  - "P14(n0) : n0 > 6 -> [revolute-1(2) revolute-2(n0) P1(n0 * 4)]"
  - "P14(n0) : n0 > 5 -> {P15(n0 * n0) clockwise(2)}(2)"
  - "P15(n0) : n0 > 3 -> twist-90(n0) right(n0) revolute-2(3)"
  - "P15(n0) : n0 > 3 -> clockwise(3) P11(1 + n0, 2 / n0) {forward(3) twist-90(n0)}(2)"
  - "P16(n0) : n0 > 6 -> []"
  - "P16(n0) : n0 < 0 -> {forward(2)}(n0) counter-clockwise(n0) down(2) P3(n0 * 2, n0 - n0, n0 - n0) [P10(n0 + 1, n0 * 3) P16(n0 * 1)]"
  - "P16(n0) : n0 < 5 -> P1(n0 - n0) revolute-1(2) revolute-2(3)"
  - "P16(n0) : n0 > 0 -> [P0(n0 + n0, 3 + 3, n0 / 4) forward(4) P7(n0 / 1, n0 / n0, n0 - 4)] twist-180(n0)"
  - "P17(n0) : n0 > 2 -> {right(n0) P18(4 - 2) twist-90(n0)}(1) P13(4 + 1, n0 + n0) decrease-offset(4) down(2)"
  - "P17(n0) : n0 > 2 -> {forward(3)}(4) left(n0)"
  - "P18(n0) : n0 > 4 -> {P11(3 * 2, n0 + 1) increase-offset(1)}(4) counter-clockwise(3) forward(n0)"
  - "P18(n0) : n0 > 3 -> [P9(n0 + 2, 1 - 4, n0 - n0) counter-clockwise(1)]"
  - "P18(n0) : n0 > 1 -> P9(n0 + 2, n0 + 1, n0 + 2) right(n0) twist-180(n0) P5(2 * 4, n0 * 2) forward(n0)"
  - "P18(n0) : n0 > 2 -> P17(n0 / 3) forward(n0) P12(n0 * 4, n0 * 3, n0 + n0) {P9(n0 - 3, n0 + 4, n0 - 4)}(2)"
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
