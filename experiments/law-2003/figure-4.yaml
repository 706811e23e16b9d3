# How the pair correlation develops.
name: law-2003-figure-4
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.12, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.12, cutoff: 3}
start: {density: 20}
time: {end: 100, every: 1}
methods:
  asymmetric: asymmetric
observe:
  pair-correlation: {times: [2, 10, 30, 100], r: {from: 0.01, to: 0.4, count: 40}}
sweep:
  cases:
    a (both wide): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.12}
    b (short dispersal): {model.dispersal-kernel.sigma: 0.02, model.competition-kernel.sigma: 0.12}
    c (short competition): {model.dispersal-kernel.sigma: 0.12, model.competition-kernel.sigma: 0.02}
