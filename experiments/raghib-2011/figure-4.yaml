# The power closures on separated clusters. The caption gives no kernels; we took those of the pattern that it describes.
name: raghib-2011-figure-4
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.02, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.12, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 300, every: 2}
methods:
  simulation: {use: simulation, replicates: 300, seed: 1}
  power-1: power-1
  power-2: power-2
  power-3: power-3
observe:
  pair-correlation: {r: {from: 0.01, to: 0.4, count: 40}}
