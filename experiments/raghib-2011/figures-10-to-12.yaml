# Simulation, maximum entropy and power-3 at 441 pairs of kernels: densities (10), errors (11) and their difference (12).
name: raghib-2011-figures-10-to-12
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 200, every: 200}
methods:
  simulation: {use: simulation, replicates: 100, seed: 1}
  power-3: power-3
  maxent: maxent
sweep:
  model.dispersal-kernel.sigma: {from: 0.02, to: 0.12, count: 21}
  model.competition-kernel.sigma: {from: 0.02, to: 0.12, count: 21}
