model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.05}
  competition-kernel: {use: gaussian, sigma: 0.05}
space: {side: 3}
start: {density: 20}
time: {end: 100, every: 2}
methods:
  simulation: {use: simulation, replicates: 60}
  built-in: power-3
  mine: mine
observe:
  pair-correlation:
  triplet: {closures: {built-in: power-3, mine: mine}}
