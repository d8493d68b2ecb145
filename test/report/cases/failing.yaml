name: SSP2(2,2,2) with a slip
claims: { order: 2, controlOrder: 2, coupling: [2ordercond], symplectic: true, lStable: true }
define:
  gamma: 1 - 1/sqrt(2)
explicit:
  A: [[0, 0], [1, 0]]
  b: [1/2, 1/2]
implicit:
  A: [[gamma, 0], [1 - 3*gamma, gamma]]
  b: [1/2, 1/2]
  c: [gamma, 1 - gamma]
adjoint:
  alphaTilde: [[0, 0], [1, 0]]
  alpha: [[0, 0], [1, 0]]
  betaTilde: [[gamma, 0], [1 - 2*gamma, gamma]]
  beta: [[gamma, 0], [1 - 2*gamma, gamma]]
