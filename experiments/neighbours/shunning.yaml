# Cells step away from each other, which undoes the clumps that division makes, and lets more of them live than the mean field allows.
name: shunning
model:
  use: processes
  species: [cell]
  processes:
    dividing: {kind: birth, of: cell, rate: 0.6, kernel: {use: gaussian, sigma: 0.4}}
    dying: {kind: death, of: cell, rate: 0.1}
    crowding: {kind: contact, of: cell, by: cell, rate: 0.5, kernel: {use: gaussian, sigma: 0.5}}
    stepping:
      kind: jump
      of: cell
      rate: 2
      kernel: {use: gaussian, sigma: 0.3}
      bias: {by: cell, weight: -2, kernel: {use: gaussian, sigma: 0.5}}
space: {side: 30}
start: {density: 0.3}
time: {end: 15, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 20, seed: 1}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
observe:
  pair-correlation:
