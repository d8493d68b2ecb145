# Every diagonally implicit partner of Kutta's third-order method that keeps order 3
# in optimal control. Put your own tableau under "explicit" to find its partners.
formatVersion: 1
name: Kutta's method with an implicit partner
parameters: [a11, a22, a33, a21, a31, a32, b1, b2, b3]
claims:
  order: 3
  controlOrder: 3
  exact: true
explicit:
  A:
    - [0, 0, 0]
    - [1/2, 0, 0]
    - [-1, 2, 0]
  b: [1/6, 2/3, 1/6]
implicit:
  A:
    - [a11, 0, 0]
    - [a21, a22, 0]
    - [a31, a32, a33]
  b: [b1, b2, b3]
