formatVersion: 1
name: Heun 2(1)
source: Heun, Z. Math. Phys. 45 (1900); coefficients from SUNDIALS
claims:
  order: 2
  embeddedOrder: 1
  controlOrder: 2
  positiveWeights: true
  exact: true
A:
  - [0, 0]
  - [1, 0]
b: [1/2, 1/2]
bEmbedded: [1, 0]
