# A plant spreads along a shore. Linear theory gives its front a speed of min (exp(k^2 / 2) - 0.2) / k = 1.44, over all k.
# The mean field comes near that. The real front is much slower, since those who lead it are relatives that compete.
name: invasion
model:
  use: logistic
  birth: 1
  death: 0.2
  competition: 0.1
  dispersal-kernel: {use: gaussian, sigma: 1}
  competition-kernel: {use: gaussian, sigma: 1}
space: {size: [90], edges: reflecting}
start: {density: 6, habitat: "step(5 - x)"}
time: {end: 50, every: 2.5}
methods:
  simulation: {use: simulation, replicates: 400}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
observe:
  profile: {bins: 45, times: [25, 50]}
  front: {level: 3}
