# The example plugin's construction, from Boudabra and Markowsky's domain (0) to Gross's (0.5).
distribution: {type: beta, alpha: 2, beta: 5}
discretizer: [cdf-grid, histogram]
n: 12
construction: [{type: split, share: 0}, {type: split, share: 0.1}, {type: split, share: 0.5}, {type: split, share: 1}]
verify: {walks: 50000, seed: 1}
