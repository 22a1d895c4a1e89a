# The example plugin's scheme beside a built-in one. The arcsine's mass crowds at the ends, as the
# Chebyshev grid does.
distribution: arcsine
discretizer: [cdf-grid, chebyshev-grid, {type: chebyshev-grid, spread: true}]
n: [8, 16, 32, 64]
verify: {walks: 10000, seed: 1}
