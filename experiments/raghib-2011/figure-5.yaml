# Pair correlations with two scales of pattern, and with one.
name: raghib-2011-figure-5
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 300, every: 2}
methods:
  simulation: {use: simulation, replicates: 300, seed: 1}
observe:
  pair-correlation: {r: {from: 0.01, to: 0.4, count: 40}}
sweep:
  cases:
    separated clusters: {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.12}
    mild aggregation: {model.dispersal-kernel.sigma: 0.04, model.competition-kernel.sigma: 0.04}
