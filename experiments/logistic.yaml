# A strongly clustered population, on which the closures disagree most: Law, Murrell and Dieckmann (2003), figure A1, on a larger torus.
name: logistic
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 5}
start: {density: 20}
time: {end: 100, every: 1}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  power-1: power-1
  power-2: power-2
  power-3: power-3
  asymmetric: asymmetric
  adaptive: adaptive
observe:
  pair-correlation: {times: [100]}
