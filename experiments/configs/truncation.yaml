# Unbounded supports under the three kinds of truncation. The level is chosen for each n, so that the
# tail costs as much as the grid. tail: center is the paper's, and adds a slit at the mean.
distribution: [normal, exponential, {type: student-t, dof: 3}]
discretizer:
  - {type: truncation, tail: clamp}
  - {type: truncation, tail: center}
  - {type: truncation, tail: condition}
n: [15, 60, 240]
