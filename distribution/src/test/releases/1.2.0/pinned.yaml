model:
  use: logistic@1.2.0
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian@1.2.0, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 0.5}
start: {density: 20}
time: {end: 100, every: 50}
methods:
  simulation: {use: simulation@1.2.0, replicates: 2, seed: 1}
  closed: power-3@1.2.0
  fitted: adaptive@2.0.0
