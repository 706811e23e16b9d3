# The error of order n falls as L^(-(n+1)d): on a line, as 1/L for the mean field and 1/L^2 for order 1.
# This is the paper's claim, and no figure of its own; we chose the parameters.
name: ovaskainen-2006-convergence
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: gaussian, sigma: 2}
  competition-kernel: {use: gaussian, sigma: 2}
space: {dimensions: 1, side: 20000}
start: {density: 0.5}
time: {end: 4, every: 4}
methods:
  simulation: {use: simulation, replicates: 2000, seed: 1}
  mean-field: mean-field
  first-order: {use: perturbative, order: 1}
  second-order: {use: perturbative, order: 2}
  resummed: {use: perturbative, order: resummed}
sweep:
  cases:
    2: {model.dispersal-kernel.sigma: 2, model.competition-kernel.sigma: 2}
    4: {model.dispersal-kernel.sigma: 4, model.competition-kernel.sigma: 4}
    8: {model.dispersal-kernel.sigma: 8, model.competition-kernel.sigma: 8}
