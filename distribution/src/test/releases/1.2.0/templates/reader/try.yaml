model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.02
  dispersal-kernel: {use: gaussian, sigma: 0.08}
  competition-kernel: {use: gaussian, sigma: 0.08}
space: {side: 4}
start:
  points: {file: try.spots, reader: mine, pixel: 0.01}
time: {end: 10, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 20}
  mean-field: mean-field
