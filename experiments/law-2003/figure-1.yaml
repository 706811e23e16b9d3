# Simulated growth under five pairs of kernels, beside the non-spatial logistic curve.
name: law-2003-figure-1
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.12, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.12, cutoff: 3}
space: {side: 1}
start: {count: 20}
time: {end: 100, every: 1}
methods:
  simulation: {use: simulation, replicates: 400, seed: 1}
  mean-field: mean-field
sweep:
  cases:
    a (both wide): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.12}
    b (short dispersal): {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.12}
    c (short competition): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.02}
    d (both 0.04): {model.dispersal-kernel.sigma: 0.04, model.competition-kernel.sigma: 0.04}
    e (both short): {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.02}
