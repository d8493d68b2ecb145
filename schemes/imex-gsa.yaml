formatVersion: 1
name: IMEX-GSA(2,3,4)
source: Herty, Pareschi and Steffensen, arXiv:1202.1166, appendix A2
claims:
  order: 2
  controlOrder: { explicit: 2, implicit: 2 }
  coupling: [2ordercond]
  lStable: true
  globallyStifflyAccurate: true
  type: A
  exact: true
explicit:
  A:
    - [0, 0, 0, 0]
    - [3/2, 0, 0, 0]
    - [5/6, -1/3, 0, 0]
    - [1/3, 1/6, 1/2, 0]
  b: [1/3, 1/6, 1/2, 0]
implicit:
  A:
    - [1/2, 0, 0, 0]
    - [3/4, 1/2, 0, 0]
    - [-1/4, 0, 1/2, 0]
    - [1/6, -1/6, 1/2, 1/2]
  b: [1/6, -1/6, 1/2, 1/2]
