format: morpheme-grammar/1
name: Cartwheel
made_by: morpheme grammar evolve --generations 200 --seed 203
start: P0(3, 2)
rewrites: 5
productions:
  - "P0(n0, n1) : n1 > 1 -> down(5) forward(n0) {forward(5) forward(4) P8(n1 - 4, n0 - 4) P11(1 - n1, n0 / 1, n0 / 4)}(3)"
  - "P0(n0, n1) : n0 > 3 -> {revolute-1(4)}(4)"
  - "P1(n0, n1) : n1 > 5 -> up(3) clockwise(2) {down(4)}(3)"
  - "P1(n0, n1) : n1 < 4 -> forward(n0) {left(4) forward(4) P5(n0 - n0) left(4) left(4)}(n0) {forward(4) increase-offset(1) forward(n1)}(n1) [increase-offset(4)]"
  - "P2(n0, n1) : n1 > 5 -> P0(n1 * 2, 4 + n1) P6(n1 - n0, n0 - 3) right(1)"
  - "P2(n0, n1) : n1 > 4 -> forward(4) left(n1) P1(n0 + n1, 4 + n1)"
  - "P3(n0) : n0 < 6 -> right(1) forward(n0) P8(4 - 2, n0 - n0) {P5(2 - 1) forward(2)}(n0) forward(4) forward(n0) P8(4 - 2, 2 - n0) {P5(2 - 1) forward(2)}(n0) {P5(2 - 1) forward(2)}(n0)"
  - "P3(n0) : n0 > 3 -> [backward(4) P4(n0 - 1, n0 + 2, n0 + 1)]"
  - "P3(n0) : n0 > 6 -> forward(n0) P1(2 - 1, n0 + n0) revolute-2(1) P11(n0 + 4, n0 * n0, n0 + n0) P8(n0 - n0, n0 - 1) [P6(n0 - 2, n0 * n0) forward(1) forward(3)]"
  - "P3(n0) : n0 < 5 -> counter-clockwise(n0) twist-90(3) P0(n0 + 2, n0 + 3) revolute-2(2) clockwise(n0) clockwise(3)"
  - "P4(n0, n1, n2) : n2 < 3 -> [forward(2)] [decrease-offset(3)]"
  - "P4(n0, n1, n2) : n2 < 4 -> backward(n2) twist-180(4) {P8(n0 - 3, n0 - n2)}(1) {P11(n2 + 3, n1 - 2, 3 - n1) down(n0) P5(n1 + 4)}(3)"
  - "P5(n0) : n0 > 6 -> [P0(n0 + 3, n0 - 4)] [forward(4) forward(3)]"
  - "P5(n0) : n0 < 3 -> forward(2) {P5(n0 - n0) left(4)}(4) forward(n0) {left(4) forward(4) P5(n0 - n0) left(4) left(4)}(n0)"
  - "P6(n0, n1) : n1 < 1 -> {down(3) increase-offset(n0) forward(4)}(n0) forward(2)"
  - "P6(n0, n1) : n1 > 2 -> twist-180(1) revolute-2(1) right(1) {P9(n1 * n1, n1 + n0) right(n1)}(3)"
  - "P6(n0, n1) : n1 < 5 -> {twist-180(n1) forward(n0) left(n0)}(n1)"
  - "P6(n0, n1) : n0 < 2 -> clockwise(4) P0(n1 / n0, n1 / n0) right(1) {forward(n0) decrease-offset(1) P4(n0 + 4, n0 + 4, n0 * n0)}(2)"
  - "P7(n0, n1) : n0 > 2 -> P8(4 - 2, 2 - n0) increase-offset(2) increase-offset(1) [forward(3) twist-180(2) P4(3 - n1, n1 - 4, n1 - 3)] P4(2 - n1, n1 - 4, n1 - 3) up(2) P5(4 - 1) forward(1)"
  - "P7(n0, n1) : n1 > 3 -> twist-90(3) P8(1 + 2, n1 * 3) [revolute-1(1)]"
  - "P7(n0, n1) : n0 > 5 -> right(n0) twist-90(3) P11(n0 - 4, n1 / n1, 1 + 1) P0(n0 - n0, n0 + n0) forward(2) revolute-2(3)"
  - "P8(n0, n1) : n1 > 4 -> forward(n0) left(4) [revolute-2(2)] P10(n0 + 1) twist-180(3)"
  - "P8(n0, n1) : n1 > 1 -> decrease-offset(n0) twist-90(n1) increase-offset(4) P7(n0 * 1, n1 - 1) revolute-2(n1) increase-offset(2) forward(1) decrease-offset(2)"
  - "P8(n0, n1) : n0 < 6 -> [forward(4)] P5(n0 / 5) P8(n1 - 4, n0 - 4) backward(n0) P10(n0 + 1) {forward(3) P8(n1 - 3, n0 - 1) forward(4) {forward(4) {P5(2 - 3) forward(2)}(n0) forward(3) decrease-offset(4) P10(n1 * n1) P11(1 - n1, n0 / 1, n0 / 4)}(n1) revolute-1(n1)}(n1) down(4)"
  - "P9(n0, n1) : n0 < 5 -> P5(3 + n0) revolute-1(1)"
  - "P9(n0, n1) : n0 > 2 -> P10(n0 - 4) P9(2 / n1, n0 + n1) twist-90(n0) {forward(3) left(4)}(n0) forward(2) revolute-2(2) twist-180(4)"
  - "P10(n0) : n0 < 6 -> {P5(2 - 1) P0(3, 1)}(n0) forward(2) [twist-90(3)] P10(2 - n0) forward(n0) forward(1) up(2)"
  - "P10(n0) : n0 > 6 -> twist-90(3) decrease-offset(3) P1(n0 / 4, n0 - n0) {forward(4) revolute-2(n0) forward(3) P8(n0 - 3, n0 - n0) forward(3) {forward(4) P5(n0 - n0) forward(3) decrease-offset(4) P10(n0 - n0) P11(1 - n0, n0 / 1, n0 / 4)}(3) twist-180(2)}(n0) P5(2 - 1) {P5(2 - 1) increase-offset(4)}(n0) down(4) P5(2 - 2)"
  - "P11(n0, n1, n2) : n2 > 1 -> P6(3 - 1, n0 * 3) forward(3) right(3) forward(1)"
  - "P11(n0, n1, n2) : n1 > 6 -> revolute-2(n2) backward(1)"
  - "P11(n0, n1, n2) : n1 > 5 -> {clockwise(n0) twist-180(n1) forward(1)}(4) {up(2) forward(1)}(n1) {increase-offset(4) twist-180(3)}(n1)"
  - "P11(n0, n1, n2) : n1 > 2 -> [P3(n2 + 4) forward(2) P11(1 - n1, n2 / n1, n0 / 4)] {twist-90(3) P5(n1 - 1)}(4)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 203  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
