format: morpheme-grammar/2
name: Spring
made_by: morpheme grammar evolve --generations 338 --seed 21 --cell 80,rolls
start: P0(8, 7)
rewrites: 12
productions:
  - "P0(n0, n1) : n1 > 2 -> [right(2) increase-offset(4)] {}(2) increase-offset(2) P16(n0 / 3) {P5(n1 / 2) increase-offset(4)}(n1)"
  - "P0(n0, n1) : n1 > 3 -> [twist-180(1) decrease-offset(n1)]"
  - "P0(n0, n1) : n1 < 2 -> twist-90(n0) P19(n1 - n0, n0 / n1, n1 - n1) P8(n1 + n1, n0 - 2) revolute-1(3) [P10(n0 - n0) up(3)]"
  - "P1(n0, n1, n2) : n0 > 4 -> {forward(n0) increase-offset(1)}(1)"
  - "P1(n0, n1, n2) : n2 > 3 -> {backward(2)}(n0) {twist-180(n2) increase-offset(4) P9(n2 + 3, n2 / n0, n2 * 4)}(n0)"
  - "P1(n0, n1, n2) : n0 < 1 -> revolute-2(3) P11(n2 * 4) P15(n2 + 2, 4 - 2) P9(n1 + n0, n0 - 2, 1 - n0)"
  - "P1(n0, n1, n2) : n0 > 1 -> [decrease-offset(n2) counter-clockwise(1) P12(3 - 4, n2 + 1, 1 / 3)] {twist-90(n1)}(3) [P1(n2 + 2, 4 + n0, 3 - n2) forward(n0) right(2)]"
  - "P2(n0) : n0 > 3 -> left(n0) backward(n0) twist-90(1) P11(n0 - 4) backward(2) [{left(2) up(n0)}(2) revolute-2(1)] [revolute-2(n0) forward(1) down(n0)] down(2) twist-90(4)"
  - "P2(n0) : n0 < 6 -> P14(n0 * 4) forward(4) down(n0) [P18(n0 - 4) increase-offset(3)]"
  - "P2(n0) : n0 > 5 -> P13(n0 * n0)"
  - "P2(n0) : n0 > 1 -> backward(4) P8(n0 * n0, n0 + 4)"
  - "P3(n0, n1) : n0 > 4 -> P16(n0 - 1) forward(n1) P12(n1 - n1, n1 - 3, n0 / 4) {revolute-2(n1)}(n1) {revolute-1(n1) P0(n0 - 3, n1 + n0)}(2)"
  - "P3(n0, n1) : n0 > 4 -> {counter-clockwise(1)}(n0) P7(n1 + 4, 1 / 2) [P9(n1 - n1, n1 - 3, n1 / 2) P16(4 * 2) clockwise(4)]"
  - "P4(n0, n1, n2) : n1 < 0 -> {P12(n0 + n0, n0 - 4, n1 - n0) decrease-offset(4) P13(n0 / 2)}(3)"
  - "P4(n0, n1, n2) : n0 > 1 -> [P11(n2 - 4)]"
  - "P4(n0, n1, n2) : n0 < 0 -> left(n0) P16(n0 - 4) up(n2) P4(n2 / n1, n0 - 2, n2 - n1) revolute-1(4) right(n2) revolute-1(3) P1(n0 + 4, 2 + 2, n2 + n2)"
  - "P4(n0, n1, n2) : n2 < 2 -> {forward(n0)}(n2) {twist-90(2)}(1) {left(1) P12(2 + n1, n0 / n2, n2 * 1) down(n0)}(3)"
  - "P5(n0) : n0 < 2 -> counter-clockwise(3) forward(3) [down(1)] P6(4 - n0, n0 - 3) P8(n0 + 4, n0 + 4)"
  - "P5(n0) : n0 < 0 -> {clockwise(n0) revolute-2(3)}(4)"
  - "P5(n0) : n0 > 5 -> twist-90(3) P18(5 - 4) down(1) forward(4) increase-offset(1) increase-offset(4)"
  - "P5(n0) : n0 > 0 -> {P5(n0 + 4) down(4) down(n0)}(3)"
  - "P6(n0, n1) : n1 < 4 -> [left(2)] right(n1) P3(n1 + n0, n1 - 2) {revolute-1(4) increase-offset(2)}(3)"
  - "P6(n0, n1) : n1 > 2 -> [right(n0)] [P16(n1 + n0) up(n0)] {forward(1)}(n0)"
  - "P6(n0, n1) : n0 > 6 -> [P10(n0 - n1)]"
  - "P7(n0, n1) : n0 > 6 -> clockwise(3) forward(n1) P10(n1 + 4)"
  - "P7(n0, n1) : n1 > 2 -> twist-90(4)"
  - "P7(n0, n1) : n1 > 4 -> {revolute-2(n0) down(n1)}(n0) [revolute-2(4) P14(n1 - 3) P14(2 / 3)]"
  - "P8(n0, n1) : n1 > 2 -> [P10(n0 + n0) revolute-2(3) down(n0)]"
  - "P8(n0, n1) : n1 > 5 -> {increase-offset(n0) revolute-2(4)}(4) backward(3) [P10(n0 / n0) increase-offset(n1)]"
  - "P8(n0, n1) : n0 < 6 -> [P6(n0 - 4, n0 - 3)] {P5(n1 * n0) clockwise(n0) down(n0)}(3) {P12(n0 - 4, n1 + 2, 1 - 3) right(n1)}(2)"
  - "P8(n0, n1) : n0 > 2 -> P5(n1 + 1) forward(4) forward(n0) P6(n0 * 3, n1 / 3)"
  - "P9(n0, n1, n2) : n0 > 4 -> left(2) P9(n0 / 1, n2 + 2, n1 * n2) twist-90(4) P12(n0 - 1, n0 / 3, n2 - 2) forward(1)"
  - "P9(n0, n1, n2) : n1 > 0 -> forward(2) left(n1) forward(3) increase-offset(n1)"
  - "P10(n0) : n0 > 5 -> [decrease-offset(n0) decrease-offset(n0) P3(n0 - 4, 4 * n0)] [P12(n0 - n0, n0 / 2, n0 + 1)]"
  - "P10(n0) : n0 > 3 -> {P4(n0 + 2, n0 + n0, n0 + 1) P8(n0 + n0, n0 / 4) P5(n0 + n0)}(n0) P3(n0 + 1, n0 / n0) increase-offset(n0) P3(n0 / n0, n0 - n0) twist-180(n0) forward(2)"
  - "P11(n0) : n0 > 5 -> [revolute-1(n0) up(n0) [left(3)] {counter-clockwise(1)}(2) backward(n0) down(4) {left(3) {twist-90(3)}(n0) increase-offset(3)}(3) decrease-offset(1) P3(n0 + n0, n0 / 1)] [revolute-2(3)] [revolute-2(n0) backward(n0) revolute-1(3) forward(1)]"
  - "P11(n0) : n0 > 6 -> P7(n0 + 2, 4 + 3) down(n0) P14(n0 - 3)"
  - "P11(n0) : n0 > 1 -> backward(n0) decrease-offset(n0) forward(1) forward(2) revolute-1(n0) {P14(n0 - 4)}(n0)"
  - "P12(n0, n1, n2) : n0 > 5 -> forward(n0) P16(n1 - n2) {forward(2)}(1) revolute-2(4)"
  - "P12(n0, n1, n2) : n0 > 0 -> decrease-offset(4) P9(n0 - 4, 4 - 3, n2 / 2) counter-clockwise(n0)"
  - "P12(n0, n1, n2) : n1 < 1 -> [P15(n0 / 2, n2 + 2)]"
  - "P13(n0) : n0 > 4 -> [P5(n0 * n0)] [forward(n0)]"
  - "P13(n0) : n0 > 6 -> [P2(n0 * n0)] up(2)"
  - "P13(n0) : n0 < 0 -> [forward(4) decrease-offset(4)] {down(4) forward(4) decrease-offset(n0)}(n0) clockwise(4) left(n0)"
  - "P14(n0) : n0 < 6 -> [P3(n0 - n0, n0 / n0) increase-offset(n0)]"
  - "P14(n0) : n0 > 3 -> {down(2) P5(n0 * 2)}(n0)"
  - "P14(n0) : n0 > 4 -> [clockwise(1) forward(1)]"
  - "P15(n0, n1) : n1 < 4 -> {P14(n1 + n0)}(n0) decrease-offset(2) down(4) [P2(n0 * n1)]"
  - "P15(n0, n1) : n0 > 0 -> {P7(n0 * 4, 3 - 2) revolute-2(4) forward(3)}(n1) forward(n1) up(4) left(4) P18(n0 - 3) twist-180(1)"
  - "P15(n0, n1) : n1 > 1 -> [right(3) P4(2 / 2, n1 + 4, n0 * n0) counter-clockwise(1)]"
  - "P16(n0) : n0 > 5 -> {P15(n0 + 2, n0 + n0) counter-clockwise(n0)}(4) [twist-90(2) right(1) P16(n0 / 1)]"
  - "P16(n0) : n0 > 6 -> {left(2) counter-clockwise(n0) increase-offset(3)}(n0)"
  - "P17(n0) : n0 > 0 -> [P19(2 * 1, n0 + n0, n0 + 3)] {forward(n0) increase-offset(2)}(n0) {P13(n0 - 3) up(2) P4(n0 + 4, n0 - 3, n0 / n0)}(n0)"
  - "P17(n0) : n0 < 5 -> forward(3) clockwise(1) twist-90(1) left(4) backward(n0) [counter-clockwise(2) counter-clockwise(n0) P16(n0 - n0)]"
  - "P17(n0) : n0 > 2 -> forward(n0) forward(3) P18(n0 + n0) clockwise(4)"
  - "P17(n0) : n0 < 2 -> down(3) down(4) forward(3)"
  - "P18(n0) : n0 > 1 -> left(2) P18(n0 - 4) P9(n0 + n0, n0 * n0, n0 + 1)"
  - "P18(n0) : n0 > 1 -> [down(n0) up(4)] {clockwise(1) {forward(2) clockwise(1)}(n0) {counter-clockwise(n0) decrease-offset(n0)}(n0) left(1)}(n0)"
  - "P18(n0) : n0 > 3 -> {clockwise(n0)}(3) [clockwise(n0) forward(3) decrease-offset(4)] {P15(n0 * 2, n0 + 3) down(1)}(n0)"
  - "P18(n0) : n0 > 2 -> {P4(n0 + 2, n0 + 3, 4 - 2) right(3) P4(n0 - n0, n0 + n0, n0 - n0)}(1) counter-clockwise(3) backward(n0) decrease-offset(2)"
  - "P19(n0, n1, n2) : n1 < 0 -> [increase-offset(4)] {forward(1) increase-offset(4)}(n0)"
  - "P19(n0, n1, n2) : n2 > 1 -> {P0(n2 - 4, n0 / 1)}(4) P6(n0 / n2, n1 / n0)"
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
  seed: 21  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
