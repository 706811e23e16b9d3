# Space damps the mean field's cycles, while local densities go on oscillating: see the covariance half a cycle later.
# The parameters are chosen to show that behaviour, and aren't the paper's.
name: ovaskainen-2006-host-parasite
model:
  use: host-parasite
  birth: 1
  attack: 1
  death: 1
  dispersal-kernel: {use: exponential, scale: 3}
  attack-kernel: {use: top-hat, radius: 3}
space: {side: 120}
start: {density: {host: 1.5, parasite: 0.7}}
time: {end: 40, every: 0.25}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  resummed: {use: perturbative, order: resummed}
observe:
  covariance: {times: [20], lags: [0, 3.25, 6.5], r: {from: 0.5, to: 10.5, count: 11}}
