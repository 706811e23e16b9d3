# The evolution of dispersal distance. A seed that goes further escapes its relatives, and here it costs nothing to go.
# So each resident is invaded by the mutants that disperse further, though the mean field sees no difference between them.
name: evolution-of-dispersal
model:
  use: lotka-volterra
  species: [resident, mutant]
  birth: 1
  death: 0.3
  competition: 0.7
  dispersal-kernel:
    resident: {use: gaussian, sigma: 1}
    mutant: {use: gaussian, sigma: 1}
  within-kernel: {use: gaussian, sigma: 0.6}
  between-kernel: {use: gaussian, sigma: 0.6}
start: {density: {resident: 0.8, mutant: 0}}
time: {end: 400, every: 400}
methods: [mean-field, asymmetric, adaptive]
analyse:
  invasion: {species: mutant, from: resident, for: 20}
sweep:
  model.dispersal-kernel.resident.sigma: {from: 0.4, to: 2, count: 9}
  model.dispersal-kernel.mutant.sigma: {from: 0.4, to: 2, count: 9}
