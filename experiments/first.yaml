model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04}
  competition-kernel: {use: gaussian, sigma: 0.04}
start: {density: 100}
time: {end: 100}
