# The published fractions are roundings, so the order holds within the tolerance only.
formatVersion: 1
name: ARK3(2)4L[2]SA
source: Kennedy and Carpenter, Appl. Numer. Math. 44 (2003); coefficients from PETSc
claims:
  order: 3
  embeddedOrder: 2
  stageOrder: 2
  controlOrder: { both: 2, explicit: 2, implicit: 2 }
  coupling: [2ordercond]
  symplectic: true
  lStable: true
  stifflyAccurate: true
  type: CK
define:
  gamma: 1767732205903/4055673282236
  b1: 1471266399579/7840856788654
  b2: -4482444167858/7529755066697
  b3: 11266239266428/11593286722821
explicit:
  A:
    - [0, 0, 0, 0]
    - [1767732205903/2027836641118, 0, 0, 0]
    - [5535828885825/10492691773637, 788022342437/10882634858940, 0, 0]
    - [6485989280629/16251701735622, -4246266847089/9704473918619, 10755448449292/10357097424841, 0]
  b: [b1, b2, b3, gamma]
  bEmbedded: [2756255671327/12835298489170, -10771552573575/22201958757719, 9247589265047/10645013368117,
              2193209047091/5459859503100]
implicit:
  A:
    - [0, 0, 0, 0]
    - [gamma, gamma, 0, 0]
    - [2746238789719/10658868560708, -640167445237/6845629431997, gamma, 0]
    - [b1, b2, b3, gamma]
  b: [b1, b2, b3, gamma]
  bEmbedded: [2756255671327/12835298489170, -10771552573575/22201958757719, 9247589265047/10645013368117,
              2193209047091/5459859503100]
