formatVersion: 1
name: Lobatto IIIB, 3 stages
source: Hairer and Wanner, Solving Ordinary Differential Equations II (1996); coefficients from DiffEqDevTools.jl
claims:
  order: 4
  controlOrder: 4
  aStable: true
  positiveWeights: true
  exact: true
A:
  - [1/6, -1/6, 0]
  - [1/6, 1/3, 0]
  - [1/6, 5/6, 0]
b: [1/6, 2/3, 1/6]
