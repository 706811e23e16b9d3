# The qualities D1 to D8 of each family, with equal and with unequal weights.
name: murrell-2004-table-1
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.06, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.06, cutoff: 3}
start: {density: 200}
time: {end: 200, every: 10}
methods:
  power-1: power-1
  power-2: power-2
  power-3: power-3
  power-1-weighted: {use: power-1, alpha: 3, beta: 4, gamma: 5}
  power-2-weighted: {use: power-2, alpha: 1, beta: 3, gamma: 8}
  asymmetric: asymmetric
audit: [power-1, power-2, power-3, power-1-weighted, power-2-weighted, asymmetric]
