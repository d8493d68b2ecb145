formatVersion: 1
name: Ralston 2
source: Ralston, Math. Comp. 16 (1962); coefficients from SUNDIALS
claims:
  order: 2
  controlOrder: 2
  positiveWeights: true
  exact: true
A:
  - [0, 0]
  - [2/3, 0]
b: [1/4, 3/4]
