# Murrell and Law (2003): heteromyopia lets competitors coexist that the mean field would not.
# Two species coexist where each grows when rare, so each cell of the sweep is run with either as the invader.
# The second species dies a little faster or slower than the first, and they compete with each other over a range of their own.
name: heteromyopic-coexistence
model:
  use: lotka-volterra
  species: [first, second]
  birth: 0.4
  death: {first: 0.2, second: 0.2}
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04}
  within-kernel: {use: gaussian, sigma: 0.06}
  between-kernel: {use: gaussian, sigma: 0.06}
start: {density: {first: 150, second: 0}}
time: {end: 300, every: 300}
methods: [mean-field, power-2, asymmetric]
analyse:
  invasion: {species: second, from: first, for: 200}
sweep:
  model.between-kernel.sigma: {from: 0.02, to: 0.08, count: 7}
  model.death.second: {from: 0.17, to: 0.23, count: 13}
  cases:
    second is rare: {}
    first is rare: {start.density.first: 0, start.density.second: 150, analyse.invasion.species: first, analyse.invasion.from: second}
