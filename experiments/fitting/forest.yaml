# Grows a forest whose parameters are known. stems.csv holds its stems, and recover.yaml finds the parameters again from them.
model:
  use: logistic
  birth: 0.05
  death: 0.015
  competition: 1.2
  dispersal-kernel: {use: gaussian, sigma: 6}
  competition-kernel: {use: gaussian, sigma: 3}
units: {length: m, time: years}
space: {side: 300}
start: {density: 0.02}
time: {end: 600, every: 20}
methods:
  simulation: {use: simulation, replicates: 1, seed: 1, save: 1}
