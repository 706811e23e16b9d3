# A population that grows on a plot, counted thirteen times. The script noisy-series adds noise to the counts, and fits them.
model:
  use: logistic
  birth: 0.5
  death: 0.1
  competition: 0.002
  dispersal-kernel: {use: gaussian, sigma: 0.3}
  competition-kernel: {use: gaussian, sigma: 0.3}
space: {side: 5}
start: {density: 20}
time: {end: 24, every: 2}
methods:
  simulation: {use: simulation, replicates: 1, seed: 1}
