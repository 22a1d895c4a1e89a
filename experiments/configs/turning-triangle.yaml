# An equilateral triangle and its Brownian symmetrization embed the same law. At 0° and 60° they are
# one domain; in between the symmetrization has less area, and yet the lower eigenvalue.
# docs/open-questions.md reads its evidence off this run.
parameters:
  angle: {from: 0, to: 60, count: 13}
distribution:
  type: exit
  shape: {type: regular-polygon, sides: 3, rotate: angle}
  label: Equilateral triangle, turned by an angle in degrees
discretizer: exact
metrics: [{type: eigenvalue, tolerance: 1e-7}]
