# The area of the correction and the number of its roots over time, for two patterns.
name: raghib-2011-figure-8
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 80, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 300, seed: 1}
  maxent: maxent
observe:
  pair-correlation: {r: {from: 0.01, to: 0.4, count: 14}}
sweep:
  cases:
    separated clusters: {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.12}
    mild aggregation: {model.dispersal-kernel.sigma: 0.04, model.competition-kernel.sigma: 0.04}
