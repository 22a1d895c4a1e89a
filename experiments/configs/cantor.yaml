# The Cantor distribution has no atoms and no density, and a gap between any two of its points. Grids
# in powers of 3 follow its construction. It has no boundary curve, so each case warns that there is none.
distribution: {type: cantor, lower: 0, upper: 1}
n: [9, 27, 81, 243]
