formatVersion: 1
name: SSPRK(4,3)
source: Spiteri and Ruuth, SIAM J. Numer. Anal. 40 (2002); coefficients from ponio
claims:
  order: 3
  controlOrder: 2
  positiveWeights: true
  exact: true
A:
  - [0, 0, 0, 0]
  - [1/2, 0, 0, 0]
  - [1/2, 1/2, 0, 0]
  - [1/6, 1/6, 1/6, 0]
b: [1/6, 1/6, 1/6, 1/2]
