formatVersion: 1
name: Forward Euler
source: Euler (1768); coefficients from SUNDIALS
claims:
  order: 1
  controlOrder: 1
  positiveWeights: true
  exact: true
A:
  - [0]
b: [1]
