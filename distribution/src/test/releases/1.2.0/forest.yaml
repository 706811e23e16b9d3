fields:
  harshness: {use: formula@1.2.0, value: "1 + slope * x", where: {slope: 2}}
model:
  use: processes
  species: [tree]
  processes:
    seeding: {kind: birth, of: tree, rate: 2/5, kernel: {use: gaussian, sigma: 0.05}}
    dying: {kind: death, of: tree, rate: 0.1, habitat: harshness}
    shading: {kind: contact, of: tree, by: tree, rate: 0.001, kernel: {use: gaussian, sigma: 0.05}}
units: {length: km, time: years}
space: {window: [0, 0.5, 0, 0.5], edges: [absorbing, periodic]}
start: {density: 40, habitat: "1 + x"}
time: {end: 10, every: 5}
methods:
  simulation: {use: simulation@1.2.0, replicates: 4, seed: 1, save: 1}
  mine: {use: mine@1.0.0}
observe:
  profile: {axis: x, bins: 4}
  front: {axis: x, level: 10, bins: 4}
sweep:
  model.processes.dying.rate: [0.1, 0.12]
