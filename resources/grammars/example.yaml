format: morpheme-grammar/1
name: Example
start: Body(5)
rewrites: 7
productions: |
  Body(n) : n > 0 -> revolute-2(1) forward(1) Body(n - 1)
