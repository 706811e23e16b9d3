# Hosts and parasites cycle for ever in the mean field. In space the cycles die down.
model:
  use: host-parasite
  birth: 1
  attack: 1
  death: 1
  dispersal-kernel: {use: gaussian, sigma: 2}
  attack-kernel: {use: gaussian, sigma: 2}
space: {side: 120}
start: {density: {host: 1.5, parasite: 0.7}}
time: {end: 30, every: 0.25}
methods:
  simulation: {use: simulation, replicates: 20, seed: 1}
  mean-field: mean-field
  power-2: power-2
  power-3: power-3
  perturbative: perturbative
observe:
  pair-correlation: {times: [30]}
