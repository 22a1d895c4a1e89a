# Distributions whose domains are known: the unit disc, a strip, a strip with two slits, the uniform's
# lens, and the hyperbolic secant's strip and parabola. histogram is exact on the uniform at every n.
construction: [gross, boudabra-markowsky]
discretizer: histogram
figures: {grid: true}
cases:
  - distribution: arcsine
  - distribution: {type: discrete, values: [-1, 1], label: coin}
  - distribution: {type: discrete, values: [-1, 0, 1], weights: [1, 2, 1], label: three atoms}
  - {distribution: uniform, n: 1}
  - distribution: hyperbolic-secant
    discretizer: {type: truncation, inner: histogram}
