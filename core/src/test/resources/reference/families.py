"""Writes families.csv: each family at extreme parameters, by mpmath. Run it in this folder."""

from collections.abc import Callable, Iterator
from typing import Any

import mpmath as mp
from mpmath import exp, log, loggamma, mpf, pi, sqrt

mp.mp.dps = 70
Values = tuple[Any, Any, Any]  # F, S, and the logarithm of the density or of the atom's mass
SCORES = [-30, -6, -0.9, 0.01, 1.3, 7, 33]


def fraction(term: Callable[[int], tuple[Any, Any]], start: Any) -> Any:
    """start + a1/(b1 + a2/(b2 + ...)), by Lentz's method."""
    value, c, d, k = start, start, mpf(0), 0
    while True:
        k += 1
        a, b = term(k)
        c, d = b + a / c, 1 / (b + a * d)
        value *= c * d
        if abs(c * d - 1) < mpf(10) ** -40:
            return value


def beta(x: Any, a: Any, b: Any) -> Values:
    power = a * log(x) + b * mp.log1p(-x) + loggamma(a + b) - loggamma(a) - loggamma(b)

    def tail(t: Any, p: Any, q: Any) -> Any:
        def term(k: int) -> tuple[Any, Any]:
            m = k // 2
            top = -(p + m) * (p + q + m) if k % 2 else m * (q - m)
            return top * t / ((p + k - 1) * (p + k)), 1

        return exp(power) / p / fraction(term, mpf(1))

    low = x < (a + 1) / (a + b + 2)
    t = tail(x, a, b) if low else tail(1 - x, b, a)
    return (t if low else 1 - t), (1 - t if low else t), power - log(x * (1 - x))


