formatVersion: 1
name: Kutta's 3/8 rule
source: Kutta, Z. Math. Phys. 46 (1901); coefficients from DiffEqDevTools.jl
claims:
  order: 4
  controlOrder: 4
  positiveWeights: true
  exact: true
A:
  - [0, 0, 0, 0]
  - [1/3, 0, 0, 0]
  - [-1/3, 1, 0, 0]
  - [1, -1, 1, 0]
b: [1/8, 3/8, 3/8, 1/8]
