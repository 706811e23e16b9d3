model:
  use: mine
  infection: 0.2
  recovery: 1
  kernel: {use: gaussian, sigma: 0.5}
space: {side: 24}
start: {density: {healthy: 9.5, sick: 0.5}}
time: {end: 15, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 40}
  mean-field: mean-field
  asymmetric: asymmetric
observe:
  pair-correlation:
