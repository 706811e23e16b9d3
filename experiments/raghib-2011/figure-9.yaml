# The maximum-entropy closure's equilibrium density, g(0) and area, at 441 pairs of kernels.
name: raghib-2011-figure-9
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
start: {density: 20}
time: {end: 1000, every: 20, equilibrium: 1e-4}
methods:
  maxent: maxent
observe:
  pair-correlation: {r: 0}
sweep:
  model.dispersal-kernel.sigma: {from: 0.02, to: 0.12, count: 21}
  model.competition-kernel.sigma: {from: 0.02, to: 0.12, count: 21}
