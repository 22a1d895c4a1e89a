name: "small"
distribution:
  - type: "beta"
    alpha: 2.0
    beta: 5.0
  - type: "discrete"
    values:
      - 0.0
      - 1.0
      - 3.0
    weights:
      - 1.0
      - 2.0
      - 1.0
discretizer:
  type: "quantile-grid"
"n":
  - 4
  - 8
construction:
  - type: "gross"
  - type: "boudabra-markowsky"
transform:
  type: "multipole"
  tolerance: 1.0E-12
points: 32
figures:
  formats:
    - "svg"
  width: 110.0
  height: "auto"
  dpi: 200
  window: "auto"
  grid: false
  titles: true
