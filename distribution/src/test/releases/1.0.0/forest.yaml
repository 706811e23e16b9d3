model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.05, cutoff: 3}
  competition-kernel: {use: top-hat, radius: 0.1}
space: {side: 0.5}
start: {density: 40}
time: {end: 10, every: 5}
changes:
  - {at: 5, set: {model.birth: 0.3}}
methods:
  simulation: {use: simulation, replicates: 4, seed: 1}
  mine: {use: mine@1.0.0, power: 0.5}
observe:
  pair-correlation: {times: [10], r: [0.02, 0.08]}
sweep:
  model.death: [0.1, 0.2]
