# Five closures on a strongly clustered population.
name: law-2003-figure-a1
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {count: 20}
time: {end: 100, every: 1}
methods:
  simulation: {use: simulation, replicates: 1000, seed: 1}
  power-1: power-1
  power-2: power-2
  power-3: power-3
  asymmetric: asymmetric
  weights-1-0-0: {use: power-2, alpha: 1, beta: 0, gamma: 0}
