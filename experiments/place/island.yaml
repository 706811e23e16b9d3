# A tree spreads from the west of an island with a lake. Its seedlings establish on good soil, and seeds that fall in water are lost.
# For a real map, give the soil as {use: raster, file: soil.tif}.
name: a species on a map
units: {length: m, time: year}
fields:
  soil: {use: random, correlation: {use: gaussian, sigma: 40}, seed: 3}
  establishment: {use: formula, value: "1 / (1 + exp(-slope * soil))", where: {slope: 2}}
model:
  use: logistic
  birth: 1.2
  death: 0.15
  competition: 30
  dispersal-kernel: {use: gaussian, sigma: 12}
  competition-kernel: {use: gaussian, sigma: 10}
  habitat: {landing: establishment}
space: {outline: island.csv}
start: {density: 0.01, habitat: "step(90 - x)"}
time: {end: 40, every: 2}
methods:
  simulation: {use: simulation, replicates: 100}
  mean-field: mean-field
observe:
  map: {cells: [25, 16], times: [20, 40]}
