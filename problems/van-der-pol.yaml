# Van der Pol's oscillator in singularly perturbed form, without control. The initial value of z
# lies on the slow manifold up to O(epsilon^3), and the horizon ends before the first jump.
formatVersion: 1
name: van-der-pol
horizon: 1/2
parameters: { epsilon: 1e-6 }
states:
  y: 2
  z: -2/3 + 10/81*epsilon - 292/2187*epsilon^2
explicit:
  y: z
implicit:
  z: ((1 - y^2)*z - y)/epsilon
