fields:
  moisture: {use: mine, width: 5}
model:
  use: logistic
  birth: 1
  death: 0.3
  competition: 0.4
  dispersal-kernel: {use: gaussian, sigma: 1}
  competition-kernel: {use: gaussian, sigma: 1}
  habitat: {landing: moisture}
space: {size: [30, 20]}
start: {density: 0.5}
time: {end: 10, every: 0.5}
methods:
  simulation: {use: simulation, replicates: 40}
  mean-field: mean-field
  power-2: power-2
observe:
  profile: {bins: 15}
