# Seedlings fail near adults, their parent first of all, so the stand spreads more slowly than the mean field says, and ends evenly spaced and denser.
name: seedlings
model:
  use: processes
  species: [tree]
  processes:
    seeding:
      kind: birth
      of: tree
      rate: 2
      kernel: {use: gaussian, sigma: 1}
      landing: {neighbours: {by: tree, weight: -4, kernel: {use: gaussian, sigma: 0.5}}, response: exponential}
    dying: {kind: death, of: tree, rate: 0.5}
space: {side: 60}
start: {density: 0.05}
time: {end: 15, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
observe:
  pair-correlation:
