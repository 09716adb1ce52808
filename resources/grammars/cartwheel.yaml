format: morpheme-grammar/2
name: Cartwheel
made_by: morpheme grammar evolve --generations 327 --seed 25 --cell 80,tumbles
start: P0(7, 8)
rewrites: 8
productions:
  - "P0(n0, n1) : n0 > 6 -> {P6(n0 / 4, n1 * 2, n1 - 4) P5(n0 / 1, n1 + n0) P1(n1 - 1, n1 - n0)}(n0) forward(2) forward(2) forward(3) {[counter-clockwise(3) right(1) revolute-2(4) increase-offset(n1)] increase-offset(n0) left(2) forward(2)}(1) increase-offset(n0)"
  - "P0(n0, n1) : n0 < 3 -> forward(1) left(n1) [forward(3) forward(1) P10(n1 - 2, 3 + 4, n1 + n1)]"
  - "P1(n0, n1) : n1 > 5 -> [revolute-1(n1)] {P3(n0 / 3, n1 + 4) right(n1)}(1) {P8(3 / n1)}(3)"
  - "P1(n0, n1) : n1 > 2 -> revolute-1(2) [right(1) P3(n0 + n0, 2 + 1) P1(n1 / n0, n0 + 4)]"
  - "P1(n0, n1) : n0 > 1 -> [decrease-offset(4) increase-offset(n0) P9(n0 / 4, n1 / n1, n1 - 1) increase-offset(n0)] [] [counter-clockwise(3) right(1) up(3)] increase-offset(3) {[counter-clockwise(1) right(2) right(2) right(n0)] left(2)}(1) increase-offset(n0)"
  - "P2(n0) : n0 > 4 -> left(1) P10(n0 - 2, n0 + n0, 2 * n0)"
  - "P2(n0) : n0 < 1 -> {down(3)}(3) {P5(n0 - n0, n0 + 1)}(n0)"
  - "P2(n0) : n0 > 0 -> counter-clockwise(3) [increase-offset(n0)]"
  - "P3(n0, n1) : n1 > 2 -> {up(n1) revolute-2(2)}(2) decrease-offset(2) forward(n1)"
  - "P3(n0, n1) : n0 > 5 -> P5(n1 * 3, n1 * 3) P5(n0 + 3, n0 + 1)"
  - "P3(n0, n1) : n0 < 2 -> {right(3) left(n0)}(1)"
  - "P3(n0, n1) : n0 > 5 -> [down(2) P3(n1 + n1, n1 - 4) P2(n1 - 4)] P8(3 - n1) forward(n0) forward(n1) counter-clockwise(3)"
  - "P4(n0) : n0 < 4 -> {backward(2) twist-180(n0)}(4) {counter-clockwise(2) forward(n0) counter-clockwise(4)}(2)"
  - "P4(n0) : n0 > 3 -> [P10(n0 + n0, n0 - 3, 3 - 2) P0(1 * 3, n0 - 2) left(n0)] P11(n0 * 3) P7(n0 * 4) {increase-offset(4)}(n0)"
  - "P4(n0) : n0 > 2 -> P7(n0 + 1) counter-clockwise(n0) P8(n0 / 4)"
  - "P5(n0, n1) : n1 > 6 -> P9(n0 / 4, n1 / 3, n1 - 1) left(3) forward(n0) up(n1) P11(n0 / n0)"
  - "P5(n0, n1) : n0 < 3 -> twist-90(n1) [forward(2) forward(4)]"
  - "P5(n0, n1) : n1 > 5 -> P1(n1 - n1, n1 + n0) twist-90(1) backward(n1)"
  - "P6(n0, n1, n2) : n1 < 5 -> [P6(2 * 1, n2 - 1, 3 - n1) twist-180(3) decrease-offset(n0)] forward(n1) left(n1) right(n0) {revolute-1(1) P11(n2 - 1)}(3)"
  - "P6(n0, n1, n2) : n0 > 6 -> P7(n2 + 4) backward(3) {P9(n2 - 1, n2 - 1, n0 / 3) down(1)}(n1) {P11(n1 / 3) forward(2) P6(3 * n1, n1 + n2, n1 + 2)}(n0)"
  - "P7(n0) : n0 < 6 -> [] {revolute-2(4)}(3) {{twist-90(n0) revolute-2(n0)}(n0) [counter-clockwise(3) right(1) right(n0)] left(2) forward(2)}(1)"
  - "P7(n0) : n0 > 4 -> [clockwise(n0) P10(n0 + 3, n0 + 1, n0 - n0) forward(n0)] down(n0) revolute-1(n0) P8(n0 - 1)"
  - "P8(n0) : n0 > 6 -> [P11(n0 + 4) left(2)] up(n0) P9(1 - 4, 1 * 4, n0 - 1) P3(n0 + 2, n0 + 4) {forward(1) revolute-2(n0) counter-clockwise(4)}(1)"
  - "P8(n0) : n0 > 4 -> [clockwise(n0)] up(3) right(n0) P7(n0 - 2) [right(2) P4(2 / 4)]"
  - "P8(n0) : n0 > 2 -> backward(1) clockwise(n0)"
  - "P8(n0) : n0 > 6 -> [P8(n0 + n0)] forward(3) clockwise(n0) forward(n0) {right(2) P9(n0 - 2, 1 - 2, n0 * n0) left(4)}(n0)"
  - "P9(n0, n1, n2) : n1 > 4 -> [] [counter-clockwise(3) right(1) forward(n0) up(n0) right(1)] {down(n0) P7(n0 - 2)}(n0)"
  - "P9(n0, n1, n2) : n0 < 4 -> {}(1)"
  - "P9(n0, n1, n2) : n0 > 5 -> counter-clockwise(4) decrease-offset(2) forward(n1) left(1) forward(1) forward(4)"
  - "P9(n0, n1, n2) : n2 > 4 -> decrease-offset(n0) [P8(n1 - n1)] P10(n1 - n1, n2 + 1, n0 - n0) revolute-1(n0)"
  - "P10(n0, n1, n2) : n0 > 4 -> {P6(1 / n0, n0 - n1, 3 * n2)}(n1) [revolute-1(4) forward(1)] right(n0) up(n0) twist-180(n1)"
  - "P10(n0, n1, n2) : n0 > 5 -> forward(4) left(n1) [twist-90(n0) forward(n2) increase-offset(n1)]"
  - "P10(n0, n1, n2) : n2 > 6 -> {twist-90(n1) P6(n2 + n1, n0 + n0, n0 / n0)}(2) [forward(3) decrease-offset(2)] {increase-offset(2)}(n2)"
  - "P11(n0) : n0 > 3 -> {twist-90(2)}(n0)"
  - "P11(n0) : n0 > 2 -> P11(n0 - 4)"
  - "P11(n0) : n0 < 2 -> [P11(n0 - 2) P9(1 + n0, 1 + n0, n0 + n0)] forward(n0)"
  - "P11(n0) : n0 > 6 -> {down(n0) P1(n0 * 1, 2 - 4) clockwise(4)}(n0) down(3) [P4(n0 / 4) P1(n0 - 2, n0 * n0)]"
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
  seed: 25  # Seed of the random numbers
laws:
  angle: 90  # How far the turtle turns for a count of 1 (degrees)
  top_speed: 3  # A joint with a greater speed swings at this one
  fineness: 24  # Steps in one swing of the fastest joint (steps)
  noise: 2  # Greatest error of a joint in the second and third trials (degrees)
  drag_penalty: 2  # Fitness lost for each bar length that the feet slide
