# The four examples of Becher, Boudabra and Haggui (arXiv:2504.21531), under both of the paper's
# grid schemes and both constructions. Each n-sweep gives one panel figure.
distribution:
  - {type: uniform, lower: -1, upper: 1, label: "uniform on (-1, 1)"}
  - {type: beta, alpha: 2, beta: 5, label: "Beta(2, 5)"}
  - type: mixture
    label: "uniform on (-2, -1) and (1, 2)"
    components:
      - {type: uniform, lower: -2, upper: -1}
      - {type: uniform, lower: 1, upper: 2}
  - {type: normal, within: [-3, 3], label: "normal on (-3, 3)"}
discretizer: [cdf-grid, density-taylor]
n: [5, 15, 30, 200]
construction: [gross, boudabra-markowsky]
verify: {walks: 10000, seed: 1}
