name: Extreme numbers
claims: { order: 2, coupling: [2ordercond] }
A:
  - [1e-400, 0, 0]
  - [(2/3)^900, 1e400, 0]
  - ['root(x^3 - 3*x^2 + 3*x/2 - 1/6, 0.4, 0.5)', sqrt(2) + sqrt(3) + sqrt(6)/7, 1/4]
b: [1/3 + 1e-2000, 1/3, 1/3]
