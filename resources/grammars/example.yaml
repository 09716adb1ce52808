format: morpheme-grammar/2
name: Caterpillar
start: Body(9, 1)
rewrites: 11
productions: |
  # A caterpillar. Change a number, and see it walk.
  Body(n, leg) : n > 0 -> Legs(leg) Hinge(1) Body(n - 1, leg)

  Legs(size) -> [left(1) forward(size) down(1) forward(size)] [right(1) forward(size) down(1) forward(size)]

  # Each hinge lags a quarter of a swing behind the last.
  Hinge(speed) -> clockwise(1) revolute-2(speed) counter-clockwise(1) increase-offset(1)
