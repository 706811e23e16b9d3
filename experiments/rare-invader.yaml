# A rare species whose seeds fly farther replaces the resident.
name: rare-invader
model:
  use: lotka-volterra
  species: [resident, invader]
  birth: 1
  death: 0.4
  competition: 0.6
  dispersal-kernel:
    resident: {use: gaussian, sigma: 0.8}
    invader: {use: gaussian, sigma: 1.3}
  within-kernel: {use: gaussian, sigma: 0.8}
space: {side: 80}
start: {density: {resident: 0.8, invader: 0.03}}
time: {end: 80, every: 4}
methods:
  simulation: {use: simulation, replicates: 16, seed: 1}
  adaptive: adaptive
  asymmetric: asymmetric
