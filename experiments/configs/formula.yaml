# Distributions that you type: a density, which psep normalises, a c.d.f., and a quantile function.
# Kinks, poles at the ends and unbounded ranges are found for you.
distribution:
  - {type: formula, density: "exp(-x^4 + 2*x^2) * (1 + abs(x))", label: double well}
  - {type: formula, cdf: "sqrt(x)", lower: 0, upper: 1, label: square of a uniform}
  - {type: formula, quantile: "-log(-log(u))", label: Gumbel}
discretizer: {type: truncation, inner: histogram}
n: 100
