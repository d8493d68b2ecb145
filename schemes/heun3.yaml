formatVersion: 1
name: Heun 3
source: Heun, Z. Math. Phys. 45 (1900); coefficients from ponio
claims:
  order: 3
  exact: true
A:
  - [0, 0, 0]
  - [1/3, 0, 0]
  - [0, 2/3, 0]
b: [1/4, 0, 3/4]
