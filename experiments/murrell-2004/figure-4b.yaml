# The deviation D of the power-2 closure over the simplex of weights: its error, averaged over 16 pairs of kernels.
# The paper gives no protocol, and D depends on it. We chose 200 individuals, run to time 100.
name: murrell-2004-figure-4b
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {count: 200}
time: {end: 100, every: 100}
methods:
  simulation: {use: simulation, replicates: 400, seed: 1}
  power-2: power-2
sweep:
  simplex: {paths: [methods.power-2.alpha, methods.power-2.beta, methods.power-2.gamma], total: 12}
  model.dispersal-kernel.sigma: [0.03, 0.04, 0.05, 0.06]
  model.competition-kernel.sigma: [0.03, 0.04, 0.05, 0.06]
