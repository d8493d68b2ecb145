formatVersion: 1
name: ARS(2,2,2)
source: Ascher, Ruuth and Spiteri, Appl. Numer. Math. 25 (1997); coefficients from ClimaTimeSteppers.jl
claims:
  order: 2
  controlOrder: { explicit: 2, implicit: 2 }
  lStable: true
  globallyStifflyAccurate: true
  type: ARS
  exact: true
define:
  gamma: 1 - sqrt(2)/2
  delta: 1 - 1/(2*gamma)
explicit:
  A:
    - [0, 0, 0]
    - [gamma, 0, 0]
    - [delta, 1 - delta, 0]
  b: [delta, 1 - delta, 0]
implicit:
  A:
    - [0, 0, 0]
    - [0, gamma, 0]
    - [0, 1 - gamma, gamma]
  b: [0, 1 - gamma, gamma]
