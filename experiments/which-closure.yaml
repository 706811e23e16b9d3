# Every method on a torus large enough to stand for unbounded space, over both kernel widths.
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 5}
start: {density: 100}
time: {end: 150, every: 30}
methods:
  simulation: {use: simulation, replicates: 16, seed: 1}
  adaptive: adaptive
  mean-field: mean-field
  power-1: power-1
  power-2: power-2
  power-3: power-3
  asymmetric: asymmetric
  weights-1-3-8: {use: power-2, alpha: 1, beta: 3, gamma: 8}
  maxent: maxent
  resummed: {use: perturbative, order: resummed}
sweep:
  model.dispersal-kernel.sigma: {from: 0.02, to: 0.12, count: 6}
  model.competition-kernel.sigma: {from: 0.02, to: 0.12, count: 6}
