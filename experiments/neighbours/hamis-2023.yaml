# Hamis and others (2023): cancer cells that make a growth factor, and others that only use it. It spreads so far that space adds little.
# The means that they publish for 100 runs from one random pattern, as counts in an area of 1e6, so density times a million:
#   time 100: 295.7 producers, 286.3 consumers;  time 200: 353.5 producers, 336.9 consumers.
name: hamis-2023
model:
  use: processes
  species: [producer, consumer]
  processes:
    producing:
      kind: birth
      of: producer
      rate: 0.001
      kernel: &division {use: gaussian, sigma: 25, cutoff: 3}
      neighbours: {by: producer, weight: 2.5, kernel: &growth-factor {use: gaussian, sigma: 100, cutoff: 3}}
    consuming:
      kind: birth
      of: consumer
      rate: 0
      kernel: *division
      neighbours: {by: producer, weight: 5, kernel: *growth-factor}
space: {side: 1000}
start: {count: 250}
time: {end: 200, every: 10}
methods:
  simulation: {use: simulation, replicates: 1000, seed: 1}
  mean-field: mean-field
  first-order: {use: perturbative, order: 1}
  power-3: power-3
