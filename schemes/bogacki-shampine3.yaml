formatVersion: 1
name: Bogacki-Shampine 3(2)
source: Bogacki and Shampine, Appl. Math. Lett. 2 (1989); coefficients from SUNDIALS
claims:
  order: 3
  embeddedOrder: 2
  controlOrder: 2
  stifflyAccurate: true
  exact: true
A:
  - [0, 0, 0, 0]
  - [1/2, 0, 0, 0]
  - [0, 3/4, 0, 0]
  - [2/9, 1/3, 4/9, 0]
b: [2/9, 1/3, 4/9, 0]
c: [0, 1/2, 3/4, 1]
bEmbedded: [7/24, 1/4, 1/3, 1/8]
