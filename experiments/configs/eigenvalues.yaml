# The principal eigenvalue λ against n: the rate at which Brownian motion leaves each domain.
# Gross's tends to that of the exact domain, 103.8131. Boudabra and Markowsky's is (π/width)², and
# tends to π², the least that any domain of this law can have.
distribution: {type: beta, alpha: 2, beta: 5, label: "Beta(2, 5)"}
discretizer: [cdf-grid, exact]
n: [5, 10, 20, 50, 100, 200, 500]
construction: [gross, boudabra-markowsky]
metrics: [eigenvalue]
