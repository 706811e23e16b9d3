# Fecundity drops at time 20: to a level that a population survives, to one that only the mean field survives,
# and below the death rate. The parameters are chosen to show that behaviour, and aren't the paper's.
name: ovaskainen-2006-extinction-debt
model:
  use: logistic
  birth: 2
  death: 1
  competition: 1
  dispersal-kernel: {use: exponential, scale: 2}
  competition-kernel: {use: top-hat, radius: 2}
space: {side: 100}
start: {density: 0.9}
time: {end: 120, every: 1}
changes:
  - {at: 20, set: {model.birth: 1.4}}
methods:
  simulation: {use: simulation, replicates: 40, seed: 1}
  mean-field: mean-field
  resummed: {use: perturbative, order: resummed}
sweep:
  cases:
    to 1.4: {changes.0.set.model.birth: 1.4}
    to 1.04: {changes.0.set.model.birth: 1.04}
    to 0.95: {changes.0.set.model.birth: 0.95}
