# Herty, Pareschi and Steffensen (arXiv:1202.1166, appendix A2) state that a globally stiffly
# accurate pair with order 2 and 2ordercond needs at least four stages.
# This is the general diagonally implicit one with three. t stands for a tilde.
formatVersion: 1
name: Three stages, globally stiffly accurate, order 2 and 2ordercond
parameters: [bt1, bt2, b1, b2, b3, at21, a11, a21, a22]
claims:
  order: 2
  coupling: [2ordercond]
  globallyStifflyAccurate: true
  exact: true
define:
  # Dividing by b3 excludes b3 = 0. Then the last stage would only repeat the result
  # of a two-stage pair, and the statement would be false.
  nonZero: 1/b3
explicit:
  A:
    - [0, 0, 0]
    - [at21, 0, 0]
    - [bt1, bt2, 0]
  b: [bt1, bt2, 0]
implicit:
  A:
    - [a11, 0, 0]
    - [a21, a22, 0]
    - [b1, b2, b3]
  b: [b1, b2, b3]
