# A random, a clustered and a regular pattern at time 100, with their pair correlations.
name: law-2003-figure-2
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
observe:
  pair-correlation: {r: {from: 0.01, to: 0.4, count: 40}}
sweep:
  cases:
    a (both wide): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.12}
    b (short dispersal): {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.12}
    c (short competition): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.02}
