model:
  use: processes
  species: [tree]
  processes:
    seeding: {kind: birth, of: tree, rate: 2/5, kernel: {use: formula, profile: "1 - (r / a)^2", radius: 0.12, where: {a: 0.12}}}
    dying: {kind: death, of: tree, rate: 0.2, neighbours: {by: tree, weight: 0.001, kernel: {use: top-hat, radius: 0.1}}}
units: {length: km, time: years}
space: {side: 0.5}
start: {density: 40}
time: {end: 10, every: 5}
methods:
  simulation: {use: simulation@1.1.0, replicates: 4, seed: 1}
  mine: {use: mine@1.0.0}
observe:
  pair-correlation: {times: [10], r: [0.02, 0.08]}
sweep:
  model.processes.dying.rate: [0.1, 0.2]
