format: morpheme-grammar/1
name: Flipper
made_by: morpheme grammar evolve --generations 200 --seed 204
start: P0(9)
rewrites: 8
productions:
  - "P0(n0) : n0 < 0 -> forward(1) P0(n0 - 1) down(n0) increase-offset(3) {{[P10(n0 / 3, 4 + n0, 4 - n0)] twist-180(3) twist-90(3) twist-180(3) P1(n0 - n0) forward(1) forward(1) twist-90(n0) forward(1) forward(1) forward(1) twist-180(3) forward(1) increase-offset(1)}(3) twist-180(3)}(5) forward(3)"
  - "P0(n0) : n0 > 3 -> P0(n0 - 1) down(n0) increase-offset(3) {{[P10(n0 / 3, 4 + n0, 4 - n0)] twist-180(3) twist-90(3) twist-180(3) P12(n0 + 1, n0 * 2) P12(n0 + 1, n0 * 2) forward(1) forward(1) twist-90(n0) forward(1) forward(1) forward(1) twist-180(3) forward(1) increase-offset(1)}(3) twist-180(3)}(5) forward(3)"
  - "P0(n0) : n0 < 5 -> {increase-offset(3) forward(1) backward(1) forward(1) increase-offset(3) [forward(1) backward(n0) increase-offset(1)] forward(n0)}(4) P12(n0 + 1, n0 * 2) P12(n0 + 1, n0 * 2) forward(1) twist-180(4) P10(n0 / 3, 4 + n0, 4 - n0) [P10(n0 / 3, 4 + n0, 4 - n0)] {decrease-offset(2) twist-180(2) forward(3)}(2)"
  - "P1(n0) : n0 > 5 -> {up(n0) forward(2) backward(n0)}(2) left(n0)"
  - "P1(n0) : n0 > 0 -> twist-180(4) increase-offset(1)"
  - "P2(n0, n1, n2) : n2 > 6 -> [P7(n0 - 3)] P11(n1 * n2) forward(2) P4(n1 * n0, n0 * 3) P7(n1 - n2)"
  - "P2(n0, n1, n2) : n0 > 5 -> P4(n1 * 1, n1 * 2) P1(2 - 2) twist-180(n2) [P4(n2 - n2, n0 - 1)]"
  - "P3(n0, n1, n2) : n2 > 4 -> [right(n0) forward(4)] increase-offset(2) revolute-1(3) [right(n0) forward(4)]"
  - "P3(n0, n1, n2) : n2 < 4 -> {forward(n1) [up(4) P3(n2 - n2, n1 + n2, n2 - n0) right(2)] P11(n1 * 3) P0(n2 + n0) P3(n0 - 4, n2 + n2, n2 / 2) forward(3)}(n0) [backward(n2)] decrease-offset(1) forward(1) P10(n0 / 3, 4 + n0, 4 - n0)"
  - "P4(n0, n1) : n0 > 6 -> forward(2) forward(n1) twist-180(2) P2(n1 - n1, n1 - 4, n0 / 1)"
  - "P4(n0, n1) : n1 > 3 -> forward(3) forward(4) forward(n1) [clockwise(n1) revolute-2(1) P6(n1 / 4, n0 / n1, n1 - 1)]"
  - "P4(n0, n1) : n0 > 5 -> counter-clockwise(3) increase-offset(n0) P7(2 - 1) forward(1) {P6(n0 - 3, n0 - n0, n1 * n1) P12(n1 * 2, n0 + 3) P9(n0 - 3)}(2)"
  - "P5(n0) : n0 > 0 -> right(2) P5(n0 / 3) forward(1) down(4)"
  - "P5(n0) : n0 > 4 -> {revolute-2(3) counter-clockwise(1) forward(1)}(n0) [clockwise(n0)] P5(n0 / 1)"
  - "P6(n0, n1, n2) : n1 < 0 -> {forward(n1) [up(4) P3(n1 - n1, n1 + n1, n1 - n0) right(2)] P11(n1 * 3) P0(n1 + n0) P3(n0 - 4, n1 + n1, n1 / 2) forward(3)}(n0) decrease-offset(1) forward(1) P10(n0 / 3, 4 + n0, 4 - n0)"
  - "P6(n0, n1, n2) : n1 > 3 -> {left(n1) decrease-offset(1) P13(n0 - 2)}(2) {revolute-1(1) P8(4 - n2, n1 + 1, n0 / 4)}(1) twist-180(2)"
  - "P6(n0, n1, n2) : n1 > 4 -> {P8(n1 / 3, n1 / n2, n1 - 3) clockwise(1) twist-180(1)}(3)"
  - "P7(n0) : n0 > 1 -> [increase-offset(n0) up(4) revolute-1(n0)] {decrease-offset(n0) P12(n0 * 1, n0 - 4) twist-180(n0)}(n0) {left(n0) P6(n0 / 2, n0 - n0, n0 * n0) P1(n0 - 3)}(4)"
  - "P7(n0) : n0 > 1 -> increase-offset(n0) left(4) counter-clockwise(n0)"
  - "P8(n0, n1, n2) : n1 > 2 -> right(n2) right(4) up(4)"
  - "P8(n0, n1, n2) : n1 > 5 -> forward(n0) [counter-clockwise(n1) forward(3) increase-offset(n0)] backward(1)"
  - "P8(n0, n1, n2) : n1 > 4 -> {right(n0) backward(3) P0(n0 - n1)}(3)"
  - "P8(n0, n1, n2) : n2 > 2 -> twist-180(n0) forward(3) forward(3) forward(1) counter-clockwise(2) [decrease-offset(3) clockwise(n0)]"
  - "P9(n0) : n0 < 3 -> P7(n0 * 4) left(3) decrease-offset(3) P8(n0 - 2, n0 + n0, n0 * n0) clockwise(1) down(n0) forward(1)"
  - "P9(n0) : n0 < 6 -> forward(1) P0(n0 - 1) {{twist-180(n0) twist-90(3) twist-180(3) P12(n0 + 1, n0 * 2) forward(1) forward(1) twist-90(n0) forward(1) forward(1) forward(1) twist-180(3) forward(1) increase-offset(1)}(3) twist-90(n0) twist-180(3)}(5)"
  - "P10(n0, n1, n2) : n1 > 2 -> P4(4 - 1, n0 / 3) [forward(1) P5(2 - n1)] forward(2) {forward(2)}(2)"
  - "P10(n0, n1, n2) : n0 < 3 -> [increase-offset(n0) revolute-1(n0)] {decrease-offset(n0) [forward(2)] P12(n0 * 2, n0 - 4) twist-180(n0)}(n0) {left(3) P6(n0 / 2, n0 - n0, n0 * n0) {P3(n0 - 4, n2 + n2, n2 / 2) forward(3)}(n0) decrease-offset(1) forward(1) P1(n0 - 3)}(4)"
  - "P10(n0, n1, n2) : n0 > 6 -> decrease-offset(n1) twist-180(4) P3(n2 / 2, 3 / 4, n2 - 3)"
  - "P10(n0, n1, n2) : n1 < 1 -> {down(3)}(1) {forward(2) P1(n0 - n1) clockwise(3)}(n1)"
  - "P11(n0) : n0 > 4 -> [revolute-1(n0) down(1)] [down(n0)] backward(n0) counter-clockwise(1) P6(n0 - 2, n0 / 3, n0 - 4) {backward(4) P4(4 - 1, n0 / 3)}(2)"
  - "P11(n0) : n0 > 4 -> [revolute-1(n0) down(1)] [down(n0)] backward(n0) counter-clockwise(1) P6(n0 - 2, n0 / 3, n0 - 4) {backward(4) P4(4 - 1, n0 / 3)}(2)"
  - "P12(n0, n1) : n1 < 0 -> decrease-offset(4) clockwise(4) forward(3) forward(1) forward(1) twist-90(n0)"
  - "P12(n0, n1) : n0 < 0 -> P3(n0 + n0, n1 / n1, n0 / n0)"
  - "P13(n0) : n0 > 6 -> {}(n0) {P8(n0 - 2, n0 * 3, 2 + n0) forward(n0) P4(n0 * n0, n0 * 3)}(2) {P1(n0 / 2) P4(n0 + n0, n0 - 4)}(4)"
  - "P13(n0) : n0 > 3 -> forward(n0) increase-offset(n0)"
  - "P13(n0) : n0 > 2 -> forward(n0) P9(n0 - 4) {forward(n0)}(n0)"
evolution:
  encoding: lsystem  # Evolve a grammar, or the commands themselves (lsystem, direct)
  population: 100  # Individuals in each generation
  generations: 200  # Generations to breed
  most_bars: 700  # A body of more bars scores nothing
  threshold: 1  # A founder with less fitness is drawn again, up to 100 times (bars)
  recombination: 0.5  # Share of children that have two parents; the rest are mutants
  seed: 204  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
