# An atom gives a slit, and a gap in the support a full vertical strip. cdf-grid turns the rest into
# slits too, and histogram keeps it a curve. Brownian motion checks each domain.
distribution:
  type: mixture
  label: an atom and a gap
  components:
    - {type: uniform, lower: -2, upper: -1}
    - {type: semicircle, lower: 0, upper: 2}
    - {type: discrete, values: [1.25]}
  weights: [3, 5, 2]
discretizer: [cdf-grid, histogram]
n: [10, 40, 160]
construction: [gross, boudabra-markowsky]
verify: {walks: 10000, seed: 1}
