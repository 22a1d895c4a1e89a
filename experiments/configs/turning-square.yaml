# The Brownian symmetrization of a unit square as it turns. At 0° and 45° the square is symmetric
# about the real axis and comes back as itself; in between areaRatio falls below 1, and the
# eigenvalue leaves the square's own, shapeEigenvalue = 2π².
parameters:
  angle: {from: 0, to: 45, count: 19}
distribution:
  type: exit
  shape: {type: rectangle, width: 1, height: 1, rotate: angle}
  label: Unit square, turned by an angle in degrees
discretizer: exact
metrics: [{type: eigenvalue, tolerance: 1e-7}]
