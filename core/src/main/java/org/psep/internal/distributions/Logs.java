package org.psep.internal.distributions;

/** Logarithms that keep their relative accuracy where a large parameter will multiply them. */
final class Logs {
  private Logs() {}

  /** ln(x/y), also where the quotient is near 1 or out of range. */
  static double ratio(double x, double y) {
    double quotient = x / y;
    if (quotient > 0.5 && quotient < 2) {
      return Math.log1p((x - y) / y);
    }
    return isNormal(quotient) ? Math.log(quotient) : Math.log(x) - Math.log(y);
  }

  /** Tells whether ln(1 + u) − u cancels, and needs {@link #log1pmx}. */
  static boolean isSmall(double u) {
    return Math.abs(u) < 0.5;
  }

  /** ln(1 + u) − u for a small u, from the series of 2 artanh r in r = u/(2 + u). */
  static double log1pmx(double u) {
    double r = u / (2 + u);
    double sum = 0;
    double power = r * r;
    for (int k = 3; power > 1e-17 * Math.abs(r); k += 2) {
      sum += power / k;
      power *= r * r;
    }
    return r * (2 * sum - u);
  }

  /** unit·exp(log), also where the exponential alone is out of range. */
  static double scaledExp(double unit, double log) {
    double exp = Math.exp(log);
    return isNormal(exp) ? unit * exp : Math.exp(log + Math.log(unit));
  }

  /** ln(x^power) from ln x, with 0^0 = 1. */
  static double power(double log, double power) {
    return power == 0 ? 0 : power * log;
  }

  static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }
}
