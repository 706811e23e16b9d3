# Run this with: moments run __NAME__.yaml
# "moments check __NAME__.yaml" shows what it means, and "moments plugins NAME" explains any plugin below.

model:
  use: logistic            # or host-parasite, or processes for a model of your own
  birth: 0.4               # offspring per individual and unit time
  death: 0.2               # death rate with no neighbours
  competition: 0.001       # added death rate per unit of neighbour density
  dispersal-kernel: {use: gaussian, sigma: 0.05}     # sigma is per axis, not the mean distance
  competition-kernel: {use: gaussian, sigma: 0.05}

space: {side: 3}           # the torus for simulation; add dimensions: 1 or 3 if need be
start: {density: 20}       # or count: 180, or points: a-file.csv
time: {end: 100, every: 2}
# units: {length: km, time: years}

methods:                   # label: method
  simulation: {use: simulation, replicates: 100, seed: 1}
  mean-field: mean-field
  power-3: power-3
  asymmetric: asymmetric

observe:
  pair-correlation: {times: [100]}

# changes:
#   - {at: 50, set: {model.birth: 0.3}}

# sweep:
#   model.dispersal-kernel.sigma: {from: 0.03, to: 0.12, count: 10}
