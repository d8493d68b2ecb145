formatVersion: 1
name: SSP2(2,2,2)-PM
source: Higueras, Happenhofer, Koch and Kupka, J. Comput. Appl. Math. 272 (2014); coefficients from ponio
claims:
  order: 2
  controlOrder: { both: 2, explicit: 2, implicit: 2 }
  coupling: [2ordercond]
  symplectic: true
  positiveWeights: true
  type: A
  exact: true
define:
  gamma: 0.24
explicit:
  A:
    - [0, 0]
    - [1, 0]
  b: [1/2, 1/2]
  c: [0, 1]
implicit:
  A:
    - [gamma, 0]
    - [1 - 2*gamma, gamma]
  b: [1/2, 1/2]
  c: [gamma, 1 - gamma]
