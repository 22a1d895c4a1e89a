#!/usr/bin/env python3
"""Write hard-cases.csv with mpmath: exact boundaries that strain double precision.

It takes the integrals from generate.py. Run it in this folder.
"""
import csv
from collections.abc import Callable

from mpmath import mp, mpf

from generate import Law, bounded, exact

mp.dps = 50


def far_tail(a: int, b: int, probes: list[str]) -> Law:
    def cdf(x: mpf) -> mpf:
        return (mp.ncdf(-a) - mp.ncdf(-x)) / (mp.ncdf(-a) - mp.ncdf(-b))

    def survival(x: mpf) -> mpf:
        return (mp.ncdf(-x) - mp.ncdf(-b)) / (mp.ncdf(-a) - mp.ncdf(-b))

    return Law(f"{{type: normal, within: [{a}, {b}]}}", cdf, survival, mp.linspace(a, b, 21), probes)


def two_normals(weight: str, mean: str, breaks: list[int], probes: list[str]) -> Law:
    def mix(tail: Callable[[mpf], mpf]) -> Callable[[mpf], mpf]:
        return lambda x: (tail(x) + mpf(weight) * tail(x - mpf(mean))) / (1 + mpf(weight))

    yaml = f"{{type: mixture, weights: [1, {weight}], components: [normal, {{type: normal, mean: {mean}}}]}}"
    return Law(yaml, mix(mp.ncdf), mix(lambda x: mp.ncdf(-x)), breaks, probes)


def beta(a: str, b: str, probes: list[str]) -> Law:
    return Law(f"{{type: beta, alpha: {a}, beta: {b}}}",
               lambda x: mp.betainc(mpf(a), mpf(b), 0, x, regularized=True),
               lambda x: mp.betainc(mpf(b), mpf(a), 0, 1 - x, regularized=True)
               if x > 0.5 else 1 - mp.betainc(mpf(a), mpf(b), 0, x, regularized=True),
               [0, mpf(1) / 2, 1], probes)


def narrow_survival(x: mpf) -> mpf:
    return (1 - x) ** 10**6 * (1 + 10**6 * x)


LAWS = [
    far_tail(30, 31, ["30.001", "30.03125", "30.5"]),
    far_tail(50, 51, ["50.015625", "50.25"]),
    beta("0.01", "0.01", ["1e-9", "0.25", "0.5"]),
    beta("0.01", "3", ["1e-20", "0.001", "0.5"]),
    Law("{type: beta, alpha: 2, beta: 1e6}", lambda x: 1 - narrow_survival(x), narrow_survival,
        [mpf(k) / 10**6 for k in (0, 1, 5, 10, 20, 50, 150)], ["1e-7", "2e-6", "1e-5"]),
    two_normals("1", "1e-9", [-40, -8, 8, 40], ["0", "2"]),
    two_normals("1e-6", "1000", [-40, -8, -5, 5, 8, 40, 960, 992, 1000, 1008, 1040], ["0", "4", "999", "1003"]),
    Law("{type: pareto, shape: 1.5}", lambda x: 1 - x ** mpf(-1.5), lambda x: x ** mpf(-1.5),
        [1, 10, *(mpf(10) ** k for k in range(2, 60, 2))], ["1.5", "50"]),
    Law("{type: lognormal, sigma: 2}", lambda x: mp.ncdf(mp.log(x) / 2), lambda x: mp.ncdf(-mp.log(x) / 2),
        [0, *(mp.exp(k) for k in range(-30, 40, 2))], ["0.01", "1", "300"]),
    Law("{type: laplace}", lambda x: mp.exp(x) / 2 if x < 0 else 1 - mp.exp(-x) / 2,
        lambda x: mp.exp(-x) / 2 if x > 0 else 1 - mp.exp(x) / 2, [-120, -20, 20, 120], ["0", "-2"]),
    bounded("{type: triangular, mode: 0.5}",
            lambda x: (x + 1) ** 2 / 3 if x < 0.5 else 1 - (1 - x) ** 2, [-1, mpf(1) / 2, 1], ["0.5", "-0.75"]),
]


def main() -> None:
    with open("hard-cases.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["distribution", "construction", "x", "y"])
        for law in LAWS:
            for c in ["gross", "boudabra-markowsky"]:
                # At the double that the probe is read as.
                out.writerows([law.yaml, c, x, mp.nstr(exact(law, c, mpf(float(x))), 17)] for x in law.probes)


if __name__ == "__main__":
    main()
