formatVersion: 1
name: Classical RK4
source: Kutta, Z. Math. Phys. 46 (1901); coefficients from DiffEqDevTools.jl
claims:
  order: 4
  controlOrder: 4
  positiveWeights: true
  exact: true
A:
  - [0, 0, 0, 0]
  - [1/2, 0, 0, 0]
  - [0, 1/2, 0, 0]
  - [0, 0, 1, 0]
b: [1/6, 1/3, 1/3, 1/6]
c: [0, 1/2, 1/2, 1]
