name: small
distribution:
  - {type: beta, alpha: 2, beta: 5}
  - {type: discrete, values: [0, 1, 3], weights: [1, 2, 1]}
discretizer: quantile-grid
construction: [gross, boudabra-markowsky]
n: [4, 8]
points: 32
figures: {formats: [svg]}
