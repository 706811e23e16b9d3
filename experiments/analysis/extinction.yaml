# Law, Murrell and Dieckmann (2003): where offspring stay close and competition is short, crowding among relatives drives the population out.
# For each dispersal distance, this finds the ranges of competition between which that happens.
# The population persists again at the very shortest, since few offspring then land within reach of anyone.
name: extinction-boundary
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.02}
  competition-kernel: {use: gaussian, sigma: 0.06}
space: {side: 3}
start: {density: 100}
time: {end: 300, every: 10}
methods:
  simulation: {use: simulation, replicates: 10, seed: 1}
  mean-field:
  power-1:
  power-2:
  power-3:
  asymmetric:
  adaptive:
analyse:
  equilibria:
    along: model.competition-kernel.sigma
    at: {from: 0.008, to: 0.08, count: 19}
    simulate: {from: 0.01, to: 0.08, count: 8}
sweep:
  model.dispersal-kernel.sigma: [0.015, 0.02, 0.025, 0.03]
