# Shapes and their Brownian symmetrizations: Gross's exact domain of the law of the real part of
# Brownian motion's exit. Each figure also shows the shape and Steiner's symmetrization.
distribution:
  - {type: exit, shape: {type: regular-polygon, sides: 3, rotate: 90}, label: Triangle}
  - {type: exit, shape: {type: rectangle, width: 1, height: 1, rotate: 20}, label: Square turned by 20°}
  - type: exit   # the vertical sides are atoms, and the inner one becomes a slit
    shape: {type: polygon, vertices: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]}
    label: L-shape
  - {type: exit, shape: disc, start: [0, 0.5], label: Disc from an off-centre start}
  - {type: exit, shape: {type: sector, angle: 270}, start: [0.4, 0], label: Sector of 270°}
  - {type: exit, shape: {type: curve, r: 1 + 0.3*sin(5*t)}, label: Flower}
discretizer: exact
verify: {walks: 100000, seed: 1}   # walks in each domain, and in each shape
