# The weights of order 5 advance the step here. Those of order 4 are bEmbedded.
formatVersion: 1
name: Fehlberg 5(4)
source: Fehlberg, NASA technical report 315 (1969); coefficients from SUNDIALS
claims:
  order: 5
  embeddedOrder: 4
  exact: true
A:
  - [0, 0, 0, 0, 0, 0]
  - [1/4, 0, 0, 0, 0, 0]
  - [3/32, 9/32, 0, 0, 0, 0]
  - [1932/2197, -7200/2197, 7296/2197, 0, 0, 0]
  - [439/216, -8, 3680/513, -845/4104, 0, 0]
  - [-8/27, 2, -3544/2565, 1859/4104, -11/40, 0]
b: [16/135, 0, 6656/12825, 28561/56430, -9/50, 2/55]
c: [0, 1/4, 3/8, 12/13, 1, 1/2]
bEmbedded: [25/216, 0, 1408/2565, 2197/4104, -1/5, 0]