def gamma(x: Any, a: Any, scale: Any) -> Values:
    z = x / scale
    power = a * log(z) - z - loggamma(a)
    if z < a + 1:
        t = exp(power) / fraction(lambda k: (-(a + k // 2) * z if k % 2 else k // 2 * z, a + k), a)
        return t, 1 - t, power - log(x)
    t = exp(power) / fraction(lambda k: (k * (a - k), z + 2 * k + 1 - a), z + 1 - a)
    return 1 - t, t, power - log(x)


def student(x: Any, n: Any) -> Values:
    t = beta(n / (n + x * x), n / 2, mpf(0.5))[0] / 2
    f = loggamma((n + 1) / 2) - loggamma(n / 2) - log(n * pi) / 2 - (n + 1) / 2 * log(1 + x * x / n)
    return (t, 1 - t, f) if x < 0 else (1 - t, t, f)


def binomial(k: Any, n: Any, p: Any) -> Values:
    s, f, _ = beta(p, k + 1, n - k)
    return f, s, log(mp.binomial(n, k)) + k * log(p) + (n - k) * mp.log1p(-p)


def poisson(k: Any, m: Any) -> Values:
    s, f, _ = gamma(m, k + 1, 1)
    return f, s, k * log(m) - m - loggamma(k + 1)


def hazard(h: Any, rate: Any) -> Values:
    return -mp.expm1(-h), exp(-h), log(rate) - h


def normal(z: Any, unit: Any) -> Values:
    return mp.ncdf(z), mp.ncdf(-z), -z * z / 2 - log(unit * sqrt(2 * pi))


def laplace(z: Any, unit: Any) -> Values:
    t = exp(-abs(z)) / 2
    return (t if z < 0 else 1 - t), (1 - t if z < 0 else t), log(t / unit)


def logistic(z: Any, unit: Any) -> Values:
    return 1 / (1 + exp(-z)), 1 / (1 + exp(z)), -log(4 * unit * mp.cosh(z / 2) ** 2)


def sech(z: Any, unit: Any) -> Values:
    t = pi * z / 2
    return mp.atan(exp(t)) * 2 / pi, mp.atan(exp(-t)) * 2 / pi, -log(2 * unit * mp.cosh(t))


def stretched(x: Any, lower: Any, upper: Any, a: float, b: float) -> Values:
    f, s, d = beta((x - lower) / (upper - lower), mpf(a), mpf(b))
    return f, s, d - log(upper - lower)


def laws() -> Iterator[tuple[str, dict[str, float], Callable[..., Values], list[Any]]]:
    for a, b in [(1e5, 1e5), (1e8, 3e8), (2, 1e9), (1e7, 0.3), (1e-3, 1e4), (100, 100), (7, 9), (7.1e-6, 4.22e-5)]:
        m = a / (a + b)
        xs = [m + z * sqrt(m * (1 - m) / (a + b + 1)) for z in SCORES] + [1e-250, m / 50, 1 - 1e-12]
        yield "beta", dict(alpha=a, beta=b), beta, [x for x in xs if 0 < x < 1]
    for a, s in [(2, 1), (1e-3, 1e50), (15, 1e-80), (17, 3), (500, 1e80), (1e6, 0.1), (1e10, 7)]:
        xs = [s * (a + z * sqrt(a)) for z in SCORES] + [1e-290, a * s / 50, s * (a + 720)]
        yield "gamma", dict(shape=a, scale=s), gamma, [x for x in xs if x > 0]
    for n in [1.01, 3, 200, 1e6, 1e7, 1e12]:
        yield "student-t", dict(dof=n), student, SCORES + [-1e90, 1e200]
    for n, p in [(32, 0.3), (33, 0.999), (1000, 0.5), (10**9, 0.3), (10**9, 3e-9), (10**8, 1 - 1e-6)]:
        ks = {int(n * p + z * sqrt(n * p * (1 - p))) for z in SCORES} | {0, n - 1}
        yield "binomial", dict(trials=n, p=p), binomial, sorted(k for k in ks if 0 <= k < n)
    for m in [1e-9, 31.5, 33, 12345.6, 1e9]:
        ks = {int(m + z * sqrt(m)) for z in SCORES} | {0, 20}
        yield "poisson", dict(mean=m), poisson, sorted(k for k in ks if k >= 0)
    hazards = [mpf(h) for h in [1e-200, 1e-7, 0.5, 6, 600, 800]]
    for a, s in [(50, 1e6), (50, 1e-20), (1.01, 1e-90), (1e7, 3)]:
        yield "pareto", dict(shape=a, scale=s), lambda x, a, s: hazard(a * log(x / s), a / x), [s * exp(h / a) for h in hazards[1:]]
    for a, s in [(200, 1), (0.05, 1e-60), (1e7, 3), (3, 1e-90)]:
        yield "weibull", dict(shape=a, scale=s), lambda x, a, s: hazard((x / s) ** a, a / x * (x / s) ** a), [s * h ** (1 / a) for h in hazards]
    for r in [1e-90, 3e90]:
        yield "exponential", dict(rate=r), lambda x, r: hazard(r * x, r), [h / r for h in hazards]
    yield "geometric", dict(p=1e-5), lambda k, p: hazard(-(k + 1) * mp.log1p(-p), p / (1 - p)), [0, 10**5, 6 * 10**7]
    for m, s in [(0, 1e-7), (-200, 0.01), (200, 5), (0, 15)]:
        yield "lognormal", dict(mu=m, sigma=s), lambda x, m, s: normal((log(x) - m) / s, s * x), [exp(m + z * s) for z in SCORES]
    for m, s in [(0, 1e-90), (1e6, 0.3), (0, 1e90)]:
        yield "normal", dict(mean=m, sd=s), lambda x, m, s: normal((x - m) / s, s), [m + z * s for z in SCORES + [40]]
        for name, law in [("laplace", laplace), ("logistic", logistic), ("hyperbolic-secant", sech)]:
            yield name, dict(location=m, scale=s), lambda x, m, s, law=law: law((x - m) / s, s), [m + z * s for z in [-760, -400, -1, 0.01, 40, 500]]
    for lower, upper in [(-1e-90, 3e-90), (1e6, 1e6 + 1), (-1e90, 0)]:
        xs = [lower + t * (upper - lower) for t in [1e-7, 0.4, 1 - 1e-7]]
        for name, a in [("uniform", 1), ("arcsine", 0.5), ("semicircle", 1.5)]:
            yield name, dict(lower=lower, upper=upper), lambda x, l, u, a=a: stretched(x, l, u, a, a), xs
        yield "triangular", dict(lower=lower, upper=upper, mode=lower), lambda x, l, u, _: stretched(x, l, u, 1, 2), xs


with open("families.csv", "w") as out:
    print("family,options,x,cdf,survival,logDensity,next,mass", file=out)
    for name, options, law, points in laws():
        arguments = [mpf(v) for v in options.values()]
        for x in map(float, points):
            if not abs(x) < 1e300 or (x == 0 and name == "weibull"):
                continue
            f, s, d = law(mpf(x), *arguments)
            # An interval that holds 1e-5 of the nearer tail, over which F cancels.
            lattice = name in ("binomial", "poisson", "geometric")
            y = x if lattice else float(x + 1e-5 * min(f, s) / exp(d))
            y = x if name == "beta" and y >= 1 else y
            g, t, _ = law(mpf(y), *arguments)
            numbers = [x, f, s, d, y, g - f if f < s else s - t]
            words = " ".join(f"{key}={value!r}" for key, value in options.items())
            print(name, words, *(repr(float(v)) for v in numbers), sep=",", file=out)
