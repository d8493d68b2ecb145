formatVersion: 1
name: SSPRK(3,3)
source: Shu and Osher, J. Comput. Phys. 77 (1988); coefficients from DiffEqDevTools.jl
claims:
  order: 3
  controlOrder: 2
  positiveWeights: true
  exact: true
A:
  - [0, 0, 0]
  - [1, 0, 0]
  - [1/4, 1/4, 0]
b: [1/6, 1/6, 2/3]
c: [0, 1, 1/2]
