formatVersion: 1
name: Explicit midpoint
source: Runge, Math. Ann. 46 (1895); coefficients from SUNDIALS
claims:
  order: 2
  exact: true
A:
  - [0, 0]
  - [1/2, 0]
b: [0, 1]
