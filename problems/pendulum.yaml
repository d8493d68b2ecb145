# A damped pendulum that is steered towards rest. Both parts are nonlinear and both hold the
# control, so that a failed order condition has nowhere to hide.
formatVersion: 1
name: pendulum
horizon: 1
states: { c: 0, x: 1, v: 1/2 }
controls: [u]
objective: c + x^2/4
explicit:
  c: (x^2 + v^2 + u^2)/2
  x: v + u*cos(x)
  v: -sin(x) + u*x/2
implicit:
  x: -x*v/2
  v: x^2/2 - v - v^3/3 + u*exp(-x^2/4)
prescribed:
  u: -cos(2*t)/2
