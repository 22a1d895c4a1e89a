# The example plugin's construction, from Boudabra and Markowsky's domain (0) to Gross's (1/2).
parameters:
  share: {from: 0, to: 1/2, count: 11}
distribution: {type: beta, alpha: 2, beta: 5}
discretizer: histogram
n: 100
construction: {type: split, share: share}
metrics: [clearance]
verify: {walks: 20000, seed: 1}
