# ClimaTimeSteppers.jl notes that the paper prints other values, and follows the code of HOMME, as this file does.
formatVersion: 1
name: IMKG342a
source: Steyer, Vogl, Taylor and Guba, arXiv:1906.07219; coefficients from ClimaTimeSteppers.jl
claims:
  order: 3
  aStable: true
  globallyStifflyAccurate: true
  exact: true
define:
  gamma: 1/2 + sqrt(3)/6
explicit:
  A:
    - [0, 0, 0, 0, 0]
    - [1/4, 0, 0, 0, 0]
    - [0, 2/3, 0, 0, 0]
    - [1/3, 0, 1/3, 0, 0]
    - [1/4, 0, 0, 3/4, 0]
  b: [1/4, 0, 0, 3/4, 0]
implicit:
  A:
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 2/3 - gamma, gamma, 0, 0]
    - [1/3, 0, 1/3 - gamma, gamma, 0]
    - [1/4, 0, 0, 3/4, 0]
  b: [1/4, 0, 0, 3/4, 0]
