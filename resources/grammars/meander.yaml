format: morpheme-grammar/1
name: Meander
made_by: morpheme grammar evolve --generations 200 --seed 206
start: P0(1, 9, 1)
rewrites: 7
productions:
  - "P0(n0, n1, n2) : n1 > 5 -> forward(2) up(2) revolute-2(4) up(n0) forward(n2) left(1) P7(n0 - n0, n1 - n0) right(4) right(2) backward(n0) {P0(n0 / 1, n1 - n1, n1 / n0) decrease-offset(n0) forward(2) forward(1) forward(4) forward(6)}(n1) clockwise(3) forward(n2) forward(3) forward(n0)"
  - "P0(n0, n1, n2) : n2 > 5 -> forward(n2) left(1) up(n0) {forward(n0) forward(2) twist-90(3) forward(3)}(4) twist-180(n1) [forward(n0)] P5(n2 - 2) [up(4)] forward(3) forward(n0)"
  - "P1(n0) : n0 > 3 -> [revolute-1(3)]"
  - "P1(n0) : n0 > 6 -> {left(n0)}(1) up(2) revolute-1(2)"
  - "P1(n0) : n0 < 2 -> increase-offset(n0) revolute-1(1) left(3) forward(n0) P1(n0 - 1) forward(n0)"
  - "P1(n0) : n0 > 1 -> down(3) P0(n0 - 1, n0 + 3, n0 + 4) forward(n0)"
  - "P2(n0) : n0 > 6 -> [P8(3 - 4, 2 - n0, n0 / n0) increase-offset(n0) down(2)] revolute-1(4) P7(3 + n0, n0 - 4) P9(n0 * 2)"
  - "P2(n0) : n0 > 3 -> forward(4) right(4) left(4) [forward(2)] [P7(n0 - 1, n0 - 1) up(n0)]"
  - "P2(n0) : n0 > 3 -> {revolute-2(n0) down(1) down(n0)}(n0) forward(n0) P4(n0 - 1) P3(n0 - 3, n0 + n0, n0 + 4) twist-90(3) P6(n0 / 4)"
  - "P3(n0, n1, n2) : n2 < 6 -> [P9(n0 / 3) forward(1) forward(3) P2(3 - n0) forward(3)] forward(3) [P5(n2 - 2) forward(3) forward(n0) P10(3 * 2) forward(3)]"
  - "P3(n0, n1, n2) : n1 > 1 -> increase-offset(n2) forward(3) decrease-offset(3) {P7(n1 + n2, n1 + 1) increase-offset(1) up(3)}(4)"
  - "P3(n0, n1, n2) : n0 > 4 -> twist-90(2) P11(n1 * n2, n0 + n2)"
  - "P3(n0, n1, n2) : n0 > 0 -> [down(3)]"
  - "P4(n0) : n0 > 2 -> {P1(n0 + 2) left(1) revolute-1(n0)}(n0) [P10(n0 + 2) down(n0)]"
  - "P4(n0) : n0 > 0 -> forward(n0) forward(2)"
  - "P5(n0) : n0 > 5 -> backward(n0) forward(2) up(4) up(n0) forward(5) {increase-offset(1) P0(n0 - n0, n0 - n0, n0 - n0) forward(3)}(4)"
  - "P5(n0) : n0 > 2 -> backward(1) revolute-1(4) revolute-2(n0)"
  - "P6(n0) : n0 > 0 -> right(n0) revolute-1(2)"
  - "P6(n0) : n0 < 0 -> {revolute-2(3)}(n0) [forward(2) decrease-offset(n0)] forward(n0) left(3)"
  - "P7(n0, n1) : n1 > 0 -> [forward(3) P2(3 - n0)] [left(n1) forward(n0) forward(n0) P9(n0 - 4) forward(3) forward(4)] [left(n0) forward(n0)]"
  - "P7(n0, n1) : n0 < 5 -> [P4(3 / 3)] {P6(n1 + n1)}(3) [revolute-2(2) up(3)]"
  - "P7(n0, n1) : n1 < 2 -> P0(n0 - n1, n0 * 1, n1 + 2)"
  - "P8(n0, n1, n2) : n0 > 5 -> forward(n0) P2(n0 / 2) {P2(n1 - 2)}(n0) {right(4) backward(4) counter-clockwise(2)}(n1)"
  - "P8(n0, n1, n2) : n0 > 2 -> {forward(1) P10(n0 + 4) forward(n2)}(2) {increase-offset(n2) forward(n1)}(1) {P3(n0 / n2, n0 * 4, n1 / n0) P11(n2 * 3, n1 / 4)}(3)"
  - "P9(n0) : n0 < 2 -> [left(n0) forward(n0) forward(n0) P9(n0 - 4) forward(3)] {decrease-offset(3) forward(1)}(5) P3(n0 / n0, n0 / 4, n0 / n0) forward(2)"
  - "P9(n0) : n0 > 3 -> P9(n0 / n0) right(1) P1(n0 + 3) {twist-180(3) forward(2) counter-clockwise(4)}(n0) forward(2) P11(n0 * n0, n0 * 2) P7(4 - 2, n0 - 2)"
  - "P9(n0) : n0 > 3 -> {P10(n0 - n0) P11(3 / n0, 4 * 2) P3(n0 + 1, n0 / 1, n0 / 4)}(n0) [P8(n0 * n0, n0 + 4, n0 - n0) P7(2 - 1, n0 / 1) P7(n0 / 3, n0 * 2)]"
  - "P10(n0) : n0 > 2 -> [] [left(n0) forward(n0) [forward(3) P2(3 - n0)] P0(n0 - n0, n0 - n0, n0 - n0)] forward(3) twist-180(7) forward(3) forward(n0) up(4)"
  - "P10(n0) : n0 < 0 -> [clockwise(2) revolute-2(4) up(3)] [P3(3 * n0, n0 + 2, n0 / 3) up(n0) P0(n0 - n0, n0 - n0, n0 - n0)]"
  - "P11(n0, n1) : n0 > 6 -> up(4) up(n1) forward(2) decrease-offset(n0) twist-90(n0)"
  - "P11(n0, n1) : n1 < 1 -> decrease-offset(n0) forward(1) twist-90(n1) [P7(n1 / 3, n0 - n0) P2(n0 * 4) P11(2 - 1, n1 * 4)]"
  - "P11(n0, n1) : n0 < 1 -> increase-offset(2) {forward(n1) down(n0)}(n0) [clockwise(3)]"
  - "P11(n0, n1) : n0 > 0 -> P7(n1 - 4, n0 - 2) [backward(2) up(3) decrease-offset(2)]"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 206  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
