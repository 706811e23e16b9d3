model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.05}
  competition-kernel: {use: gaussian, sigma: 0.05}
space: {side: 3}
start: {density: 20}
time: {end: 60, every: 2}
methods:
  simulation: {use: simulation, replicates: 50}
observe:
  mine:
