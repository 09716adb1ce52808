format: morpheme-grammar/1
name: Roller
made_by: morpheme grammar evolve --generations 200 --seed 202
start: P0(4, 5)
rewrites: 12
productions:
  - "P0(n0, n1) : n1 > 5 -> decrease-offset(n0) forward(2) up(3)"
  - "P0(n0, n1) : n1 > 6 -> forward(4) revolute-1(2) down(4) P4(n0 * 2)"
  - "P0(n0, n1) : n1 > 2 -> [left(4) [twist-180(4)] [revolute-1(2) counter-clockwise(2) P5(n0 / 2, n1 / 2, n1 + 1) P3(n1 - 3, n1 / n1, n0 / 1) P3(n1 + 3, 2 - n1, n1 - 3) twist-180(4) P5(n1 - n1, n1 + 1, 1 - n0)] P6(n0 + n1) P6(n1 - 4) P6(n0 - 4) forward(4)]"
  - "P1(n0) : n0 > 2 -> left(4) {counter-clockwise(2) revolute-1(3)}(n0)"
  - "P1(n0) : n0 > 2 -> revolute-1(n0) counter-clockwise(n0) revolute-2(4) up(4) clockwise(n0) forward(3)"
  - "P2(n0, n1, n2) : n2 > 5 -> {revolute-2(n1) forward(3) clockwise(n2)}(n0) {P7(n1 - n1, n1 - n2, n1 - n2) forward(1)}(n2) {revolute-2(1) P11(n0 + n0, n1 - 4) counter-clockwise(n0)}(n0)"
  - "P2(n0, n1, n2) : n2 > 6 -> {up(4) twist-180(4)}(n0)"
  - "P3(n0, n1, n2) : n2 < 6 -> forward(2) counter-clockwise(n1) clockwise(3) clockwise(n0) {forward(1) forward(1) clockwise(4)}(3)"
  - "P3(n0, n1, n2) : n2 > 5 -> [forward(1) P11(n1 - n2, n1 - 2) forward(3)] [P3(n0 - 1, n1 + 1, n1 + 4) twist-90(n0) up(1)] counter-clockwise(4) left(4)"
  - "P4(n0) : n0 < 5 -> {P11(n0 + 4, n0 / 2) twist-180(4) increase-offset(n0)}(1) P0(n0 - n0, n0 + n0) forward(3) forward(n0) clockwise(n0)"
  - "P4(n0) : n0 > 5 -> {counter-clockwise(2)}(4) {twist-90(n0) P3(n0 - 1, n0 * 1, n0 / n0) P4(n0 - 4)}(n0)"
  - "P4(n0) : n0 > 6 -> forward(n0) up(4) {up(3) P4(n0 - n0)}(n0) forward(1) left(1)"
  - "P5(n0, n1, n2) : n0 > 1 -> {forward(n2) P7(n2 - 1, n1 / 3, n0 - n0) left(1)}(4) [P12(n0 - n0) counter-clockwise(3) forward(1) clockwise(n0)]"
  - "P5(n0, n1, n2) : n0 < 0 -> forward(4) up(n1)"
  - "P5(n0, n1, n2) : n0 < 0 -> {forward(1) right(n1) P4(n1 + 2)}(n1)"
  - "P5(n0, n1, n2) : n0 > 0 -> forward(1) up(4) [forward(1) up(4)] P12(n0 + n0) P1(n0 - n0)"
  - "P6(n0) : n0 > 0 -> up(4) forward(1) up(4) [decrease-offset(2) [twist-180(4)] P5(n0 - n0, n0 + 1, 1 - 4) up(6)] P12(n0 + n0) increase-offset(n0) clockwise(1)"
  - "P6(n0) : n0 > 4 -> P9(n0 + n0, 4 + 3, n0 - 2) {P5(n0 + 4, n0 * n0, n0 + 4)}(2) [P0(n0 + 3, n0 + n0) P4(3 - n0)]"
  - "P7(n0, n1, n2) : n2 > 6 -> [revolute-1(n2) twist-180(4) clockwise(3)] counter-clockwise(3) counter-clockwise(3) twist-90(n0) [forward(4)]"
  - "P7(n0, n1, n2) : n2 > 0 -> backward(n2) P5(n0 / 2, n2 / 2, n2 + 1) P3(n2 - 3, n2 / n1, n0 - n1) {down(1) P3(1 + 1, n1 * n0, n1 * n1)}(n1)"
  - "P7(n0, n1, n2) : n0 < 5 -> [P9(n0 + 1, n0 - 4, n2 + 1) revolute-1(3)] forward(n0) P6(4 / n2) {P12(n1 / 2)}(3)"
  - "P7(n0, n1, n2) : n1 > 2 -> revolute-2(2) [P9(n2 / n2, n1 / 1, n2 + 1)]"
  - "P8(n0, n1, n2) : n2 < 1 -> {revolute-2(2) P3(n2 - 2, 4 - n2, 1 - 1)}(1) twist-180(n2) forward(3) {P4(n0 + n1) right(4) revolute-2(4)}(n1)"
  - "P8(n0, n1, n2) : n0 < 6 -> {P12(2 + 4)}(4) {up(n0) up(4)}(4)"
  - "P8(n0, n1, n2) : n1 > 0 -> forward(4) up(1) clockwise(1)"
  - "P8(n0, n1, n2) : n0 < 2 -> {P12(n1 + n1) right(3) P3(n0 - 4, 3 * n1, n2 * 2)}(1) right(4) {twist-90(4) P8(n0 / 1, n2 + n0, n2 - 2)}(n1)"
  - "P9(n0, n1, n2) : n2 < 6 -> {}(3) {}(n1) {}(1) [P1(n0 - 4) left(4) P5(n2 - n1, n1 + 1, 1 - n0)] increase-offset(n1) increase-offset(n0) clockwise(1)"
  - "P9(n0, n1, n2) : n0 > 5 -> {up(2) P8(n2 - n0, n1 / 1, n0 - 1) P9(4 - 3, 4 + 2, n2 + 2)}(3) forward(3) forward(n0)"
  - "P10(n0, n1, n2) : n2 > 2 -> [forward(1) up(1)] P6(n1 + n2) forward(n1)"
  - "P10(n0, n1, n2) : n0 > 2 -> P12(n1 / 3) P5(n2 * n2, n2 / 2, n1 + n2) twist-90(3)"
  - "P10(n0, n1, n2) : n1 > 6 -> [P10(n2 * 3, n1 + n0, n2 - 4) P10(n2 + n1, n1 * 1, 1 - 2)] forward(n2) forward(4) forward(n0)"
  - "P10(n0, n1, n2) : n2 > 2 -> [P10(n2 - 4, n1 - 1, n2 - n1) increase-offset(n2)] [P7(n2 - 3, 1 / 2, n2 + 1) forward(n1)]"
  - "P11(n0, n1) : n0 > 2 -> [decrease-offset(n1) forward(n0)] [P12(4 * n1) forward(1)]"
  - "P11(n0, n1) : n0 > 4 -> right(4) P2(3 - 1, n0 - 1, n0 / 2) P9(n0 + 4, 3 + 1, n0 + n1) [left(n0)]"
  - "P11(n0, n1) : n1 > 0 -> {forward(4) P1(n1 * n0)}(n0) P7(n0 - 1, n1 * 3, n0 + 2) twist-90(n1) twist-180(1) increase-offset(2) left(1)"
  - "P11(n0, n1) : n1 < 5 -> [increase-offset(3) clockwise(4)]"
  - "P12(n0) : n0 > 1 -> [P12(n0 - n0) counter-clockwise(3) P5(n0 - n0, n0 + 1, 1 - 4)] increase-offset(n0) forward(2) {[P1(n0 - n0) right(n0)] left(3) P9(3 + 2, n0 + 4, 1 - 3) P1(n0 * 2)}(n0) [left(4)]"
  - "P12(n0) : n0 > 5 -> {clockwise(4) left(n0) right(4)}(n0)"
  - "P12(n0) : n0 > 2 -> [P6(n0 * 3)] P10(4 - 4, 2 + n0, n0 + n0) up(n0) P8(n0 - n0, 1 - 1, 3 / 2) twist-90(4)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 202  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
