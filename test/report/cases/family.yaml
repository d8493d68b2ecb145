name: A family of order 2
parameters: [gamma]
claims: { order: 2 }
explicit:
  A: [[0, 0], [1, 0]]
  b: [1/2, 1/2]
implicit:
  A: [[gamma, 0], [1 - 2*gamma, gamma]]
  b: [1/2, 1/2]
