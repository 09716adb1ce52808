format: morpheme-grammar/1
name: Spring
made_by: morpheme grammar evolve --generations 200 --seed 207
start: P0(8, 3)
rewrites: 4
productions:
  - "P0(n0, n1) : n1 > 3 -> twist-90(6) P14(n1 + 3, n0 * 3, n1 - 4) right(n1) backward(3) forward(4) backward(1) [decrease-offset(n0) P6(n0 / 4) forward(6)]"
  - "P0(n0, n1) : n1 < 2 -> {P1(n1 - 1, n1 + 3, n1 + 2) up(n1) clockwise(1)}(n1)"
  - "P0(n0, n1) : n0 > 6 -> [P5(2 - 4) forward(4) up(3) left(3) twist-180(n1) P15(n1 - 2, n1 * n1) left(3) {P12(4 / 2, n1 + 3, n1 + 1)}(n1) [revolute-2(3) revolute-2(n1) up(4)] P5(n0 + 1) [P7(4 + n1) backward(n0) forward(n0) revolute-2(3)] increase-offset(4)]"
  - "P1(n0, n1, n2) : n0 > 0 -> {P9(n2 + 3) forward(4)}(1) forward(2) [P15(n0 + 1, n2 - n2) forward(1) left(2)] counter-clockwise(n1) {forward(2)}(6)"
  - "P1(n0, n1, n2) : n2 > 4 -> [revolute-2(2)]"
  - "P1(n0, n1, n2) : n2 < 5 -> [forward(4) revolute-1(2) P6(n0 + 2)] {forward(n0) twist-90(2) up(1)}(3)"
  - "P1(n0, n1, n2) : n1 > 6 -> [P11(3 + 3, n0 + 1) down(2)]"
  - "P2(n0, n1) : n1 > 3 -> up(2) P3(1 + n0, n0 * 3) P0(n1 - n1, 3 + 4) [right(3) increase-offset(1)] P6(n1 - n1) down(6) revolute-1(n0) decrease-offset(4)"
  - "P2(n0, n1) : n1 > 4 -> [left(n0) P7(n0 - n0)] P16(n0 / n1)"
  - "P3(n0, n1) : n1 > 3 -> {P9(n1 / n0) forward(n0) revolute-2(3)}(4)"
  - "P3(n0, n1) : n1 > 0 -> [backward(n0)] {P0(n0 * n0, 3 + n1)}(n0)"
  - "P3(n0, n1) : n0 > 1 -> P4(n0 - n1, n1 - 1) forward(4) decrease-offset(n1) {P3(n0 / 4, n1 - n1)}(4)"
  - "P4(n0, n1) : n0 > 5 -> [P4(n0 * n0, n0 + 2) counter-clockwise(n1)] [decrease-offset(4) increase-offset(n1)] [P15(n1 + 2, 2 + n0) revolute-1(2) forward(4)]"
  - "P4(n0, n1) : n0 > 5 -> forward(3) left(3) down(1) twist-90(n0) revolute-1(4) forward(1)"
  - "P4(n0, n1) : n0 > 4 -> [forward(n0)] [P4(n1 - n1, n1 + n1)] increase-offset(n1) P9(n0 + 1)"
  - "P5(n0) : n0 < 4 -> counter-clockwise(n0) P17(n0 + 3, n0 + n0) {P10(n0 - 1, n0 + 3, 2 * 1) right(n0) P15(n0 - n0, n0 - n0)}(4) [forward(n0) P3(n0 + n0, n0 + n0)]"
  - "P5(n0) : n0 > 4 -> right(n0) right(1) [twist-180(n0) revolute-2(n0) [decrease-offset(n0) P6(n0 / 2) [forward(1) down(n0)] clockwise(2) twist-90(2) forward(4)] forward(7)]"
  - "P5(n0) : n0 > 2 -> {forward(n0)}(2)"
  - "P5(n0) : n0 > 2 -> right(2) {P3(n0 + 1, n0 + 1) revolute-2(2)}(n0)"
  - "P6(n0) : n0 < 4 -> {forward(3) P9(n0 - 3) down(n0)}(2) [[twist-90(n0) P16(n0 + 1)] left(3)]"
  - "P6(n0) : n0 < 6 -> [P5(2 - 4) forward(4) twist-90(4)] [{P9(n0 + 1) up(n0)}(2) forward(1) down(n0)] clockwise(2) twist-90(2) increase-offset(2)"
  - "P7(n0) : n0 > 6 -> [left(3) P2(n0 - n0, n0 + n0)]"
  - "P7(n0) : n0 < 6 -> {forward(2) P16(n0 * n0)}(n0) twist-90(n0) forward(n0) {twist-180(4)}(2)"
  - "P7(n0) : n0 > 2 -> {increase-offset(3)}(2)"
  - "P7(n0) : n0 > 4 -> P16(n0 + n0) {up(1)}(4)"
  - "P8(n0) : n0 > 4 -> revolute-2(2) forward(4) forward(n0)"
  - "P8(n0) : n0 > 1 -> P14(n0 + n0, 1 * n0, n0 + 4) P16(n0 / n0) P15(n0 - 2, n0 - n0) P11(n0 + 4, n0 + n0) {P9(n0 + 1) up(n0)}(2)"
  - "P8(n0) : n0 > 2 -> [revolute-2(n0) up(n0) forward(n0)]"
  - "P9(n0) : n0 < 5 -> P5(n0 / n0) increase-offset(3)"
  - "P9(n0) : n0 > 1 -> decrease-offset(1) P17(n0 / n0, n0 - 2) left(1) increase-offset(4) {P1(n0 - 1, n0 + 3, n0 + 1) up(n0) clockwise(1)}(n0)"
  - "P9(n0) : n0 > 3 -> revolute-1(1) increase-offset(n0) twist-90(n0) P0(2 / n0, n0 * n0)"
  - "P9(n0) : n0 > 3 -> [counter-clockwise(1)] down(n0) forward(2) left(n0)"
  - "P10(n0, n1, n2) : n1 > 2 -> {P11(2 + n1, n2 - 2)}(2) [{P11(2 + n1, n2 - 2)}(2) [right(2) left(5)] right(2) P11(2 + n1, n2 - 2)] twist-180(3) revolute-1(1) twist-180(4) right(n0) twist-180(3) clockwise(1) forward(6)"
  - "P10(n0, n1, n2) : n0 > 3 -> decrease-offset(1) P17(n0 / n0, n0 / 3) left(1) {P1(n0 - 1, n0 + 3, n0 + 2) up(n0) clockwise(1)}(n0)"
  - "P11(n0, n1) : n0 > 4 -> [decrease-offset(4)]"
  - "P11(n0, n1) : n0 > 2 -> {P4(4 - 1, n1 + 2) down(n0) left(1)}(2) [P15(n1 + 3, n1 - n0) P10(n0 - n0, n0 - n1, n1 + 1) right(n1)]"
  - "P11(n0, n1) : n0 > 3 -> {forward(n0)}(n0)"
  - "P11(n0, n1) : n0 > 5 -> forward(4) down(n1) P4(n1 / n0, n1 / 3) P16(n0 / n0) backward(3) increase-offset(n0)"
  - "P12(n0, n1, n2) : n1 < 2 -> {decrease-offset(2) forward(2) P16(n0 + n1)}(3) [P1(n2 + 2, n0 + 3, n1 + 2)]"
  - "P12(n0, n1, n2) : n0 < 1 -> forward(3) twist-180(1) {revolute-1(n0) clockwise(4) revolute-1(1)}(3) {down(n1)}(n0)"
  - "P13(n0, n1) : n1 < 3 -> {forward(n0) counter-clockwise(n1) revolute-2(1)}(4) P10(n0 / n1, n0 + n1, n1 - 4) forward(1) forward(n1) twist-180(3) counter-clockwise(3)"
  - "P13(n0, n1) : n1 > 5 -> {P3(n0 / n1, n1 - 1) P11(n0 * 3, n0 - 1) P4(1 - 1, n1 * n1)}(n1) {decrease-offset(4) left(3) backward(3)}(n1) {P2(n1 - n0, n1 + 2) P15(n1 + n1, n1 * 4) P8(2 - n0)}(4)"
  - "P13(n0, n1) : n1 > 0 -> forward(1) backward(2) twist-180(n1)"
  - "P14(n0, n1, n2) : n1 < 1 -> [revolute-1(1) P10(n0 + n2, n0 / 1, n2 + n2) up(n0)]"
  - "P14(n0, n1, n2) : n1 > 2 -> [P0(n1 * 2, n2 + 3) down(n0)]"
  - "P14(n0, n1, n2) : n0 > 1 -> down(1) P5(n0 / n0) increase-offset(1)"
  - "P14(n0, n1, n2) : n0 > 1 -> [revolute-1(n0) down(n0)] backward(n2) backward(n1) P14(n1 + 1, n0 - n1, n2 + 3) [P15(2 - 4, n1 * 3)]"
  - "P15(n0, n1) : n1 > 3 -> {P9(n1 / n0) forward(1) revolute-2(3)}(4)"
  - "P15(n0, n1) : n1 > 6 -> [forward(n1) forward(3)]"
  - "P15(n0, n1) : n1 < 1 -> P2(n0 - n0, n0 + n0) forward(4) decrease-offset(n0) P3(3 - 4, n0 - n1) down(n0) right(n0)"
  - "P15(n0, n1) : n0 > 0 -> P15(2 + 4, n0 - 4) decrease-offset(n0) increase-offset(1) [left(4) clockwise(n0) P5(n1 - 2)]"
  - "P16(n0) : n0 > 6 -> [P3(n0 / 2, 3 - 4) backward(2)]"
  - "P16(n0) : n0 > 4 -> {left(1) forward(4) forward(n0)}(1) [decrease-offset(2) counter-clockwise(4) forward(1)] {counter-clockwise(n0) twist-90(4) revolute-1(n0)}(n0)"
  - "P16(n0) : n0 > 0 -> P17(n0 / n0, n0 - 2) left(1) {P1(n0 - 1, n0 + 3, n0 + 1) up(n0) {P9(n0 / n0) forward(1) revolute-2(3)}(4) clockwise(1)}(4) [P2(n0 - 3, n0 + n0) twist-90(2) up(3)]"
  - "P17(n0, n1) : n0 > 0 -> {P16(2 * n0) backward(2) P10(n0 + n0, n0 + 3, 2 * 1)}(1) forward(2) counter-clockwise(n1) {[P8(n1 / 4) P8(n1 + n0) P16(n1 + n0)] P5(n1 - 3)}(4)"
  - "P17(n0, n1) : n0 > 4 -> right(3) down(n1)"
  - "P17(n0, n1) : n1 > 0 -> [backward(n1) forward(n1)] [P14(n0 / n1, n0 + n1, 3 - 1)] P17(n0 + n0, n0 - 1) revolute-1(n0) revolute-2(1)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 207  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
