# An epidemic that starts in clusters, among hosts whose immunity wanes. From time 15 the sick stay at home.
model:
  use: processes
  species: [healthy, sick, immune]
  processes:
    infection: {kind: contact, of: healthy, by: sick, to: sick, rate: 0.15, kernel: {use: gaussian, sigma: 0.5}}
    recovery: {kind: change, of: sick, to: immune, rate: 0.6}
    waning: {kind: change, of: immune, to: healthy, rate: 0.08}
    travel: {kind: jump, of: sick, rate: 1, kernel: {use: exponential, scale: 1}}
space: {side: 30}
start:
  use: clustered
  density: {healthy: 10, sick: 0.2, immune: 0}
  size: {healthy: 0, sick: 3, immune: 0}
  sigma: 0.7
time: {end: 30, every: 0.5}
changes:
  - {at: 15, set: {model.processes.travel.rate: 0}}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  power-2: power-2
  power-3: power-3
observe:
  pair-correlation: {times: [5], r: {from: 0.2, to: 4, count: 20}}
