model:
  use: processes
  species: [plant]
  processes:
    seeding:
      kind: birth
      of: plant
      rate: 1.5
      kernel: {use: gaussian, sigma: 1}
      neighbours: {by: plant, kernel: {use: top-hat, radius: 1}}
      response: {use: mine, half: 0.5}
    dying: {kind: death, of: plant, rate: 0.5}
space: {side: 50}
start: {density: 0.3}
time: {end: 15, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 20}
  mean-field: mean-field
  power-2: power-2
