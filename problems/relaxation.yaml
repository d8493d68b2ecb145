formatVersion: 1
name: relaxation
source: Herty, Pareschi and Steffensen, arXiv:1202.1166, section 4
horizon: 1
parameters: { epsilon: 1 }
states: { c: 0, x: 1, z: 1/2 }
controls: [u]
objective: c
explicit:
  c: (u^2 + x^2 + 4*z^2)/2
  x: z + u
implicit:
  z: (x/2 - z)/epsilon
# The optimal control of the limit epsilon = 0, which is the problem "hager".
prescribed:
  u: 2*(exp(3*t) - exp(3))/(exp(3*t/2)*(2 + exp(3)))
