# An invasion: the density, and its variance among samples of radius 10.
name: ovaskainen-2006-figure-1a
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
  mean-field: mean-field
  first-order: {use: perturbative, order: 1}
  second-order: {use: perturbative, order: 2}
  resummed: {use: perturbative, order: resummed}
observe:
  sampling-variance: {kernel: {use: top-hat, radius: 10}, times: {from: 0, to: 10, count: 11}}
