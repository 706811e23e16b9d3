# The terms q0, q1 and q2.
name: ovaskainen-2006-figure-1c
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: exponential, scale: 2}
  competition-kernel: {use: top-hat, radius: 2}
  self-competition: true
start: {density: 0.1}
time: {end: 10, every: 0.25}
methods:
  second-order: {use: perturbative, order: 2}
