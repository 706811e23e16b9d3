# The error of order 2 falls as 1/L^3 on a line. A short run from the mean-field equilibrium shows it above the noise.
# This is the paper's claim, and no figure of its own; we chose the parameters.
name: ovaskainen-2006-convergence-2
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: gaussian, sigma: 2}
  competition-kernel: {use: gaussian, sigma: 2}
space: {dimensions: 1, side: 20000}
start: {density: 1}
time: {end: 1.5, every: 1.5}
methods:
  simulation: {use: simulation, replicates: 2500, seed: 1}
  mean-field: mean-field
  second-order: {use: perturbative, order: 2}
sweep:
  cases:
    0.5: {model.dispersal-kernel.sigma: 0.5, model.competition-kernel.sigma: 0.5}
    1: {model.dispersal-kernel.sigma: 1, model.competition-kernel.sigma: 1}
    2: {model.dispersal-kernel.sigma: 2, model.competition-kernel.sigma: 2}
