# How long must a reserve be? Offspring that land outside are lost. For this kernel a sparse population with no competition grows once
# the length passes 2 s atan(1 / sqrt(R - 1)) / sqrt(R - 1), where s is the scale and R is birth over death (Kot and Schaffer 1986).
# That is 1.57 here. Competition between relatives asks for more, and a few dozen individuals may die out by chance.
name: critical patch size
model:
  use: logistic
  birth: 1
  death: 0.5
  competition: 0.01
  dispersal-kernel: {use: laplace, scale: 1}
  competition-kernel: {use: gaussian, sigma: 0.5}
space: {dimensions: 1, side: 2, edges: absorbing}
start: {density: 20}
time: {end: 100, every: 100}
methods:
  simulation: {use: simulation, replicates: 200}
  mean-field: mean-field
  asymmetric: asymmetric
sweep:
  space.side: [1, 1.5, 2, 2.5, 3, 4, 6]
