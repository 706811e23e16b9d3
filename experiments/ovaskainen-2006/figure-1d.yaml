# Each approximation's error at time 6, as the kernels' range L grows.
# The torus is far larger than the paper's, so that its own effect stays under the errors measured.
name: ovaskainen-2006-figure-1d
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: exponential, scale: 2}
  competition-kernel: {use: top-hat, radius: 2}
  self-competition: true
space: {side: 200}
start: {density: 0.1}
time: {end: 6, every: 6}
methods:
  simulation: {use: simulation, replicates: 400, seed: 1}
  mean-field: mean-field
  first-order: {use: perturbative, order: 1}
  second-order: {use: perturbative, order: 2}
  resummed: {use: perturbative, order: resummed}
  power-2: power-2
  asymmetric: asymmetric
sweep:
  cases:
    1.4: {model.dispersal-kernel.scale: 1.4, model.competition-kernel.radius: 1.4}
    2: {model.dispersal-kernel.scale: 2, model.competition-kernel.radius: 2}
    2.8: {model.dispersal-kernel.scale: 2.8, model.competition-kernel.radius: 2.8}
    4: {model.dispersal-kernel.scale: 4, model.competition-kernel.radius: 4}
