# The paper's Example 4: k Beta(1, k) tends to Exp(1), at an L1 distance of 1/(k + 1), and so do the
# domains. Each case is measured against the limit, on a grid of 50 cells for each unit of length.
distribution: {type: beta, alpha: 1, beta: n/50, affine: {scale: n/50}}
reference: exponential
discretizer: histogram
n: [100, 300, 900, 2700]
