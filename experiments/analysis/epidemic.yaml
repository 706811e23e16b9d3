# The least rate of infection at which a disease persists among hosts that stand still. The mean field puts it at 1, whatever the range.
# At short range the sick soon run out of healthy neighbours, and it takes more. The closures disagree on how: under power-2 the
# disease collapses at a fold, while asymmetric lowers its prevalence but keeps the threshold at 1.
name: epidemic-threshold
model:
  use: processes
  species: [healthy, sick]
  processes:
    infection: {kind: contact, of: healthy, by: sick, to: sick, rate: 3, kernel: {use: gaussian, sigma: 1}}
    recovery: {kind: change, of: sick, to: healthy, rate: 1}
start: {density: {healthy: 0.5, sick: 0.5}}
time: {end: 100, every: 5}
methods:
  simulation: {use: simulation, precision: 0.03}
  mean-field:
  power-2:
  asymmetric:
analyse:
  equilibria:
    along: model.processes.infection.rate
    at: {from: 0.5, to: 4, count: 15}
    simulate: [1, 1.25, 1.5, 2, 2.5, 3, 4]
sweep:
  model.processes.infection.kernel.sigma: [0.5, 0.7, 1, 1.4, 2]
