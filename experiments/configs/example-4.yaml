# The paper's Example 4: n Beta(1, n) tends to Exp(1), at an L1 distance of 1/(n + 1), and so do the
# domains. Each case is measured against the limit. Its grid has 50 cells for each unit of length, so
# the n of the results is 50 times that of the example.
reference: exponential
discretizer: histogram
cases:
  - {distribution: {type: beta, alpha: 1, beta: 2, affine: {scale: 2}}, n: 100}
  - {distribution: {type: beta, alpha: 1, beta: 6, affine: {scale: 6}}, n: 300}
  - {distribution: {type: beta, alpha: 1, beta: 18, affine: {scale: 18}}, n: 900}
  - {distribution: {type: beta, alpha: 1, beta: 54, affine: {scale: 54}}, n: 2700}
