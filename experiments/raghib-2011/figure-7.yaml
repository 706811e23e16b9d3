# The maximum-entropy closure beside the power closures, under mild aggregation.
name: raghib-2011-figure-7
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.05, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.05, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 300, every: 2}
methods:
  simulation: {use: simulation, replicates: 300, seed: 1}
  maxent: maxent
  maxent-full: {use: maxent, form: full}
  maxent-iterated: {use: maxent, radius: iterated}
  power-1: power-1
  power-2: power-2
  power-3: power-3
