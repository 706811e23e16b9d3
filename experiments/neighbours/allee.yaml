# Facilitation with an Allee effect: the mean field dies out from a sparse start, while clumps, in which plants help each other, take over.
name: allee
model:
  use: processes
  species: [plant]
  processes:
    seeding:
      kind: birth
      of: plant
      rate: 0.3
      kernel: {use: gaussian, sigma: 0.7}
      neighbours: {by: plant, weight: 1.2, kernel: {use: top-hat, radius: 1.5}}
    dying:
      kind: death
      of: plant
      rate: 0.5
      neighbours: {by: plant, weight: 0.9, kernel: {use: top-hat, radius: 2.5}}
      response: {use: power, power: 2}
space: {side: 50}
start: {density: 0.15}
time: {end: 20, every: 1}
methods:
  simulation: {use: simulation, replicates: 4, seed: 1}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
observe:
  pair-correlation:
