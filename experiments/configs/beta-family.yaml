# Beta(a, a), from nearly two atoms to nearly normal, scaled to variance 1 so that only the shape
# changes. At a = 1/2 the domain is a disc. The energy is infinite from a = 2.
parameters:
  a: {from: 1/32, to: 32, count: 21, spacing: log}
distribution:
  type: beta
  alpha: a
  beta: a
  affine: {scale: 2*sqrt(2*a + 1), shift: -sqrt(2*a + 1)}
  label: Beta(a, a) with mean 0 and variance 1
discretizer: exact
metrics: [area, conformal-radius, energy]
