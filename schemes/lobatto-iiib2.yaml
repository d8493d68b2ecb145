formatVersion: 1
name: Lobatto IIIB, 2 stages
source: Hairer and Wanner, Solving Ordinary Differential Equations II (1996); coefficients from DiffEqDevTools.jl
claims:
  order: 2
  controlOrder: 2
  aStable: true
  positiveWeights: true
  exact: true
A:
  - [1/2, 0]
  - [1/2, 0]
b: [1/2, 1/2]
