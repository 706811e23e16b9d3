# Cells fill a scratch through a monolayer. They move and divide, and a daughter or a mover is less likely to settle among others.
# The numbers are made up, but are of the size seen in cultures.
name: scratch assay
units: {length: µm, time: h}
fields:
  unscratched: "step(abs(x - 400) - 150)"
model:
  use: processes
  species: [cell]
  processes:
    dividing:
      kind: birth
      of: cell
      rate: 0.05
      kernel: {use: gaussian, sigma: 20}
      landing: {neighbours: {by: cell, weight: -400, kernel: {use: gaussian, sigma: 20}}}
    moving:
      kind: jump
      of: cell
      rate: 0.5
      kernel: {use: gaussian, sigma: 20}
      landing: {neighbours: {by: cell, weight: -400, kernel: {use: gaussian, sigma: 20}}}
space: {size: [800, 600], edges: [reflecting, periodic]}
start: {density: 0.0006, habitat: unscratched}
time: {end: 36, every: 3}
methods:
  simulation: {use: simulation, replicates: 100}
  mean-field: mean-field
  power-2: power-2
observe:
  profile: {bins: 16, times: [12, 36]}
