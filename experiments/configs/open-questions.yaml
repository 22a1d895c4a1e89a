# The paper's two closing questions: is the rate 1/n the best, and which scheme makes the variance
# and the mean square of q - q_n least? docs/open-questions.md reads the answers off this run.
distribution: {type: beta, alpha: 2, beta: 5, label: "Beta(2, 5)"}
discretizer:
  - cdf-grid
  - {type: cdf-grid, placement: mean}
  - density-taylor
  - quantile-grid
  - {type: optimal, norm: 1}
  - optimal
  - histogram
n: [50, 100, 200, 400, 800]
