# The three back-ends side by side: psep compare backends.yaml
# log-sine is exact and quadratic, fft is quick and blurs the slits, and multipole is exact and linear.
distribution: {type: beta, alpha: 2, beta: 5, label: "Beta(2, 5)"}
transform: [log-sine, multipole, fft, {type: fft, size: 1024}]
cases:
  - {n: 30, points: 2048}
  - {n: 1000, points: 8192}
  - {n: 4000, points: 32768}
