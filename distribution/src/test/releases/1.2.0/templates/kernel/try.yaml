model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: mine, radius: 0.15}
  competition-kernel: {use: mine, radius: 0.15}
space: {side: 4}
start: {density: 20}
time: {end: 100, every: 2}
methods:
  simulation: {use: simulation, replicates: 40}
  asymmetric: asymmetric
observe:
  pair-correlation:
