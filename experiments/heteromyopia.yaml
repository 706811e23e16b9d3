# Murrell and Law (2003): two like species coexist when they compete over a shorter distance with each other than with their own kind.
# The rare one then invades. With equal distances it only holds its share, which is all that the mean field ever predicts.
name: heteromyopia
model:
  use: lotka-volterra
  species: [resident, invader]
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  within-kernel: {use: gaussian, sigma: 0.06, cutoff: 3}
  between-kernel: {use: gaussian, sigma: 0.06, cutoff: 3}
space: {side: 4}
start: {density: {resident: 150, invader: 15}}
time: {end: 1000, every: 10}
methods:
  simulation: {use: simulation, replicates: 10, seed: 1}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
sweep:
  cases:
    heteromyopia: {model.between-kernel.sigma: 0.03}
    equal-distances: {model.between-kernel.sigma: 0.06}
observe:
  pair-correlation:
