# The equilibrium that is relabelled. The audit does the relabelling, and the report draws it.
name: murrell-2004-figure-3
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
audit: [power-1, power-2, power-3]
