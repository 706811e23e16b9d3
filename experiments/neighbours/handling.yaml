# Predators are busy after each kill, and may breed on it. They empty their own surroundings, and so stay rarer than in the mean field.
name: handling
model:
  use: processes
  species: [prey, hunting, handling]
  processes:
    breeding: {kind: birth, of: prey, rate: 1, kernel: {use: gaussian, sigma: 1}}
    crowding: {kind: contact, of: prey, by: prey, rate: 0.7, kernel: {use: gaussian, sigma: 1}}
    killing:
      kind: contact
      of: prey
      by: hunting
      rate: 2
      kernel: {use: top-hat, radius: 1.5}
      by-becomes: handling
      offspring: {chance: 0.4, kernel: {use: gaussian, sigma: 0.7}}
    moving-on: {kind: jump, of: handling, to: hunting, rate: 2, kernel: {use: gaussian, sigma: 1}}
    starving: {kind: death, of: hunting, rate: 0.5}
space: {side: 60}
start: {density: {prey: 1, hunting: 0.1, handling: 0}}
time: {end: 30, every: 1}
methods:
  simulation: {use: simulation, replicates: 20, seed: 1}
  mean-field: mean-field
  power-2: power-2
  asymmetric: asymmetric
