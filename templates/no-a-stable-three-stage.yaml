# Herty, Pareschi and Steffensen (arXiv:1202.1166, appendix A2) state that no three-stage pair
# with equal weights, order 3 and 3ordercond has an A-stable implicit part.
# This is the general diagonally implicit pair with equal weights. t stands for a tilde.
formatVersion: 1
name: Three stages, order 3, 3ordercond and A-stable
parameters: [b1, b2, b3, at21, at31, at32, a11, a21, a22, a31, a32, a33]
claims:
  order: 3
  coupling: [3ordercond]
  aStable: true
  exact: true
explicit:
  A:
    - [0, 0, 0]
    - [at21, 0, 0]
    - [at31, at32, 0]
  b: [b1, b2, b3]
implicit:
  A:
    - [a11, 0, 0]
    - [a21, a22, 0]
    - [a31, a32, a33]
  b: [b1, b2, b3]
