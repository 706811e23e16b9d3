# The equilibrium density and g(0), over both kernel widths.
name: law-2003-figure-6
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
start: {density: 20}
time: {end: 2000, every: 10, equilibrium: 1e-4}
methods:
  asymmetric: asymmetric
observe:
  pair-correlation: {r: 0}
sweep:
  model.dispersal-kernel.sigma: {from: 0.02, to: 0.12, count: 11}
  model.competition-kernel.sigma: {from: 0.02, to: 0.12, count: 11}
