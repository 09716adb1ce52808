format: morpheme-grammar/1
name: Inchworm
made_by: morpheme grammar evolve --generations 200 --seed 205
start: P0(5, 3)
rewrites: 9
productions:
  - "P0(n0, n1) : n1 > 2 -> forward(n0) forward(n0) forward(n0) forward(n0) forward(n0) increase-offset(n1) revolute-2(3) {forward(n0) revolute-2(5) {forward(n0) revolute-2(1) {forward(n0)}(n0) forward(n0) forward(n0) clockwise(n0)}(4) {forward(n0)}(n0) decrease-offset(3) forward(n0) clockwise(n0)}(3)"
  - "P0(n0, n1) : n1 > 0 -> twist-180(4) forward(n0) P5(n1 + 4, n1 - 3, n1 - 4)"
  - "P1(n0, n1, n2) : n0 > 0 -> {backward(4)}(3) forward(3) revolute-1(n0) increase-offset(3)"
  - "P1(n0, n1, n2) : n0 > 1 -> {forward(4) backward(4)}(4)"
  - "P1(n0, n1, n2) : n0 > 4 -> P2(n2 + n2) revolute-1(2) [right(1) forward(n2)] [P1(n1 - n1, n2 / 3, n1 + n2) twist-90(1) P10(n0 + 1, n2 - n0)]"
  - "P1(n0, n1, n2) : n2 < 0 -> up(4) forward(1) P11(n0 * n1, n2 + 4, n2 * 2) clockwise(3) forward(2)"
  - "P2(n0) : n0 > 1 -> P7(n0 / 1) clockwise(2) P2(n0 - 1) P7(1 * n0) revolute-2(2)"
  - "P2(n0) : n0 > 5 -> P1(n0 / n0, n0 - 1, n0 - 3) P1(n0 / 1, 1 * 3, n0 + 2)"
  - "P2(n0) : n0 > 2 -> P5(n0 - n0, n0 * 3, n0 + n0) P12(n0 + n0) increase-offset(3) twist-90(3)"
  - "P3(n0) : n0 < 2 -> forward(3) P10(n0 + 4, 3 + n0) P8(n0 + 4) P3(n0 * 2) right(n0) counter-clockwise(n0) up(n0)"
  - "P3(n0) : n0 < 2 -> forward(n0) left(2) forward(4) [P10(n0 + n0, n0 - n0)] P12(n0 + n0)"
  - "P3(n0) : n0 > 4 -> [counter-clockwise(n0)]"
  - "P4(n0, n1, n2) : n1 > 6 -> {right(1) P0(n2 + 3, 4 - 1) forward(1)}(4)"
  - "P4(n0, n1, n2) : n1 > 3 -> {revolute-2(n1)}(2) [down(3) down(2)]"
  - "P4(n0, n1, n2) : n1 > 3 -> revolute-2(3) P8(n0 + 3)"
  - "P4(n0, n1, n2) : n1 > 4 -> [increase-offset(n2)] twist-180(n1) left(1)"
  - "P5(n0, n1, n2) : n2 < 3 -> [counter-clockwise(n0) down(n1)]"
  - "P5(n0, n1, n2) : n2 > 4 -> up(2) forward(1)"
  - "P5(n0, n1, n2) : n1 > 1 -> down(1) up(n0)"
  - "P5(n0, n1, n2) : n1 < 1 -> left(1) decrease-offset(3) twist-90(1) twist-90(1)"
  - "P6(n0) : n0 > 6 -> [P0(n0 * 2, n0 - 1)] clockwise(1) right(1) counter-clockwise(1)"
  - "P6(n0) : n0 > 2 -> forward(n0) {twist-180(1) forward(n0) P5(n0 / n0, 4 * 3, n0 + n0)}(2)"
  - "P7(n0) : n0 > 2 -> up(n0) forward(n0) increase-offset(4) P4(n0 + n0, n0 * n0, n0 + 3) P1(n0 + 1, n0 * 4, n0 - 2) down(4) forward(4) P12(n0 + 1)"
  - "P7(n0) : n0 > 0 -> {twist-180(n0) P7(n0 / n0)}(2) {decrease-offset(4) counter-clockwise(n0)}(3) {counter-clockwise(n0) twist-180(n0) counter-clockwise(n0)}(4)"
  - "P8(n0) : n0 < 2 -> right(3) P12(n0 - n0) P11(n0 - n0, 3 / n0, n0 - 1)"
  - "P8(n0) : n0 < 1 -> {forward(n0) forward(n0) up(1)}(4) P0(n0 + n0, n0 + 3) P7(n0 - n0)"
  - "P9(n0) : n0 > 5 -> backward(3)"
  - "P9(n0) : n0 > 6 -> [forward(n0)]"
  - "P9(n0) : n0 > 1 -> P2(n0 * n0) P6(n0 * 1)"
  - "P10(n0, n1) : n0 > 1 -> [revolute-1(3) up(n1) left(n1)] {P5(n0 * 1, n1 + 2, n1 * 2) revolute-1(3) P0(3 / 1, n0 + n0)}(n1) P6(1 + n1) twist-90(1) forward(3)"
  - "P10(n0, n1) : n1 < 4 -> [down(1)]"
  - "P11(n0, n1, n2) : n0 > 2 -> [P1(3 * 2, n1 - n0, n1 / 2) left(n1)] [forward(n0)]"
  - "P11(n0, n1, n2) : n1 < 0 -> twist-90(1) P1(3 - n0, n0 + n2, n1 + 2) revolute-2(3) P0(1 + n0, 4 - 4) revolute-1(n2)"
  - "P11(n0, n1, n2) : n2 < 2 -> {P3(2 * n1)}(n1) up(2) backward(4) P5(n1 - 2, n0 - 3, n2 + n1)"
  - "P11(n0, n1, n2) : n0 > 6 -> {forward(n0) increase-offset(4)}(n0)"
  - "P12(n0) : n0 < 1 -> [down(3) P10(n0 + 2, 3 - n0)] {down(n0) right(n0)}(3) {twist-90(1) forward(n0) P12(n0 + 2)}(n0)"
  - "P12(n0) : n0 > 1 -> twist-90(2) {forward(n0) decrease-offset(n0) forward(n0)}(3) [revolute-2(1)]"
  - "P12(n0) : n0 < 2 -> P5(n0 / n0, 4 - 1, n0 - 1) up(4) P0(n0 + n0, n0 * n0) forward(4) {decrease-offset(3) P12(n0 * 1) revolute-1(4)}(n0)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 205  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
