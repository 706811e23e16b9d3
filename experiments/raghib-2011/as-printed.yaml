# Maxent on the paper's own grid, with its iteration for r0: the equilibrium of figure 7, the stop of figure 8 and the region of figure 9.
name: raghib-2011-as-printed
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.05, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.05, cutoff: 3}
start: {density: 20}
time: {end: 100, every: 10}
methods:
  # On a given grid, the tolerance sets only the time steps.
  printed: {use: maxent, form: full, radius: iterated, grid: {side: 1, cells: 47}, tolerance: 0.03}
sweep:
  model.dispersal-kernel.sigma: [0.02, 0.03, 0.05, 0.08, 0.12]
  model.competition-kernel.sigma: [0.02, 0.03, 0.05, 0.08, 0.12]
