# The spatial covariance early in the invasion, half way and at its end.
name: ovaskainen-2006-figure-1b
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: exponential, scale: 2}
  competition-kernel: {use: top-hat, radius: 2}
  self-competition: true
space: {side: 100}
start: {density: 0.1}
time: {end: 10, every: 0.25}
methods:
  simulation: {use: simulation, replicates: 250, seed: 1}
  resummed: {use: perturbative, order: resummed}
observe:
  covariance: {times: [1, 4, 10], r: {from: 0.25, to: 7.75, count: 26}}
