formatVersion: 1
name: Kutta 3
source: Kutta, Z. Math. Phys. 46 (1901); coefficients from DiffEqDevTools.jl
claims:
  order: 3
  controlOrder: 3
  positiveWeights: true
  exact: true
A:
  - [0, 0, 0]
  - [1/2, 0, 0]
  - [-1, 2, 0]
b: [1/6, 2/3, 1/6]
c: [0, 1/2, 1]
