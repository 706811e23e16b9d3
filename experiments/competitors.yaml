# Two competitors, declared without Java. The birch disperses farther, and the oak presses harder on its neighbours.
model:
  use: processes
  species: [oak, birch]
  processes:
    acorns: {kind: birth, of: oak, rate: 0.4, kernel: {use: laplace, scale: 0.03}}
    birch-seeds: {kind: birth, of: birch, rate: 0.4, kernel: {use: 2dt, scale: 0.15, shape: 2}}
    oak-death: {kind: death, of: oak, rate: 0.2}
    birch-death: {kind: death, of: birch, rate: 0.2}
    oak-by-oak: {kind: contact, of: oak, by: oak, rate: 0.001, kernel: &crown {use: gaussian, sigma: 0.06}}
    oak-by-birch: {kind: contact, of: oak, by: birch, rate: 0.0006, kernel: *crown}
    birch-by-oak: {kind: contact, of: birch, by: oak, rate: 0.0009, kernel: *crown}
    birch-by-birch: {kind: contact, of: birch, by: birch, rate: 0.001, kernel: *crown}
space: {side: 4}
start: {density: {oak: 50, birch: 50}}
time: {end: 100, every: 2}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  power-2: power-2
  power-3: power-3
  asymmetric: asymmetric
observe:
  pair-correlation:
