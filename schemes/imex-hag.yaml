formatVersion: 1
name: IMEX-HAG(3,3,3)
source: Herty, Pareschi and Steffensen, arXiv:1202.1166, appendix A2
claims:
  order: 3
  controlOrder: { both: 3, explicit: 3, implicit: 3 }
  coupling: [2ordercond, 3ordercond]
  symplectic: true
  positiveWeights: true
  exact: true
explicit:
  A:
    - [0, 0, 0]
    - [1/2, 0, 0]
    - [-1, 2, 0]
  b: [1/6, 2/3, 1/6]
implicit:
  A:
    - [0, 0, 0]
    - [1/4, 1/4, 0]
    - [0, 1, 0]
  b: [1/6, 2/3, 1/6]
